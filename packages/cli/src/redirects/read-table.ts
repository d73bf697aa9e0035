import { decodeText } from '@repo/env/node';
import { isObject } from '@repo/lake/document';
import { parse } from 'csv-parse/sync';
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { messageOf } from '../command.ts';
import { importLimits, overLimit } from '../import/limits.ts';
import { refuse } from '../import/read-documents.ts';

export interface Row {
  /** Such as "Line 3". */
  place: string;
  cells: string[];
}

export const looksLikeAddress = (cell: string): boolean =>
  /^([/^]|https?:)|^(?=\S*\p{L})\S*[/.]\S+$/iu.test(cell);

function decode(bytes: Buffer, note: (text: string) => void): string {
  if (/^(504b03|d0cf|1f8b)/.test(bytes.toString('hex', 0, 3))) {
    refuse(['This is a workbook or an archive. Save the sheet as CSV.']);
  }
  // UTF-16 has zero bytes.
  if (isUtf8(bytes) || bytes.includes(0)) return decodeText(bytes);
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const decoded = lines.map((line) => {
    const own = Buffer.from(line, 'latin1');
    return new TextDecoder(isUtf8(own) ? 'utf-8' : 'windows-1252').decode(own);
  });
  const at = lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  note(
    `The file is not UTF-8, and was read as Windows-1252. Save it as UTF-8 if line ${at + 1} is not: ${decoded[at]}`,
  );
  return decoded.join('\n');
}

function split(text: string, delimiter: string, to?: number): Row[] {
  const rows: Row[] = [];
  parse(text, {
    delimiter,
    to,
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
    skip_records_with_error: to !== undefined,
    on_record(record: string[], { lines }) {
      // Pasted cells bring invisible marks along.
      const cells = record.map((cell) =>
        cell
          .replace(/[\u200b\ufeff]/g, '')
          .trim()
          .normalize(),
      );
      if (cells.some(Boolean)) rows.push({ place: `Line ${lines}`, cells });
      return to === undefined ? null : record;
    },
  });
  return rows;
}

/** The separator that gives the most rows with two addresses, and else with two cells. */
function separatorOf(text: string): string {
  const scores = ['\t', ';', ',', '|', ' '].map((separator) => {
    const rows = split(text, separator, 200).map(({ cells }) => cells.filter(Boolean));
    const pairs = rows.filter((cells) => cells.filter(looksLikeAddress).length > 1);
    const wide = rows.filter((cells) => cells.length > 1);
    // Spaces also stand beside the true separator.
    return { separator, score: separator === ' ' ? pairs.length / 2 : pairs.length + wide.length };
  });
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).separator;
}

/** The JSON export of the Redirection plugin, as the rows of its CSV export. */
function fromJson(json: unknown): Row[] {
  const list = isObject(json) && json.redirects;
  if (!Array.isArray(list)) throw new Error('This JSON is no export of the Redirection plugin.');
  const rows = list.filter(isObject).map((item, index) => {
    const { url, action_data: data, regex, action_code: code, enabled, match_type: match } = item;
    const target = isObject(data) ? data.url : data;
    const cells = [url, target, regex, code, enabled === false ? 'disabled' : '', match];
    return { place: `Redirect ${index + 1}`, cells: cells.map((cell) => String(cell ?? '')) };
  });
  return [{ place: '', cells: ['source', 'target', 'regex', 'code', 'status', 'match'] }, ...rows];
}

/** The rows of a file that are not empty, in whichever encoding and with whichever separator. */
export function readTable(file: string, note: (text: string) => void): Row[] {
  if (statSync(file).size > importLimits.redirectsBytes) {
    refuse([`${overLimit(file, 'redirectsBytes')}. Split it.`]);
  }
  // Excel may name the separator on a line of its own.
  const text = decode(readFileSync(file), note).replace(/^"?sep=.*/i, '');
  if (/^\s*(RewriteRule|rewrite|Redirect(Match)? 30\d) \S+ \S/m.test(text)) {
    refuse(["These are a web server's rules. Export the redirects as CSV or JSON."]);
  }
  try {
    return /^\s*\{/.test(text) ? fromJson(JSON.parse(text)) : split(text, separatorOf(text));
  } catch (error) {
    refuse([messageOf(error)]);
    throw error;
  }
}
