import { syntaxOf } from '@repo/core/groq';
import { parse, type ExprNode } from 'groq-js';
import { LRUCache } from 'lru-cache';
import { analyse } from './analyse.ts';
import { tag } from './names.ts';
import { printNeeds, type Need } from './needs.ts';
import type { Params } from './selection.ts';

const trees = new LRUCache<string, ExprNode>({ max: 500 });
const reported = new Set<string>();

/** Brackets with nothing but constants, as in `[$field]` and `[$start...$end]`. */
const constantBrackets = /\[(?:\$\w+\b|[\s\d.()*/%+-]|(?<=[\d.])[eE])*\]/g;

/** What a bracket means depends on its value, so the parser gets those. The others stay parameters. */
function treeOf(query: string, params: Params): ExprNode {
  const brackets = syntaxOf(query).match(constantBrackets) ?? [];
  const names = new Set(brackets.join().match(/(?<=\$)\w+/g));
  const known = Object.entries(params).filter(([name]) => names.has(name));
  const key = JSON.stringify(known) + query;
  const tree = trees.get(key) ?? parse(query, { params: Object.fromEntries(known) });
  trees.set(key, tree);
  return tree;
}

/** What a query needs to be purged by. If that is not clear, it is every change. */
export function plan(query: string, params: Params): Need[] {
  try {
    return analyse(treeOf(query, params), params);
  } catch (error) {
    if (process.env.NODE_ENV === 'development' && !reported.has(query)) {
      reported.add(query);
      const reason = error instanceof Error ? error.message : error;
      console.warn(`Every change will purge the pages that use this query: ${reason}.\n${query}`);
    }
    // Too wide is slow, but too narrow would be wrong.
    return [{ tag: tag.anyChange }];
  }
}

/** One query for both, so that the result and the probes see the same state. */
export function withProbes(query: string, probes: string[]): string {
  // Custom functions have to stay in front. The line break ends a comment on the last line.
  const start = syntaxOf(query).lastIndexOf(';') + 1;
  return `${query.slice(0, start)}{"result": ${query.slice(start)}\n, "read": ${printNeeds(probes)}}`;
}
