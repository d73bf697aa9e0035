// A row's `pattern`: what can be wrong with it, and the GROQ that fetches its segments.
import { segmentsIn, spareFolders, type Segment } from '@repo/core';
import { patternOf } from '@repo/core/route-ids';
import { readModel, type Model, type Route, type Shape } from '@repo/site/shapes';
import { routePatternOf } from './route-files.ts';

/** A type's field, and what a URL shows of it: of a list, that is the first item. */
function fieldIn(model: Model, type: string, name?: string): { field?: Shape; value?: Shape } {
  const { typeOf, fieldsOf, membersOf } = readModel(model);
  const document = typeOf(type);
  const field = document && fieldsOf(document).find((each) => each.name === name);
  const members = field?.kind === 'array' ? membersOf(field) : [];
  return { field, value: members.length === 1 ? members[0] : field };
}

function segmentProblem(model: Model, type: string, { text, field: name, part }: Segment) {
  if (!name) {
    if (/^[a-z\d_-]+$/.test(text)) return;
    return `"${text}" is neither a field, as in :town or :date.year, nor a word of a to z, digits and hyphens`;
  }
  if (name === 'slug' || name === 'language') return `:${name} has a place of its own in the URL`;
  const { field, value } = fieldIn(model, type, name);
  if (!field || !value) return `it has no field "${name}"`;
  if (field.fetch === false) return `"${name}" has \`fetch: false\`, and a URL is public`;
  const isDate = value.kind === 'date' || value.kind === 'datetime';
  if (part && !isDate) return `"${name}" is no date, and so has no .${part}`;
  if (isDate) {
    if (/^(year|month|day)$/.test(part ?? '')) return;
    return `"${name}" is a date. Use :${name}.year, :${name}.month or :${name}.day`;
  }
  if (!/^(string|number|slug|reference)$/.test(value.kind)) {
    return `"${name}" is of the type ${value.kind}. Use a string, a number, a slug, a date or a reference`;
  }
  const lacking = value.to?.find((each) => fieldIn(model, each, 'slug').field?.kind !== 'slug');
  if (lacking) return `"${name}" refers to "${lacking}", which has no field \`slug\` of that type`;
}

function folderProblem(type: string, routes: Record<string, Route>, pageRoutes: string[]) {
  const patterns = pageRoutes.flatMap((id) => routePatternOf(id) ?? []);
  const base = routes[type]?.base;
  if (base) {
    return patterns.includes(`${base}/[^/]+`)
      ? undefined
      : `its route's folder must be ${base}/[slug], with none for the other segments`;
  }
  const [rival] =
    Object.entries(routes).find(([other, row]) => other !== type && !row.base && row.pattern) ?? [];
  if (rival) return `"${rival}" has a pattern and no \`base\` too. Give one of them a base`;
  const spare = [...new Set(spareFolders(routes, patterns))];
  if (spare.length === 0 || pageRoutes.some((id) => patternOf(id) === '/[^/]+')) {
    return "with no `base`, its route stays in a folder, such as blog/[slug]. At the top, a [slug] would take the pages' URLs";
  }
  if (spare.length > 1) {
    return `with no \`base\`, its route is the one [slug] that no row has, but ${spare.join(' and ')} each have one. Give the others' parameter another name`;
  }
}

/** Why a row's pattern cannot work. Without `pageRoutes`, its folder is not looked for. */
export function patternProblem(
  model: Model,
  type: string,
  { routes, pageRoutes }: { routes: Record<string, Route>; pageRoutes?: string[] },
): string | undefined {
  const { pattern, nested } = routes[type] ?? {};
  if (pattern === undefined || pattern === ':slug') return;
  if (/^\/|\/\/|\/$/.test(pattern)) return 'it is the path under `base`, with no spare slash';
  if (!pattern.endsWith('/:slug')) return 'its last segment must be :slug';
  if (nested) return 'a `nested` slug is a path already';
  const problems = segmentsIn(pattern).map((segment) => segmentProblem(model, type, segment));
  return problems.find(Boolean) ?? (pageRoutes && folderProblem(type, routes, pageRoutes));
}

/** The attribute that `pathOf` reads a type's segments from. Undefined if its row has no pattern. */
export function segmentsOf(model: Model, type: string, pattern?: string): string | undefined {
  const segments = segmentsIn(pattern);
  const values = [...new Set(segments.flatMap(({ field }) => field ?? []))].map((name) => {
    const { field, value } = fieldIn(model, type, name);
    const stored = field === value ? name : `${name}[0]`;
    // In the form of a slug, which goes into the URL with its accents.
    return `"${name}": ${value?.kind === 'reference' ? `{ "current": ${stored}->slug.current }` : stored}`;
  });
  return segments.length > 0 ? `"_segments": { ${values.join(', ')} }` : undefined;
}
