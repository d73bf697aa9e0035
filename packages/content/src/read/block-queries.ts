import { plainText } from '@repo/core';
import { syntaxOf } from '@repo/core/groq';
import type { Fields } from '@repo/core/json';
import { fieldsOf, typeOf } from '@repo/site/model';
import type { QueryParams } from '@sanity/client';
import type { Lazy } from '../browser/lazy.ts';

/** The modules that draw blocks, by the block's type. One may export a `query`. */
export type BlockViews = Record<string, Lazy<{ default: unknown; query?: string }>>;

/** A value without its stega, which would match nothing. */
function unmarked(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value), (key, each) =>
    key === '_edit' ? undefined : typeof each === 'string' ? plainText(each) : each,
  );
}

/** The block's fields that its query names. An empty one is its initial value, or else null. */
export function blockParams(block: Fields, query: string): QueryParams {
  const type = typeOf(block._type);
  const params: QueryParams = {};
  const syntax = syntaxOf(query);
  for (const { name, initialValue } of type ? fieldsOf(type) : []) {
    const param = `\\$${name}\\b`;
    if (!new RegExp(param).test(syntax)) continue;
    const value = unmarked(block[name] ?? initialValue ?? null);
    // GROQ refuses a slice with anything but whole numbers, and a draft can hold anything.
    const isInSlice = new RegExp(`\\.\\.\\s*${param}|${param}\\s*\\.\\.`).test(syntax);
    params[name] = isInSlice ? Math.max(0, Math.min(Math.trunc(Number(value)) || 0, 1e6)) : value;
  }
  return params;
}
