// The route table's `where`: which documents are on the site.
import type { Route } from '@repo/core';
import { restrict, restrictReferences, rewrite } from '@repo/core/groq';
import { model, routes } from './index.ts';

/** Each type that has a rule, and the rule. The line break ends a comment. */
export const rules = new Map<string, string>(
  Object.entries<Route>(routes).flatMap(([type, { where }]) =>
    where ? [[type, `(${where}\n)`] as const] : [],
  ),
);

/** GROQ for a document that is on the site. */
export const isShown = (): string =>
  [...rules].map(([type, rule]) => `(_type != "${type}" || ${rule})`).join(' && ') || 'true';

/** Unless the schema has a field of that name, an `asset` is an upload, and has no rule. */
export const trusted: string[] = JSON.stringify(model).includes('"name":"asset"') ? [] : ['asset'];

/** A query for which only the documents that pass a filter exist. The filter itself sees them all. */
export function onlyShown(query: string, filter?: string): string {
  if (rules.size === 0) return query;
  const marked = restrict(restrictReferences(query, '$_shown', trusted), '$_shown');
  return rewrite(marked, /\$_shown\b/g, () => `(${filter ?? isShown()})`);
}
