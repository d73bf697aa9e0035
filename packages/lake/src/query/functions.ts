import { isObject } from '@repo/core/json';
import { Path, type FuncCallNode } from 'groq-js';
import { compute, literal } from './operators.ts';
import type { Scope } from './scope.ts';
import { fromDocument, fromItems, itemsOf, NULL, type Traced } from './traced.ts';
import { isEqual, isOnCalendar } from './values.ts';

/** The functions that the lake has. groq-js parses more, which nothing here can compute. */
export const functionNames = new Set(
  `boost coalesce count dateTime defined identity length lower now order path references round score
  string upper array::compact array::intersects array::join array::unique dateTime::now math::avg
  math::max math::min math::sum pt::text releases::all sanity::dataset sanity::partOfRelease
  sanity::projectId sanity::versionOf string::lower string::split string::startsWith string::upper
  text::query`.split(/\s+/),
);

export const fullName = (namespace: unknown, name: unknown): string =>
  namespace && namespace !== 'global' ? `${namespace}::${name}` : String(name);

/** groq-js computes a function, unless it would be wrong or lose where the values came from. */
export function call(node: FuncCallNode, scope: Scope): Traced {
  const name = fullName(node.namespace, node.name);
  if (name === 'coalesce') {
    for (const arg of node.args) {
      const result = scope.run.evaluate(arg, scope);
      if (result.value !== null) return result;
    }
    return NULL;
  }
  const args = node.args.map((arg) => scope.run.evaluate(arg, scope));
  const [first = NULL, second = NULL] = args;
  switch (name) {
    case 'defined':
      return { value: first.value !== null };
    case 'references':
      return { value: refersTo(scope.self.value, new Set(args.flatMap((arg) => arg.value))) };
    case 'array::compact':
    case 'array::unique': {
      const keeps =
        name === 'array::unique' ? firstOfEach() : ({ value }: Traced) => value !== null;
      const items = itemsOf(first);
      return items ? fromItems(items.filter(keeps)) : NULL;
    }
    case 'boost':
      return typeof second.value === 'number' && second.value >= 0 ? first : NULL;
    case 'releases::all':
      return fromItems(scope.run.view.candidates([['type', 'system.release']]).map(fromDocument));
  }
  if (name === 'path' && first.value instanceof Path) return first;
  if (name === 'dateTime' && typeof first.value === 'string' && !isOnCalendar(first.value)) {
    return NULL;
  }
  try {
    return compute({ ...node, args: args.map(literal) }, scope);
  } catch (cause) {
    throw new Error(`The local lake cannot evaluate ${name}() here`, { cause });
  }
}

/** GROQ does not look inside a reference for more of them. */
function refersTo(value: unknown, ids: Set<unknown>): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (isObject(value) && typeof value._ref === 'string') {
    return !value._dataset && ids.has(value._ref);
  }
  for (const child of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof child === 'object' && refersTo(child, ids)) return true;
  }
  return false;
}

function firstOfEach(): (item: Traced) => boolean {
  const seen = new Set<string>();
  return ({ value }) => {
    if (!isEqual(value, value)) return true;
    // The class tells a date from its text.
    const key = `${value?.constructor.name} ${JSON.stringify(value)}`;
    return !seen.has(key) && Boolean(seen.add(key));
  };
}
