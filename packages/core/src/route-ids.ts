// How SvelteKit reads a route's id, such as `/(shop)/[[locale=locale]]/items/[id]`.
// route-ids.test.ts checks this against SvelteKit's own parser.

const group = /^\(.*\)$/;
const escape = /\[[ux]\+([\da-f-]+)\]/gi;
const parameter = /(\[\[?(?:\.\.\.)?[\w-]+(?:=[\w-]+)?\]\]?)/;

export const isLocaleSegment = (segment = ''): boolean => /^\[\[locale[=\]]/.test(segment);

/** The segments that are part of a URL. */
export const segmentsOf = (id: string): string[] =>
  id.split('/').filter((segment) => segment && !group.test(segment));

/** What `[x+2e]well-known` stands for. */
export const unescaped = (text: string): string =>
  text.replace(escape, (_, codes: string) =>
    String.fromCodePoint(...codes.split('-').map((code) => parseInt(code, 16))),
  );

/** A regular expression for exactly this text. */
export const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export const hasParameter = (path: string): boolean => parameter.test(path);

/** Whether a route has a matcher other than the locale's, which `withLocales` spells out. */
export const hasMatcher = (id: string): boolean =>
  segmentsOf(id).some((segment) => segment.includes('=') && !isLocaleSegment(segment));

function partPattern(part: string, isWhole: boolean): string | undefined {
  const slash = isWhole ? '/' : '';
  if (!hasParameter(part)) return slash + literal(unescaped(part));
  const [isRest, isOptional] = [part.startsWith('[...'), part.startsWith('[[')];
  if (part.includes('=')) return isRest || isOptional ? '' : undefined;
  if (isRest) return `(${slash}.*)?`;
  return isOptional ? `(${slash}[^/]+)?` : `${slash}[^/]+`;
}

/**
 * A regular expression for the paths that a route is sure to take, with no locale. Nobody can say
 * what a matcher accepts, so its parameter counts as left out, and a route that needs it has none.
 */
export function patternOf(id: string): string | undefined {
  const parts = segmentsOf(id).flatMap((segment) => {
    const pieces = segment.split(parameter).filter(Boolean);
    if (pieces.length === 1) return partPattern(segment, true);
    return ['/', ...pieces.map((piece) => partPattern(piece, false))];
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

const unknownForm = (id: string) =>
  new Error(`SvelteKit's pattern for ${id} has a form that the starter does not know.`);

/**
 * The pattern that SvelteKit gives an adapter, with these prefixes in the place of a leading
 * `[[locale=…]]`. Caches choose a route by its pattern, which leaves matchers out, so
 * `/[[locale]]/search` would take `/blog/search` from the post that lives there.
 */
export function withLocales(id: string, pattern: RegExp, prefixes: string[]): RegExp {
  if (!isLocaleSegment(segmentsOf(id)[0])) return pattern;
  const optional = '^(?:\\/([^/]+))?';
  if (!pattern.source.startsWith(optional)) throw unknownForm(id);
  const choice = prefixes.join('|') || '(?!)';
  return new RegExp(`^(?:\\/(${choice}))?${pattern.source.slice(optional.length)}`);
}

/** A route's pattern that also takes `count` segments between `base` and its `[slug]`, as `reroute` does. */
export function withSegments(id: string, pattern: RegExp, base: string, count: number): RegExp {
  const path = segmentsOf(id).flatMap((each) => (isLocaleSegment(each) ? [] : `/${each}`));
  if (!path.join('').startsWith(`${base}/[slug]`)) return pattern;
  const source = pattern.source.replaceAll('\\/', '/');
  const slug = '/([^/]+?)';
  if (!source.includes(base + slug)) throw unknownForm(id);
  // A list's later pages are another route's, which comes after this one.
  const segments = `(?:(?!/page/\\d)(?:/[^/]+){${count}})?`;
  return new RegExp(source.replace(base + slug, base + segments + slug));
}

/**
 * A pattern from `withLocales` that also takes the other spellings of the route's fixed start, as
 * `/de/termine` beside `/de/events`. A cache runs no `reroute`, and has to find the same route.
 */
export function withSpellings(
  id: string,
  pattern: RegExp,
  spell: (path: string) => string[],
): RegExp {
  const [first, ...rest] = segmentsOf(id);
  const end = rest.findIndex((segment) => !/^[\w-]+$/.test(segment));
  const start = (end < 0 ? rest : rest.slice(0, end)).map((segment) => `/${segment}`).join('');
  const others = isLocaleSegment(first) && start ? spell(start) : [];
  if (others.length === 0) return pattern;
  // Node matches the decoded path, and Vercel the encoded one.
  const choice = [...new Set(others.flatMap((each) => [each, decodeURI(each)]))].map(literal);
  const source = pattern.source.replaceAll('\\/', '/');
  const [, locale = '', after = ''] = /^\^(.*?\)\)\?)(.*)$/.exec(source) ?? [];
  const own = literal(start);
  if (!after.startsWith(own)) throw unknownForm(id);
  return new RegExp(`^(?:${locale}${own}|${choice.join('|')})${after.slice(own.length)}`);
}
