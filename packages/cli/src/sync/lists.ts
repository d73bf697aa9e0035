// The ways in which feeds write a list.
import { isObject } from '@repo/core/json';
import type { Shape } from '@repo/site/model';

export const isBlank = (value: unknown): boolean =>
  value === null || value === undefined || (typeof value === 'string' && !value.trim());

/** A cell can hold JSON. */
export function parsed(value: unknown): unknown {
  try {
    return typeof value === 'string' && /^(\{"|\[\s*["{\d\]-]|\{\s)/.test(value)
      ? JSON.parse(value)
      : value;
  } catch {
    return value;
  }
}

function splitCell(text: string, members: Shape[]): string[] | undefined {
  // A URL can have commas of its own.
  const hasUrls = members.some(({ kind }) => ['image', 'file', 'url'].includes(kind));
  if (hasUrls && /^https?:/.test(text)) return text.split(/[|\n]|[,;]\s|[\s,;]+(?=https?:\/\/|$)/);
  const separator = [/[|\n]/, /;/].find((each) => each.test(text));
  const isUnclear = !separator && members[0]?.kind === 'number' && /\d,\d/.test(text);
  return isUnclear ? undefined : text.split(separator ?? ',');
}

/** The items of a list, a cell, numbered columns, or translations by language. Undefined if it is unclear. */
export function itemsIn(value: unknown, members: Shape[]): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (typeof value === 'string') {
    return splitCell(value.trim(), members)?.flatMap((item) => item.trim() || []);
  }
  if (!isObject(value)) return [value];
  const isEmpty = (item: unknown) => (isObject(item) ? Object.values(item) : [item]).every(isBlank);
  const filled = Object.entries(value).filter(([, item]) => !isEmpty(item));
  if (Object.keys(value).every((key) => /^\d+$/.test(key))) return filled.map(([, item]) => item);
  if (members.some(({ name }) => name === 'translation') && !('language' in value)) {
    return filled.map(([language, fields]) => ({ ...Object(fields), language }));
  }
  return filled.length > 0 ? [value] : [];
}
