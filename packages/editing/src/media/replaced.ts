import { isObject, type Fields } from '@repo/core/json';
import type { Mutation } from '@sanity/client';
import { publishedIdOf } from '../structure/pages.ts';

export type Stored = Fields & { _id: string; _type: string };

/** An image that is another one now, and still has the old one's alternative text. */
export interface Replaced {
  document: Stored;
  /** Of the text, as a patch takes it. */
  path: string;
  alt: string;
  assetId: string;
}

export const assetIdOf = (image: unknown): string | undefined =>
  isObject(image) && isObject(image.asset) && typeof image.asset._ref === 'string'
    ? image.asset._ref
    : undefined;

/** Media's Replace changes nothing but the asset, so list items keep their positions. */
export function replacedIn(previous: unknown, document: Stored): Replaced[] {
  function compare(before: unknown, after: unknown, path: string): Replaced[] {
    if (Array.isArray(before) && Array.isArray(after)) {
      return after.flatMap((item, index) => {
        if (item?._key !== before[index]?._key) return [];
        const step = /^[\w-]+$/.test(item?._key ?? '') ? `_key=="${item._key}"` : index;
        return compare(before[index], item, `${path}[${step}]`);
      });
    }
    if (!isObject(before) || !isObject(after)) return [];
    const inside = (name: string) => (path ? `${path}.${name}` : name);
    const [old, assetId, { alt }] = [assetIdOf(before), assetIdOf(after), after];
    if (old && assetId && old !== assetId && typeof alt === 'string' && alt && alt === before.alt) {
      return [{ document, path: inside('alt'), alt, assetId }];
    }
    return Object.keys(after).flatMap((name) => compare(before[name], after[name], inside(name)));
  }
  return compare(previous, document, '');
}

/** The same for a document and its draft, where they have the same text. */
export const questionOf = ({ document, path, alt }: Replaced): string =>
  JSON.stringify([publishedIdOf(document), path, alt]);

/** The patches for what an editor has typed, by question. A draft may have gone meanwhile. */
export function rewordings(all: Replaced[], typed: Record<string, string>): Mutation[] {
  return all.flatMap((each) => {
    const { document, path, alt } = each;
    const text = typed[questionOf(each)]?.trim() ?? alt;
    if (text === alt) return [];
    const change = text ? { set: { [path]: text } } : { unset: [path] };
    return { patch: { query: '*[_id == $id]', params: { id: document._id }, ...change } };
  });
}
