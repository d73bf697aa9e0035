// How SvelteKit reads a route's id, such as `/(shop)/[[locale=locale]]/items/[id]`.
// route-ids.test.ts holds this against SvelteKit's own parser.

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

export const hasParameter = (path: string): boolean => parameter.test(path);

/** Whether a route has a matcher other than the locale's, which `withLocales` spells out. */
export const hasMatcher = (id: string): boolean =>
  segmentsOf(id).some((segment) => segment.includes('=') && !isLocaleSegment(segment));

function partPattern(part: string, isWhole: boolean): string | undefined {
  const slash = isWhole ? '/' : '';
  if (!hasParameter(part)) return slash + unescaped(part).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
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

/**
 * The pattern that SvelteKit gives an adapter, with these prefixes in the place of a leading
 * `[[locale=…]]`. Caches choose a route by its pattern, which leaves matchers out, so
 * `/[[locale]]/search` would take `/blog/search` from the post that lives there.
 */
export function withLocales(id: string, pattern: RegExp, prefixes: string[]): RegExp {
  if (!isLocaleSegment(segmentsOf(id)[0])) return pattern;
  const optional = '^(?:\\/([^/]+))?';
  if (!pattern.source.startsWith(optional)) {
    throw new Error(`SvelteKit's pattern for ${id} has a form that the starter does not know.`);
  }
  const choice = prefixes.join('|') || '(?!)';
  return new RegExp(`^(?:\\/(${choice}))?${pattern.source.slice(optional.length)}`);
}
