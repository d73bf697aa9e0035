import { decodeText, markedEncoding } from '@repo/core/node';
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
  /** Why it is left out, if reading it already showed that. */
  problem?: string;
}

export const looksLikeAddress = (cell: string): boolean =>
  /^([/^]|https?:)|^(?=\S*\p{L})\S*[/.]\S+$/iu.test(cell);

/** Pasted cells can hold zero-width characters. */
export const cleanCell = (cell: string): string =>
  cell
    .replace(/[\u200b\ufeff]/g, '')
    .trim()
    .normalize();

function decode(bytes: Buffer, note: (text: string) => void): string {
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
  return text;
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
      const cells = record.map(cleanCell);
      if (cells.some(Boolean)) rows.push({ place: `Line ${lines}`, cells });
      return to === undefined ? null : record;
    },
  });
  return rows;
}

/** The separator that gives the most rows with two URLs, and else with two cells. */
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

/** The JSON export of the Redirection plugin, or a vercel.json, as the rows of a table. */
function fromJson(json: unknown): Row[] {
  const list = isObject(json) ? json.redirects : json;
  if (!Array.isArray(list)) throw new Error('This JSON has no list of "redirects".');
  const rows = list.filter(isObject).map((item, index) => {
    const { action_data: data, regex, enabled, match_type: match } = item;
    const cells = [
      item.url ?? item.source,
      (isObject(data) ? data.url : data) ?? item.destination,
      regex,
      item.action_code ?? item.statusCode ?? item.permanent,
      enabled === false ? 'disabled' : '',
      match,
    ].map((cell) => String(cell ?? ''));
    const condition = ['has', 'missing'].find((name) => item[name]);
    const problem = condition && `A redirect cannot depend on "${condition}"`;
    return { place: `Redirect ${index + 1}`, cells, problem };
  });
  const header = ['source', 'target', 'regex', 'permanent', 'status', 'match'];
  return [{ place: '', cells: header }, ...rows];
}

/** Apache's, nginx's, Caddy's and those of netlify.toml. */
const serverRules =
  /^[ \t]*((Redirect(Match|Permanent|Temp)?|redir|return)( +(\d{3}|permanent|temp))? +"?([/^]|https?:)|(rewrite|RewriteRule|RedirectMatch) +\S+ +\S|\[\[redirects\]\])/im;
/** Not the heading of a column of numbers, nor a spreadsheet's error such as #N/A. */
const comment = /^[ \t]*#(?![,;\t|]|N\/A|[A-Z]+[!?]).*/gm;

/** The text of a list of redirects, in whichever encoding. */
export function readText(file: string, note: (text: string) => void): string {
  if (statSync(file).size > importLimits.redirectsBytes) {
    refuse([`${overLimit(file, 'redirectsBytes')}. Split it.`]);
  }
  // Excel may name the separator on a line of its own.
  const text = decode(readFileSync(file), note).replace(/^"?sep=.*/i, '');
  if (serverRules.test(text)) {
    refuse(["These are a web server's rules. Write them as CSV, or as a _redirects file."]);
  }
  return text;
}

/** The rows of JSON, or of a table with whichever separator, that are not empty or comments. */
export function tableRows(text: string): Row[] {
  try {
    if (/^\s*(\{|\[\s*\{)|"redirects"\s*:/.test(text)) return fromJson(JSON.parse(text));
    const table = text.replace(comment, '');
    return split(table, separatorOf(table));
  } catch (error) {
    refuse([messageOf(error)]);
    throw error;
  }
}
