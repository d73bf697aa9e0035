// The `_redirects` file of Netlify and Cloudflare Pages: `from [name=value…] to [status] [Name=value…]`.
import { cleanCell } from '../import/table.ts';
import { isHeader } from './columns.ts';
import { looksLikeAddress, type Row } from './read-table.ts';

const isCondition = (word: string): boolean => /^[\w[\]-]+=/.test(word);
const isStatus = (word: string): boolean =>
  /^(\d{3}!?|true|false|permanent|temporary)$/i.test(word);
/** What a table has between its cells or around them. */
const tableSigns = /^["']|[,;|]/;
const isPlainAddress = (word: string): boolean => /^(\/|https?:)/.test(word);

function ruleIn(words: string[]): Omit<Row, 'place'> | undefined {
  // Before the target these are the old URL's query, and after it they are conditions.
  const target = words.findIndex((word, at) => at > 0 && !isCondition(word));
  const query = words.slice(1, Math.max(target, 1)).join('&');
  const condition = words.slice(Math.max(target, 0)).find(isCondition);
  const [path = '', ...rest] = words.filter((word) => !isCondition(word));
  const from = query ? `${path}?${query}` : path;
  const status = isStatus(rest.at(-1) ?? '') ? (rest.pop() ?? '') : '';
  if (rest.length > 1 || !(rest[0] || status)) return;
  const pair = [from, rest[0] ?? ''];
  // Any two words, such as a title, would pass for two paths.
  if (!pair.some(isPlainAddress) && !pair.every(looksLikeAddress)) return;
  const problem = condition && `A redirect cannot depend on "${condition}"`;
  return { cells: [...pair, status], problem };
}

/** The rules as the rows of a table, or undefined if the text is no such list. */
export function netlifyRows(text: string, isNamedSo: boolean): Row[] | undefined {
  const lines = text.split(/\r\n?|\n/).flatMap((whole, index) => {
    const line = cleanCell(whole).replace(/(^|\s)(#|\/\/(\s|$)).*/, '');
    const words = line.split(/\s+/).filter((word) => !/^(|!|[-=]>|→)$/.test(word));
    // Between tabs, a URL may have a space.
    const cells = line.split('\t').map(cleanCell).filter(Boolean);
    const rule = ruleIn(words) ?? ruleIn(cells);
    return words.length > 0 ? { place: `Line ${index + 1}`, words, cells, rule } : [];
  });
  if (lines.slice(0, 50).some(({ words, cells }) => isHeader(words) || isHeader(cells))) return;
  const clear = lines.filter(({ rule }) => rule?.cells.every((cell) => !tableSigns.test(cell)));
  if (clear.length === 0 || (!isNamedSo && clear.length * 2 < lines.length)) return;

  const problem = 'It is not an old URL, a new one and a status. Write a space as %20';
  return [
    { place: '', cells: ['from', 'to', 'permanent'] },
    ...lines.map(({ place, rule, words: [first = '', ...others] }) => ({
      place,
      ...(rule ?? { cells: [first, others.join(' ')], problem }),
    })),
  ];
}
