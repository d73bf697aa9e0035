import { decodeText, markedEncoding } from '@repo/core/node';
import { parse } from 'csv-parse/sync';
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { importLimits, overLimit } from './limits.ts';
import { refuse } from './read-documents.ts';

export interface TableRow {
  /** Where it begins, as a cell can have several lines. */
  line: number;
  cells: string[];
}

/** Pasted cells can hold zero-width characters. */
export const cleanCell = (cell: string): string =>
  cell
    .replace(/[\u200b\ufeff]/g, '')
    .trim()
    .normalize();

/** The text of a file as people save them, in whichever encoding. */
export function readSaved(
  file: string,
  limit: keyof typeof importLimits,
  note: (text: string) => void,
): string {
  if (statSync(file).size > importLimits[limit]) refuse([`${overLimit(file, limit)}. Split it.`]);
  const bytes = readFileSync(file);
  if (/^(504b03|d0cf|1f8b)/.test(bytes.toString('hex', 0, 3))) {
    refuse(['This is a workbook or an archive. Save the sheet as CSV.']);
  }
  // What is not Unicode is taken for Excel's plain "CSV".
  const text = decodeText(bytes, isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  if (!isUtf8(bytes) && !markedEncoding(bytes)) {
    const example = /^.*\P{ASCII}.*/mu.exec(text)?.[0];
    note(
      `The file is not UTF-8, and was read as Windows-1252. Save it as UTF-8 if this is wrong: ${example}`,
    );
  }
  // Excel may name the separator on a line of its own.
  return text.replace(/^"?sep=.*/i, '');
}

/** The rows that are not empty. `to` takes only a sample, and passes over what cannot be read. */
export function split(text: string, delimiter: string, to?: number): TableRow[] {
  const rows: TableRow[] = [];
  parse(text, {
    delimiter,
    to,
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
    skip_records_with_error: to !== undefined,
    on_record(record: string[], { lines }) {
      const cells = record.map(cleanCell);
      const line = lines - (record.join('').split('\n').length - 1);
      if (cells.some(Boolean)) rows.push({ line, cells });
      return to === undefined ? null : record;
    },
  });
  return rows;
}
