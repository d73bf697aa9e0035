import { isObject, type Fields } from '@repo/core/json';
import { DateTime, Path } from 'groq-js';
import type { Doc } from '../document.ts';

/** A value that knows where it came from, which is what a source map reports. */
export interface Traced {
  value: unknown;
  /** Set on a whole document. */
  document?: Doc;
  /** Set on a value that was read out of another. */
  parent?: Traced;
  key?: string | number;
  /** Set on an array or an object that the query built. */
  items?: Traced[];
  fields?: Map<string, Traced>;
}

export const NULL: Traced = { value: null };

/** groq-js keeps dates and paths as class instances, which GROQ does not see as objects. */
export const isFields = (value: unknown): value is Fields =>
  isObject(value) && !(value instanceof DateTime) && !(value instanceof Path);

export const fromDocument = (document: Doc | undefined): Traced =>
  document ? { value: document, document } : NULL;

export const fromItems = (items: Traced[]): Traced => ({
  value: items.map((item) => item.value),
  items,
});

export function fromFields(fields: Map<string, Traced>): Traced {
  return { value: Object.fromEntries([...fields].map(([key, { value }]) => [key, value])), fields };
}

export function fieldOf(parent: Traced, key: string): Traced {
  if (parent.fields) return parent.fields.get(key) ?? NULL;
  const { value } = parent;
  if (!isFields(value) || !Object.hasOwn(value, key)) return NULL;
  return { value: value[key] ?? null, parent, key };
}

export function fieldsOf(parent: Traced): [string, Traced][] {
  if (!isFields(parent.value)) return [];
  return Object.keys(parent.value).map((key) => [key, fieldOf(parent, key)]);
}

export function itemsOf(parent: Traced): Traced[] | undefined {
  if (parent.items || !Array.isArray(parent.value)) return parent.items;
  return parent.value.map((value: unknown, key) => ({ value, parent, key }));
}
