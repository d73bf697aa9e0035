import { isObject, type Fields } from '@repo/core/json';
import { parse, type ExprNode } from 'groq-js';
import type { Doc } from '../document.ts';
import { ApiError, dataError, messageOf } from '../errors.ts';
import { limits } from '../limits.ts';
import { evaluate, holds } from './evaluate.ts';
import { fullName, functionNames } from './functions.ts';
import { nest, type Scope } from './scope.ts';
import { fromDocument, NULL, type Traced } from './traced.ts';
import type { View } from './view.ts';

const parseError = (description: string): ApiError =>
  dataError(400, 'queryParseError', description);

const noFunction = (name: string): ApiError =>
  parseError(`The local lake has no function ${name}()`);

/** The parser names only one half of a `namespace::function` that it does not know. */
function undefinedFunction(query: string, message: string): string | undefined {
  const half = /^Undefined (?:namespace|function|pipe function): (\w+)$/.exec(message)?.[1];
  const calls = query.match(/\b\w+(?:::\w+)?(?=\s*\()/g) ?? [];
  const call = calls.find(
    (name) => !functionNames.has(name) && name.split('::').includes(half ?? ''),
  );
  return call ?? half;
}

/** How deep its brackets go, and the most tokens that stand side by side: the parser's time grows with their square. */
function shapeOf(query: string): { depth: number; width: number } {
  const open = [0];
  let [depth, width] = [0, 0];
  for (const [token] of query.matchAll(/"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\/\/.*|\w+|\S/g)) {
    const count = open.pop() ?? 0;
    if (')]}'.includes(token)) continue;
    open.push(count + 1);
    width = Math.max(width, count + 1);
    if ('([{'.includes(token)) depth = Math.max(depth, open.push(0) - 1);
  }
  return { depth, width };
}

/** Parses GROQ, with the parameters filled in. */
export function parseQuery(query: unknown, params: Fields): ExprNode {
  if (typeof query !== 'string' || !query.trim()) throw parseError('The query is missing');
  if (query.length > limits.queryCharacters) {
    throw parseError(`The query is longer than ${limits.queryCharacters} characters`);
  }
  const { depth, width } = shapeOf(query);
  if (width > limits.queryWidth) {
    throw parseError(
      `The query is too complex: it has over ${limits.queryWidth} words and signs in a row. Pass a long list as a parameter`,
    );
  }
  if (depth > limits.queryDepth) {
    throw parseError(`The query is nested more than ${limits.queryDepth} brackets deep`);
  }
  let tree: ExprNode;
  try {
    tree = parse(query, { params });
  } catch (error) {
    const name = undefinedFunction(query, messageOf(error));
    if (name) throw noFunction(name);
    throw parseError(error instanceof RangeError ? 'The query is too complex' : messageOf(error));
  }
  const pending: unknown[] = [tree];
  for (const node of pending) {
    if (typeof node !== 'object' || node === null) continue;
    const { type, namespace, name }: Fields = isObject(node) ? node : {};
    if (type === 'Value') continue;
    // The parser leaves a parameter in the tree only when it has no value for it.
    if (type === 'Parameter') throw parseError(`param $${name} referenced, but not provided`);
    if (type === 'FuncCall' || type === 'PipeFuncCall') {
      if (!functionNames.has(fullName(namespace, name)))
        throw noFunction(fullName(namespace, name));
    }
    for (const child of Object.values(node)) pending.push(child);
  }
  return tree;
}

function rootScope(view: View, dataset = 'production'): Scope {
  const timestamp = new Date();
  let steps = 0;
  const tick = () => {
    if (++steps % 1024 > 0 || Date.now() - timestamp.getTime() < limits.queryMilliseconds) return;
    throw new Error(`The query ran for more than ${limits.queryMilliseconds / 1000} seconds`);
  };
  const sanity = { projectId: 'local', dataset };
  return { self: NULL, run: { view, evaluate, timestamp, sanity, constants: new Map(), tick } };
}

export function runQuery(tree: ExprNode, view: View, dataset?: string): Traced {
  try {
    return evaluate(tree, rootScope(view, dataset));
  } catch (error) {
    throw error instanceof ApiError ? error : dataError(400, 'queryError', messageOf(error));
  }
}

/** Whether a listener's query selects a document. Only its filters count, as on Sanity. */
export function selects(tree: ExprNode, doc: Doc, view: View): boolean {
  const scope = nest(rootScope(view), fromDocument(doc));
  let filters: ExprNode[] = [];
  for (let node = tree; 'base' in node && node.base; node = node.base) {
    if (node.type === 'Filter') filters.push(node.expr);
    else if (node.type === 'Map') filters = [];
  }
  return filters.every((filter) => holds(filter, scope));
}
