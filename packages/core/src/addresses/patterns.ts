// A row's `pattern` puts segments before the slug. They only dress the URL: the route's folder stays
// `base/[slug]`, and a document is found by its slug alone. Paths here have no locale, and no `bases`.
import { isObject } from '../json.ts';
import { plainText } from '../plain-text.ts';
import { segmentsIn, type Segment } from './segments.ts';
import { slugOf } from './slug-of.ts';
import { slugFrom, slugify } from './slugify.ts';

type Table = Record<string, { base: string; pattern?: string }>;

/** The folders with a `[slug]` route that are no row's base. A row with a pattern and no base has the one. */
export function spareFolders(routes: Table, routePatterns: string[]): string[] {
  return routePatterns
    .flatMap((each) => /^((?:\/[\w-]+)+)\/\[\^\/\]\+$/.exec(each)?.[1] ?? [])
    .filter((folder) => Object.values(routes).every(({ base }) => base !== folder));
}

/** After a path that could be a page's or a pattern's, this asks the server whether it is the pattern's. */
export const routeQuestion = '.route.txt';

const anyOf = (patterns: string[]) => new RegExp(`^(${patterns.join('|')})(/page/\\d+)?/?$`);

function shapeOf({ text, field, part }: Segment): string {
  if (part) return part === 'year' ? '/\\d{4}' : '/\\d\\d';
  return field ? '/[^/]+' : `/${text}`;
}

/** Reads and writes the paths of the rows that have a pattern. `reserved` are first segments. */
export function createPatterns(
  routes: Table,
  routePatterns: string[],
  reserved: string[],
  timeZone: string,
) {
  // Without the route that takes every URL.
  const all = routePatterns.filter((each) => each.startsWith('/'));
  const rows = Object.entries(routes)
    .filter(([, { pattern }]) => pattern?.includes('/'))
    .map(([type, { base, pattern }]) => {
      const segments = segmentsIn(pattern);
      const folder = base || (spareFolders(routes, all)[0] ?? '');
      const start = `${folder}/[^/]+`;
      const own = all.filter((each) => each.startsWith(start));
      // A route such as `[slug]/[tab]` would take every URL of the pattern.
      const wide = own.filter((each) => /[[(]/.test(each.slice(start.length)));
      return {
        ...{ type, base, folder, segments },
        shape: new RegExp(`^${base}${segments.map(shapeOf).join('')}(/[^/]+)(.*)`),
        own: anyOf(own),
        others: anyOf(all.filter((each) => !own.includes(each))),
        winners: anyOf(all.filter((each) => !wide.includes(each))),
      };
    })
    .sort((a, b) => b.base.length - a.base.length);
  const rowOf = (type: string) => rows.find((row) => row.type === type);

  let days: Intl.DateTimeFormat | undefined;
  function partOf(value: string, part: string): string | undefined {
    const date = new Date(value);
    if (!/^\d{4}-/.test(value) || !date.toJSON()) return;
    // A day with no time is the same day everywhere.
    if (value.length === 10) return value.split('-')[['year', 'month', 'day'].indexOf(part)];
    const digits = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
    days ??= new Intl.DateTimeFormat('en', { timeZone, ...digits });
    return days.formatToParts(date).find(({ type }) => type === part)?.value;
  }

  function textOf(given: unknown, part: string | undefined, language: string): string | undefined {
    const [value] = [given].flat();
    if (part) return partOf(plainText(value), part);
    if (!isObject(value)) return slugFrom(plainText(value), language);
    return slugify(slugOf(value) ?? slugOf({ slug: value }) ?? '');
  }

  return {
    folderOf: (type: string): string | undefined => rowOf(type)?.folder,

    /** What comes before a document's slug. Undefined if it lacks a segment, or its type a pattern. */
    startOf(type: string, fields: unknown, language: string): string | undefined {
      const row = rowOf(type);
      if (!row || !isObject(fields)) return;
      const texts = row.segments.map(({ text, field, part }) =>
        field ? encodeURIComponent(textOf(fields[field], part, language) ?? '') : text,
      );
      if (texts.every(Boolean)) return [row.base, ...texts].join('/');
    },

    /** A path without a pattern's segments, as the route's folder spells it. Any other route wins. */
    shorten(path: string): string {
      for (const { base, folder, shape, own, others, winners } of rows) {
        const [, slug, rest] = shape.exec(path) ?? [];
        if (!slug || /\.(md|xml|txt|json)$/.test(slug) || winners.test(path)) continue;
        const short = folder + slug + rest;
        const isOwn = base || (own.test(short) && !reserved.includes(path.split('/')[1] ?? ''));
        if (isOwn && !others.test(short)) return short;
      }
      return path;
    },

    /** Only the server knows whether a page is at a path. If it does not say, the pages' route answers. */
    async choose(path: string, route: string, ask: typeof fetch): Promise<string> {
      const answer = ask(path.replace(/\/?$/, routeQuestion)).then((response) => response.text());
      return (await answer.catch(() => '')) === 'true' ? route : path;
    },
  };
}
