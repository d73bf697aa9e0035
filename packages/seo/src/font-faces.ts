import { list, parse } from 'postcss';

/** Share images are set in bold. */
export const weight = 700;

export interface Face {
  /** The stylesheet that names it. */
  sheet: string;
  url: string;
}

const nameOf = (family = '') => family.replace(/['"]/g, '').toLowerCase();

/** How far a `font-weight`, which may be a range, is from ours. */
function distance(weights = 'normal'): number {
  const numbers = weights.replace('normal', '400').replace('bold', '700');
  const [from = 400, to = from] = list.space(numbers).map(Number);
  return Math.max(0, from - weight, weight - to);
}

/** The first of a face's sources that is one of the site's files, in a format of today. */
function fileIn(src = ''): string | undefined {
  return [...src.matchAll(/url\(\s*(['"]?)(.+?)(?:[?#].*?)?\1\s*\)/g)]
    .map(([, , url = '']) => url)
    .find((url) => !/^(\w+:|\/\/)|\.(eot|svg)$/.test(url));
}

/** The faces that headings use, in the order in which a browser tries them. `sheets` has CSS by its file. */
export function headingFaces(sheets: Map<string, string>): Face[] {
  const variables = new Map<string, string[]>();
  const faces: (Face & { family: string; distance: number })[] = [];
  for (const [sheet, css] of sheets) {
    const root = parse(css, { from: sheet });
    root.walkDecls(/^--/, ({ prop, value }) => {
      variables.set(prop, [...(variables.get(prop) ?? []), ...list.comma(value)]);
    });
    root.walkAtRules('font-face', (rule) => {
      const said: Record<string, string> = {};
      rule.walkDecls(({ prop, value }) => void (said[prop] = value));
      const url = fileIn(said.src);
      if (!url || said['font-style'] === 'italic') return;
      const family = nameOf(said['font-family']);
      faces.unshift({ sheet, url, family, distance: distance(said['font-weight']) });
    });
  }

  function familiesIn(variable: string): string[] {
    const values = variables.get(variable) ?? [];
    // Each is read once, since they may refer to each other.
    variables.delete(variable);
    return values.flatMap((value) => {
      const inner = /^var\(\s*([\w-]+)/.exec(value)?.[1];
      return inner ? familiesIn(inner) : nameOf(value);
    });
  }

  return [...new Set(['--font-heading', '--font'].flatMap(familiesIn))].flatMap((name) => {
    const family = faces.filter(({ family }) => family === name);
    const least = Math.min(...family.map(({ distance }) => distance));
    return family.filter(({ distance }) => distance === least);
  });
}
