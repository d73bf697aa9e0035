import { refuse } from '../import/read-documents.ts';
import { readBoolean } from '../import/spelled-values.ts';
import { looksLikeAddress, type Row } from './read-table.ts';

/** One row, by the meaning of its cells. */
export interface Rule {
  place: string;
  from: string;
  to: string;
  permanent: boolean;
  isRegex: boolean;
  /** Why the row cannot become a redirect. */
  problem?: string;
}

/** Headings, in lower case, with only their letters and without words such as "URL". */
const headings = {
  from: /^(from|source|src|old|origin|original|request|)$/,
  to: /^(to|target|destination|dest|new|redirect)$/,
  permanent: /^(is)?permanent$/,
  regex: /^(is)?regexp?$/,
  /** Plugins share these names among a status code, a switch and a way of matching. */
  other: /^(http|action)?(status|code|statuscode|type|format|match|matching)$/,
};
type Columns = (keyof typeof headings | undefined)[];
const meanings = ['from', 'to', 'permanent', 'regex', 'other'] as const;

function columnsNamedIn(cells: string[]): Columns | undefined {
  const names = cells.map((cell) => {
    const letters = cell.toLowerCase().replace(/[^\p{L}\d/]/gu, '');
    return letters
      ? letters.replace(/^redirect(?!s?(url)?$)|url|uri|path|address|page|link/g, '')
      : '-';
  });
  const columns = names.map((name) => meanings.find((meaning) => headings[meaning].test(name)));
  // A bare "URL" is the old URL only where no other column is.
  const hasOwn = columns.some((meaning, at) => meaning === 'from' && names[at]);
  const named = columns.map((meaning, at) => (hasOwn && !names[at] ? undefined : meaning));
  return named.includes('from') && named.includes('to') ? named : undefined;
}

export const isHeader = (cells: string[]): boolean => Boolean(columnsNamedIn(cells));

/** With no header: from, to, and then `permanent`, a code, or Redirection's `regex` and a code. */
function columnsOf(rows: Row[]): Columns {
  const start = Math.max(rows[0]?.cells.findIndex((cell) => !/^\d*$/.test(cell)) ?? 0, 0);
  const before: Columns = [...Array.from({ length: start }, () => undefined), 'from', 'to'];
  const hasCodes = rows.some(({ cells }) => /^\d{3}$/.test(cells[start + 3] ?? ''));
  if (hasCodes) return [...before, 'regex', 'other'];
  const unclear = rows.find(({ cells }) => /^[01]$/.test(cells[start + 2] ?? ''));
  if (unclear) {
    refuse([
      `${unclear.place}: The third column could mean "permanent" or "regex". Add a header, such as from,to,permanent.`,
    ]);
  }
  return [...before, 'permanent'];
}

function toRule(row: Row, columns: Columns, problems: string[]): Rule {
  const { place, cells } = row;
  const all = (meaning: Columns[number]) => cells.filter((_, at) => columns[at] === meaning);
  const [[from = ''], [to = ''], [permanent = '']] = [all('from'), all('to'), all('permanent')];
  const words = [permanent, ...all('other')].map((cell) => cell.toLowerCase());
  const has = (pattern: RegExp) => words.find((word) => pattern.test(word));

  const code = has(/^[1-5]\d\d\b/)?.slice(0, 3);
  const isPermanent = has(/^(30[237]\b|temp)/) ? false : has(/^(30[18]\b|perm)/) ? true : undefined;
  const said = readBoolean(permanent) ?? isPermanent;
  if (permanent && said === undefined && !code && to) {
    problems.push(
      `${place}: "${permanent}" does not say whether it is permanent. Use true or false.`,
    );
  }
  const condition =
    cells.find((cell) => /^(country|language|role|cookie)=/i.test(cell)) ??
    has(
      /^(contains|start|end|pass|random|login|referrer|agent|cookie|header|role|server|ip|language|custom)$/,
    );
  const problem =
    row.problem ||
    (has(/^(disabled|inactive|trashed)$/) && 'It is turned off') ||
    (code && !/^30[12378]$/.test(code) && `It answers ${code}, which is not a redirect`) ||
    (condition && `A redirect cannot depend on "${condition}"`) ||
    (!from && 'It has no old URL') ||
    (!to && 'It has no target') ||
    (/\n/.test(from + to) && 'A URL runs over several lines. Is a quote missing?') ||
    undefined;
  const isRegex = !!has(/^regex$/) || !!readBoolean(all('regex')[0] ?? '');
  return { place, from, to, permanent: said ?? true, isRegex, problem };
}

/** Finds the header or does without, and passes over what stands above the table. */
export function rulesIn(rows: Row[], note: (text: string) => void): Rule[] {
  const isPair = ({ cells }: Row) => cells.filter(Boolean).length > 1;
  const firstPair = rows.findIndex((row) => isPair(row) && row.cells.some(looksLikeAddress));
  const header = rows.slice(0, 50).findIndex(({ cells }) => isHeader(cells));
  const hasHeader =
    header >= 0 &&
    rows.slice(0, header).every(({ cells }) => cells.filter(looksLikeAddress).length < 2);
  const start = hasHeader ? header : firstPair;
  const first = rows[start];
  if (!first) {
    refuse(['No row has an old URL and a new one, such as /old,/new. Add the header from,to.']);
    return [];
  }
  for (const { place, cells } of rows.slice(0, start)) {
    note(`${place} was taken for a heading: ${cells.filter(Boolean).join(', ')}`);
  }
  // Joined exports repeat their header.
  const body = rows
    .slice(start)
    .filter(({ cells }) => !hasHeader || String(cells) !== String(first.cells));
  const columns = (hasHeader && columnsNamedIn(first.cells)) || columnsOf(body);
  const problems: string[] = [];
  const rules = body.map((row) => toRule(row, columns, problems));
  refuse(problems);
  return rules;
}
