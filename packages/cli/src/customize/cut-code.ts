const indentOf = (line: string) => line.search(/\S|$/);
const isComment = (line = '') => /^\s*(\/\/|\/\*|\* |\*\/)/.test(line);

/** A line without what the formatter changes when its neighbours do. */
export const bare = (line: string): string => line.trim().replace(/,$/, '');

/** The index after the statement, property or YAML entry that starts at `start`. */
function endOf(lines: string[], start: number): number {
  const indent = indentOf(lines[start] ?? '');
  let end = start + 1;
  for (const [index, line] of lines.entries().drop(end)) {
    if (line.trim() === '') continue;
    const closes = indentOf(line) === indent && /^\s*[)\]}]/.test(line);
    if (indentOf(line) <= indent && !closes) break;
    end = index + 1;
  }
  return end;
}

/**
 * Formatted code without these lines, at any indent. A line takes along what is indented under it and
 * the comment above it. A comment goes whole.
 */
export function cutCode(text: string, unwanted: string[]): string {
  const lines = text.split('\n');
  const cut = new Set<number>();
  for (const [index, line] of lines.entries()) {
    if (!unwanted.includes(bare(line))) continue;
    let [start, end] = [index, isComment(line) ? index : endOf(lines, index)];
    while (isComment(lines[start - 1])) start--;
    while (isComment(line) && isComment(lines[end])) end++;
    // A comment at the very top is about the whole file.
    if (start === 0 && !isComment(line)) start = index;
    for (let each = start; each < end; each++) cut.add(each);
  }
  const rest = lines.filter((_, index) => !cut.has(index)).join('\n');
  // JSON allows no comma after its last entry.
  return text.startsWith('{') ? rest.replace(/,(\n\s*[}\]])/g, '$1') : rest;
}
