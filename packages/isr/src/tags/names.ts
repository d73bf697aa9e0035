// The vocabulary that queries and changes share. A page is purged when the two have a tag in common.
import { patternFields, routedTypes } from '@repo/site';
import { createHash } from 'node:crypto';

/** Fields by which a query finds a document. `_id` and `references()` count too. */
export const lookupFields = ['slug.current', 'from'];

/** What a link reads of its target. An edit to any other field leaves linking pages cached. */
export const addressFields = [
  '_id',
  '_type',
  'slug',
  'language',
  ...routedTypes.flatMap(patternFields),
];

/** Stands for the type when a query names none. */
export const anyType = '*';

/** A tag as Vercel and HTTP headers allow it: ASCII, no comma, at most 256 bytes. */
function join(...parts: string[]): string {
  const text = parts.map((part) => encodeURIComponent(part.toWellFormed())).join(':');
  return text.length > 200 ? createHash('sha256').update(text).digest('base64url') : text;
}

export const isPathTag = (name: string): boolean => name.startsWith('path:');

export const isAddressTag = (name: string): boolean => name.startsWith('address:');

export const tag = {
  /** On every cached response, and purged by no change. */
  site: 'site',
  /** Purged by every change. */
  anyChange: 'any-change',
  id: (id: string): string => join('id', id),
  /** A change to one of a document's `addressFields`. */
  address: (id: string): string => join('address', id),
  /** The same for any document of the type that was there before. */
  addresses: (type: string): string => join('addresses', type),
  /** Any change to a document of the type. */
  type: (type: string): string => (type === anyType ? 'any-change' : join('type', type)),
  /** A document of the type comes or goes. */
  members: (type: string): string => join('members', type),
  /** An edit to the field. For `anyType`, also a document that comes or goes with it. */
  field: (type: string, name: string): string => join('field', type, name),
  /** Any change to a document that has, or had, this value. */
  lookup: (type: string, field: string, value: string): string =>
    field === '_id' ? join('id', value) : join('lookup', type, field, value),
  /** A document gains or loses this value. Changes have it for `references` only. */
  match: (type: string, field: string, value: string): string => join('match', type, field, value),
  /** A document whose slug has this among its `slugKeys` comes, goes or moves. */
  near: (key: string): string => join('near', key),
  /** A page and its data, however the path is encoded, and with or without a last slash. */
  path(path: string): string {
    const bare = path.replace(/(?<=.)\/$/, '').replace(/[+&]/g, encodeURIComponent);
    // Outside `join`, so that a hashed one is still known as a path's.
    return `path:${join(new URLSearchParams(`p=${bare}`).get('p') ?? '')}`;
  },
  /** One that a load adds, or another system purges. */
  custom: (name: string): string => join(name),
};
