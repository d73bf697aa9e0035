import { isObject } from '@repo/core/json';
import type { ContentSourceMap } from '@sanity/client';
import type { Doc } from '../document.ts';
import type { Traced } from './traced.ts';

const ESCAPES: Record<string, string> = { '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't' };

function segment(key: string | number, value: unknown, byKey: boolean): string {
  const quote = (text: string) =>
    `'${text.replace(/[\f\n\r\t'\\]/g, (c) => `\\${ESCAPES[c] ?? c}`)}'`;
  if (typeof key === 'string') return `[${quote(key)}]`;
  const itemKey = byKey && isObject(value) ? value._key : undefined;
  return typeof itemKey === 'string' ? `[?(@._key==${quote(itemKey)})]` : `[${key}]`;
}

/**
 * Says which field of which document each part of a result is. A value that was copied whole has
 * one mapping, and clients work out the paths inside it.
 */
export function sourceMapOf(result: Traced, byKey: boolean): ContentSourceMap {
  const map: ContentSourceMap = { documents: [], paths: [], mappings: {} };
  const documents = new Map<string, number>();
  const paths = new Map<string, number>();

  function record(at: string, doc: Doc, path: string): void {
    const _id = typeof doc._originalId === 'string' ? doc._originalId : doc._id;
    if (!documents.has(_id)) documents.set(_id, map.documents.push({ _id, _type: doc._type }) - 1);
    if (!paths.has(path)) paths.set(path, map.paths.push(path) - 1);
    const source = { document: documents.get(_id) ?? 0, path: paths.get(path) ?? 0 };
    map.mappings[at] = { type: 'value', source: { type: 'documentValue', ...source } };
  }

  function visit(traced: Traced, at: string): void {
    for (const [key, part] of traced.fields ?? traced.items?.entries() ?? []) {
      visit(part, at + segment(key, part.value, false));
    }
    let path = '';
    let step = traced;
    for (; step.parent && step.key !== undefined; step = step.parent) {
      path = segment(step.key, step.value, byKey) + path;
    }
    if (step.document) record(at, step.document, `$${path}`);
  }

  visit(result, '$');
  return map;
}
