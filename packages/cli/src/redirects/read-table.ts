import { itemsOf } from '@repo/core/json';
import { isObject } from '@repo/lake/document';
import { messageOf } from '../command.ts';
import { refuse } from '../import/read-documents.ts';
import { readSaved, split } from '../import/table.ts';

export interface Row {
  /** Such as "Line 3". */
  place: string;
  cells: string[];
  /** Why it is left out, if reading it already showed that. */
  problem?: string;
}

export const looksLikeAddress = (cell: string): boolean =>
  /^([/^]|https?:)|^(?=\S*\p{L})\S*[/.]\S+$/iu.test(cell);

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

/** A condition of vercel.json as `name=value`, if it asks for a query parameter and needs no pattern. */
function pairOf(condition: unknown): string | undefined {
  if (!isObject(condition) || condition.type !== 'query') return;
  const { key, value = `(?<${key}>.*)` } = condition;
  const name = /^\(\?<(\w+)>\.[*+]\)$/.exec(String(value))?.[1];
  if (name) return `${key}=:${name}`;
  return typeof value === 'string' && /^[\w.-]+$/.test(value) ? `${key}=${value}` : undefined;
}

/** The JSON export of the Redirection plugin, or a vercel.json, as the rows of a table. */
function fromJson(json: unknown): Row[] {
  const list = isObject(json) ? json.redirects : json;
  if (!Array.isArray(list)) throw new Error('This JSON has no list of "redirects".');
  const rows = list.filter(isObject).map((item, index) => {
    const { action_data: data, regex, enabled, match_type: match } = item;
    const pairs = itemsOf(item.has).map(pairOf);
    const cells = [
      [item.url ?? item.source, pairs.filter(Boolean).join('&')].filter(Boolean).join('?'),
      (isObject(data) ? data.url : data) ?? item.destination,
      regex,
      item.action_code ?? item.statusCode ?? item.permanent,
      enabled === false ? 'disabled' : '',
      match,
    ].map((cell) => String(cell ?? ''));
    const condition = pairs.includes(undefined)
      ? 'has'
      : itemsOf(item.missing).length > 0 && 'missing';
    const problem = condition ? `A redirect cannot depend on "${condition}"` : undefined;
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
  const text = readSaved(file, 'redirectsBytes', note);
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
    return split(table, separatorOf(table)).map(({ line, cells }) => ({
      place: `Line ${line}`,
      cells,
    }));
  } catch (error) {
    refuse([messageOf(error)]);
    throw error;
  }
}
