import { plainText } from '@repo/core';
import { isObject, itemsOf, type Fields } from '@repo/core/json';
import { addTo } from './additions.ts';

/** A `short` cell, such as a price, stays on one line. An `endless` one, such as a URL, cannot. */
function kindOf(text: string): 'short' | 'endless' | 'prose' {
  if (text.length <= 13) return 'short';
  return /\S{31}/.test(text) ? 'endless' : 'prose';
}

/** The most letters of a cell that have to stand on one line. */
function unbroken(text: string): number {
  const kind = kindOf(text);
  if (kind !== 'prose') return Math.min(text.length, 13);
  return text.split(/\s/).reduce((most, word) => Math.max(most, word.length), 0);
}

/** Adds the `kinds` of each row's cells, and how many `letters` wide the table is at its narrowest. */
export function prepareTable(table: Fields): void {
  const columns: number[] = [];
  for (const row of itemsOf(table.rows).filter(isObject)) {
    const cells = itemsOf(row.cells).map(plainText);
    addTo(row, { kinds: cells.map(kindOf) });
    cells.forEach((cell, at) => (columns[at] = Math.max(columns[at] ?? 0, unbroken(cell))));
  }
  // Two more for the gap between columns.
  addTo(table, { letters: columns.reduce((sum, letters) => sum + letters + 2, 0) });
}
