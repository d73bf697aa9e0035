import { isObject } from '@repo/core/json';
import type { OpCallNode } from 'groq-js';
import type { Scope } from './scope.ts';

const LETTER = '[\\p{L}\\p{N}\\p{M}_]';
/** Between two letters, one of these is part of the word: `Node.js`, `l'été`. */
const JOINER = "[.'’]";
const inside = (joiner: string): string => `(?<=${LETTER})${joiner}(?=${LETTER})`;
const IN_WORD = `(?:${LETTER}|${inside(JOINER)})`;
const WORD = new RegExp(`(?:${LETTER}|\\*)+(?:${JOINER}(?:${LETTER}|\\*)+)*`, 'gu');

interface Term {
  pattern: RegExp;
  excluded: boolean;
}

/** How well `text match pattern` holds: `all` is the operator's result, `score` its weight. */
export function match(
  { left, right }: OpCallNode,
  scope: Scope,
  weigh = false,
): { all: boolean; score: number } {
  const isQuery = right.type === 'FuncCall' && right.namespace === 'text' && right.name === 'query';
  const patterns = [scope.run.evaluate((isQuery && right.args[0]) || right, scope).value].flat();
  if (!patterns.every((pattern) => typeof pattern === 'string')) return { all: false, score: 0 };
  const terms = termsOf(patterns.join(' '), isQuery);
  const { value } = scope.run.evaluate(left, scope);
  const texts = isQuery
    ? textsIn(value)
    : [value].flat().filter((item) => typeof item === 'string');
  const text = texts.join('\n');

  let all = terms.length > 0;
  let score = 0;
  for (const { pattern, excluded } of terms) {
    const found = text.search(pattern) >= 0;
    if (found && excluded) return { all: false, score: 0 };
    if (!found && !excluded) all = false;
    if (!weigh && !all) break;
    const count = weigh && found ? (text.match(pattern)?.length ?? 0) : 0;
    // BM25's curve: each further occurrence adds less.
    score += excluded ? 1 : (count * 2.2) / (count + 1.2);
  }
  return { all, score: isQuery && !all ? 0 : score };
}

/** `text::query()` looks inside arrays and objects to any depth, past system fields. */
function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(textsIn);
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, item]) => (key[0] === '_' ? [] : textsIn(item)));
}

const compiled = new Map<string, Term[]>();

/** Words with `*` wildcards; in `text::query()` also "a phrase" and -excluded. */
function termsOf(source: string, isQuery: boolean): Term[] {
  const key = `${isQuery} ${source}`;
  const known = compiled.get(key);
  if (known) return known;
  const terms = (source.match(isQuery ? /-?"[^"]*"|\S+/g : WORD) ?? []).flatMap((part) => {
    const words = part.match(WORD)?.map(wordPattern);
    if (!words) return [];
    const pattern = new RegExp(words.join(`(?:(?!${LETTER}).)+`), 'giu');
    return { pattern, excluded: part.startsWith('-') };
  });
  if (compiled.size > 100) compiled.clear();
  compiled.set(key, terms);
  return terms;
}

/** Inner wildcards take their first fit and never backtrack, so `a*a*a*…` stays quick. */
function wordPattern(word: string): string {
  const [first = '', ...rest] = word
    .slice(0, 256)
    .split(/\*+/)
    .map((piece) => piece.replace(/[.'’]/g, (joiner) => inside(`[${joiner}]`)));
  const last = rest.pop();
  const inner = rest.map((piece) => `(?:(?!${piece})${IN_WORD})*${piece}`).join('');
  const body = last === undefined ? first : `${first}${inner}${IN_WORD}*${last}`;
  return `(?<!${LETTER}${JOINER}?)(?=${LETTER})${body}(?!${JOINER}?${LETTER})`;
}
