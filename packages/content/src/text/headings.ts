import { isObject, itemsOf } from '@repo/core/json';
import { spansText } from './pieces.ts';

export interface Heading {
  level: number;
  text: string;
  /** Its id in the page. */
  anchor: string;
}

/** The headings of rich text that came through `locals.content`, for a table of contents. */
export function headingsOf(body: unknown): Heading[] {
  return itemsOf(body)
    .filter(isObject)
    .flatMap((node) => {
      const { anchor, style, listItem } = node;
      const text = typeof anchor === 'string' && !listItem && spansText(node).trim();
      return text ? { level: Number(String(style)[1]), text, anchor } : [];
    });
}
