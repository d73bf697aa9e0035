import { syntaxOf } from '@repo/core/groq';
import { isObject } from '@repo/core/json';
import type { QueryParams } from '@sanity/client';
import { LRUCache } from 'lru-cache';
import { rejectResult } from './outage.ts';

export type Send = (query: string, params: QueryParams) => Promise<unknown>;

interface Asked {
  query: string;
  params: QueryParams;
  size: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Well under the 300 kB that Sanity takes in one request. */
const maxCharacters = 100_000;

const shapes = new LRUCache<string, { pieces: string[]; names: string[]; isAlone: boolean }>({
  maxSize: 1_000_000,
  sizeCalculation: (_, query) => query.length + 1,
});

/** A query cut behind the `$` of each parameter. One that defines functions cannot be nested. */
function shapeOf(query: string) {
  let shape = shapes.get(query);
  if (shape) return shape;
  const syntax = syntaxOf(query);
  const found = [...syntax.matchAll(/(?<=\$)\w+/g)];
  const cuts = [0, ...found.map(({ index }) => index)];
  shape = {
    pieces: cuts.map((cut, at) => query.slice(cut, cuts[at + 1])),
    names: [...new Set(found.map(([name]) => name))],
    isAlone: syntax.includes(';'),
  };
  shapes.set(query, shape);
  return shape;
}

/** One object with a key for each query. In the first, `$slug` becomes `$q0_slug`. */
function combine(group: Asked[]): Parameters<Send> {
  const all: QueryParams = {};
  const members = group.map(({ query, params }, at) => {
    const { pieces, names } = shapeOf(query);
    for (const name of names) if (name in params) all[`q${at}_${name}`] = params[name];
    // The line break ends a comment on the last line.
    return `"q${at}": ${pieces.join(`q${at}_`)}\n`;
  });
  return [`{${members}}`, all];
}

function groupsOf(waiting: Asked[]): Asked[][] {
  const groups: Asked[][] = [];
  let open: Asked[] = [];
  let room = 0;
  for (const asked of waiting) {
    if (shapeOf(asked.query).isAlone) {
      groups.push([asked]);
      continue;
    }
    if (asked.size > room) {
      groups.push((open = []));
      room = maxCharacters;
    }
    open.push(asked);
    room -= asked.size;
  }
  return groups;
}

/** Whether the CMS turned down what was asked, as opposed to being out of reach. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && 'statusCode' in error && [400, 413].includes(Number(error.statusCode));

async function run(send: Send, group: Asked[]): Promise<void> {
  const [only] = group.length === 1 ? group : [];
  try {
    if (only) return only.resolve(await send(only.query, only.params));
    const results = await send(...combine(group));
    if (!isObject(results) || !group.every((_, at) => `q${at}` in results)) rejectResult();
    group.forEach(({ resolve }, at) => resolve(results[`q${at}`]));
  } catch (error) {
    // Each on its own, so that only the bad one fails, and its error shows its own text.
    if (!only && isRefusal(error)) for (const asked of group) void run(send, [asked]);
    else for (const { reject } of group) reject(error);
  }
}

/** A `send` that makes one request of all the queries that are asked in one turn of the event loop. */
export function createBatch(send: Send): Send {
  const waiting: Asked[] = [];
  const flush = () => groupsOf(waiting.splice(0)).forEach((group) => void run(send, group));
  return (query, params) =>
    new Promise((resolve, reject) => {
      const size = query.length + JSON.stringify(params).length;
      if (waiting.push({ query, params, size, resolve, reject }) === 1) setImmediate(flush);
    });
}
