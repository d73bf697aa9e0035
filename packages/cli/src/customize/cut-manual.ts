/** Code, a heading, or else the lines up to an empty one. */
const blocks = /^```[^]*?^```$|^#.*|(?:^.+\n?)+/gm;
const sentences = /(?<=[.!?][)*"”]*\s+)(?=[A-Z`[*(/])/;

function cutSentences(text: string, mention: RegExp): string {
  const kept = text.split(sentences).filter((sentence) => !mention.test(sentence));
  return kept.join('').trimEnd();
}

/** A row goes if one of its cells would be left empty. */
function cutTable(table: string, mention: RegExp): string {
  const rows = table.split('\n').flatMap((row) => {
    if (!mention.test(row)) return row;
    const cells = row.split(/(?<!\\)\|/);
    const kept = cells.map((cell) => cutSentences(cell, mention));
    return cells.some((cell, index) => cell.trim() && !kept[index]) ? [] : kept.join('|');
  });
  return rows.length > 2 ? rows.join('\n') : '';
}

function cutList(list: string, mention: RegExp): string {
  const items = list.split(/\n(?=(?:-|\d+\.) )/).flatMap((item) => {
    const [, marker = '', text = ''] = /^(\S+ )([^]*)/.exec(item) ?? [];
    const kept = cutSentences(text, mention);
    return kept ? marker + kept : [];
  });
  return items.join('\n');
}

function cutBlock(block: string, mention: RegExp): string {
  if (!mention.test(block)) return block;
  if (block.startsWith('|')) return cutTable(block, mention);
  if (/^(-|\d+\.) /.test(block)) return cutList(block, mention);
  if (!block.startsWith('```')) return cutSentences(block, mention);
  const lines = block.split('\n').filter((line) => !mention.test(line));
  return lines.length > 2 ? lines.join('\n') : '';
}

/** Markdown without the sections, rows, sentences and lines of code that match. */
export function cutManual(text: string, mention: RegExp): string {
  if (!mention.test(text)) return text;
  let cutLevel = 0;
  const kept = (text.match(blocks) ?? []).map((block) => {
    const level = /^#+(?= )/.exec(block)?.[0].length ?? 0;
    // The page's title stays, whatever it says: it may be the site's name.
    if (level === 1) return block;
    if (level > 0 && (cutLevel === 0 || level <= cutLevel)) {
      cutLevel = mention.test(block) ? level : 0;
    }
    return cutLevel > 0 ? '' : cutBlock(block.trimEnd(), mention);
  });
  return `${kept.filter(Boolean).join('\n\n')}\n`;
}
