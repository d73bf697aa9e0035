import { syntaxOf } from '@repo/core/groq';
import { patternOf } from '@repo/core/route-ids';
import { readModel, type Model, type Route } from '@repo/site/shapes';
import { parse } from 'groq-js';
import { patternProblem } from './patterns.ts';

export interface RouteTable {
  routes: Record<string, Route>;
  localeIds: string[];
  pageRoutes?: string[];
  endpointFolders?: string[];
  /** Whether the app's `reroute` hook knows of `bases` and `pattern`. */
  hasReroute?: boolean;
}

const needsReroute = 'apps/web/src/hooks.ts needs the `reroute` of docs/content-model.md';

function ruleProblem(rule: string): string | undefined {
  const parameter = /\$\w+/.exec(syntaxOf(rule))?.[0];
  if (parameter) return `has a \`where\` with ${parameter}. A rule is the same for every request.`;
  try {
    parse(`${rule}\n`);
  } catch (error) {
    return `has a \`where\` that is not a GROQ filter: ${error instanceof Error ? error.message : error}`;
  }
}

function baseProblem(type: string, locale: string, own: string, table: RouteTable) {
  const { routes, localeIds, pageRoutes = [], endpointFolders = [], hasReroute = true } = table;
  const base = routes[type]?.base;
  if (!localeIds.includes(locale)) return `the site's languages are ${localeIds.join(', ')}`;
  if (!base) return 'a type with no `base` cannot have one in some languages';
  if (own === base) return;
  if (!/^(\/[\p{L}\p{M}\p{N}_-]+)+$/u.test(own) || own !== own.normalize()) {
    return 'use letters, digits and hyphens, with no slash at the end, as in /termine';
  }
  const first = own.split('/')[1] ?? '';
  if ([...localeIds, ...endpointFolders, 'api'].includes(first)) return `/${first} is taken`;
  const [rival] =
    Object.entries(routes).find(
      ([other, route]) => other !== type && [route.base, route.bases?.[locale]].includes(own),
    ) ?? [];
  if (rival) return `"${rival}" is there too`;
  const isTaken = (pattern: string) =>
    pattern.startsWith('/') &&
    (`${pattern}/`.startsWith(`${own}/`) || new RegExp(`^${pattern}$`).test(own));
  if (pageRoutes.some((id) => isTaken(patternOf(id) ?? ''))) return 'a route is there already';
  if (!hasReroute) return needsReroute;
}

/** Fails on a row of the route table that could never give a page. */
export function checkRoutes(model: Model, table: RouteTable): void {
  const { typeOf, fieldsOf } = readModel(model);
  for (const [type, { translated, where, pattern, bases = {} }] of Object.entries(table.routes)) {
    const fail = (problem: string): never => {
      throw new Error(`The route table has the type "${type}", which ${problem}`);
    };
    const document = typeOf(type);
    if (document?.kind !== 'document') return fail('is no document in the schema.');
    const has = (name: string, kind: string) =>
      fieldsOf(document).some((field) => field.name === name && field.kind === kind);
    if (!has('slug', 'slug')) fail(`needs slugField('${type}').`);
    if (translated && !has('language', 'string'))
      fail('is translated, and so needs languageField.');
    const problem = where && ruleProblem(where);
    if (problem) fail(problem);
    const flaw =
      patternProblem(model, type, table) ?? (pattern && table.hasReroute === false && needsReroute);
    if (flaw) fail(`cannot have the pattern "${pattern}": ${flaw}.`);
    for (const [locale, own = ''] of Object.entries(bases)) {
      const reason = baseProblem(type, locale, own, table);
      if (reason) fail(`cannot be at ${own} in "${locale}": ${reason}.`);
    }
  }
}
