// For tests only: one query's result from the lake and from groq-js, as JSON would carry it.
import { evaluate, parse } from 'groq-js';
import { expect } from 'vitest';
import type { Doc } from '../document.ts';
import { Documents } from '../store/documents.ts';
import { parseQuery, runQuery } from './query.ts';
import { View } from './view.ts';

const params = { slug: 'x', ids: ['a', 'c'], n: 1, none: null };

export function ours(query: string, dataset: Doc[] = []): unknown {
  const documents = new Documents();
  for (const doc of dataset) documents.set(doc._id, doc);
  const { value } = runQuery(parseQuery(query, params), new View(documents, 'raw', true));
  return JSON.parse(JSON.stringify(value));
}

export async function theirs(query: string, dataset: Doc[] = []): Promise<unknown> {
  const result = await evaluate(parse(query, { params }), { dataset, params });
  return JSON.parse(JSON.stringify(await result.get()));
}

export async function agree(query: string, dataset: Doc[] = []): Promise<void> {
  expect(ours(query, dataset), query).toEqual(await theirs(query, dataset));
}
