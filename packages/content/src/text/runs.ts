import { isObject, itemsOf, type Fields } from '@repo/core/json';

/** A decorator by its name, or an annotation by its type and with its fields. */
export interface Mark {
  key: string;
  name: string;
  value?: Fields;
}

/** A span, or an object within a line, and its marks from the outermost to the innermost. */
export interface Run {
  child: Fields;
  marks: Mark[];
}

const order = ['underline', 'strong', 'em', 'strike-through', 'code'];

export const isLink = ({ name }: Mark) => name === 'link' || name === 'internalLink';

/** Links come first, so that no other mark cuts one in two. */
function rank(mark: Mark): number {
  return isLink(mark) ? -2 : order.indexOf(mark.name);
}

/** What is in a block of rich text. A write through the API can put anything there. */
export function runsOf(block: Fields): Run[] {
  const annotations = new Map(
    itemsOf(block.markDefs)
      .filter(isObject)
      .map((value) => [value._key, value]),
  );
  const toMark = (key: string): Mark => {
    const value = annotations.get(key);
    return value ? { key, name: String(value._type), value } : { key, name: key };
  };
  return itemsOf(block.children)
    .filter(isObject)
    .filter(({ _type, text }) => _type !== 'span' || (typeof text === 'string' && text))
    .map((child) => {
      const marks = [...new Set(itemsOf(child.marks).map(String))].sort().map(toMark);
      marks.sort((a, b) => rank(a) - rank(b));
      // HTML has no link inside a link.
      return { child, marks: marks.filter((mark, index) => index === 0 || !isLink(mark)) };
    });
}

/** How far a list item is indented, from 1. Undefined for anything else. */
export function levelOf({ _type, listItem, level }: Fields): number | undefined {
  return _type === 'block' && listItem ? Math.max(1, Number(level) || 1) : undefined;
}
