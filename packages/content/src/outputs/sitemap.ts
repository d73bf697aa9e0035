import {
  groq,
  isGuarded,
  isListed,
  localeIds,
  localeOfPath,
  pathOf,
  routedTypes,
  routes,
  translatedTypes,
} from '@repo/site';
import { error } from '@sveltejs/kit';
import { absolute } from '../origin.ts';
import type { ContentLocals } from '../read/locals.ts';
import { hreflangs, isIndexable, toTranslations, type Indexable } from './metadata.ts';
import { pathsOfRoute, sortRoutes, type SitemapRoutes } from './sitemap-routes.ts';

/** A response on Vercel is at most 4.5 MB, and a sitemap at most 50,000 URLs of 2,048 characters. */
const limits = { bytes: 4_000_000, urls: 45_000, urlLength: 2048 };

const entry = `${groq.target}, seo{ noIndex, canonical }`;

const sitemapQuery = `{
  "documents": *[_type in $types && ${isListed}]
    | order(_id asc) [$start...$end]{ _updatedAt, ${entry}, ${groq.emptyLocales} },
  "groups": *[_type == "translation.metadata"]{ "members": translations[].value->{ ${entry} } }
}`;

interface Listed {
  documents: (Indexable & { _updatedAt: string; emptyLocales: unknown[] })[];
  groups: { members: (Indexable | null)[] | null }[];
}

interface Entry {
  path: string;
  lastmod?: string;
  alternates: { hreflang: string; path: string }[];
}

function entriesFor(paths: string[], lastmod?: string, group = paths): Entry[] {
  const open = group.filter((path) => !isGuarded(path));
  const alternates = hreflangs(open.map((path) => ({ locale: localeOfPath(path), path })));
  return paths
    .filter((path) => absolute(path).length <= limits.urlLength && !isGuarded(path))
    .map((path) => ({ path, lastmod, alternates }));
}

/** The entries of each document in a range. */
async function getEntries(
  { stored }: ContentLocals,
  start: number,
  end: number,
): Promise<Entry[][]> {
  const params = { types: routedTypes, start, end };
  const { documents, groups } = (await stored(sitemapQuery, params)) as Listed;
  const groupOf = new Map(
    groups.flatMap(({ members }) => {
      const indexable = members?.filter((member) => member && isIndexable(member)) ?? [];
      const paths = toTranslations(indexable).map(({ path }) => path);
      return paths.map((path) => [path, paths] as const);
    }),
  );

  return documents.map((document) => {
    const path = pathOf(document);
    if (!path || !isIndexable(document)) return [];
    const isFilled = (each: string) =>
      !document.emptyLocales.some((id) => id === localeOfPath(each));
    // A list changes with what it lists, so its document's date would not be a true `lastmod`.
    const isList = routedTypes.some((type) => type === document._type && 'lists' in routes[type]);
    const lastmod = isList ? undefined : document._updatedAt;
    if (translatedTypes.some((type) => type === document._type)) {
      return entriesFor([path].filter(isFilled), lastmod, groupOf.get(path));
    }
    return entriesFor(
      localeIds.flatMap((locale) => pathOf(document, locale) ?? []).filter(isFilled),
      lastmod,
    );
  });
}

function xml(body: string): Response {
  return new Response(body, { headers: { 'content-type': 'application/xml; charset=utf-8' } });
}

/** Percent-encoding has left only the apostrophe for XML to escape. */
const href = (path: string): string => absolute(path).replaceAll("'", '&apos;');

function urlset(entries: Entry[], withFixedRoutes: boolean, given: SitemapRoutes): Response {
  const fixed = withFixedRoutes ? sortRoutes(given).fixed : [];
  const all = [...fixed.flatMap((id) => entriesFor(pathsOfRoute(id))), ...entries];
  const urls = new Map(
    all.map(({ path, lastmod, alternates }) => {
      const links = alternates.map(
        ({ hreflang, path }) =>
          `<xhtml:link rel="alternate" hreflang="${hreflang}" href="${href(path)}" />`,
      );
      const date = lastmod ? `<lastmod>${lastmod}</lastmod>` : '';
      return [path, `<url><loc>${href(path)}</loc>${date}${links.join('')}</url>`];
    }),
  );
  return xml(`<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">
${[...urls.values()].join('\n')}
</urlset>`);
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** At least as many bytes as a document's entries take. */
function weigh(entries: Entry[]): number {
  const links = entries.flatMap(({ path, alternates }) => [{ path }, ...alternates]);
  return sum(links.map(({ path }) => 90 + href(path).length));
}

/** Parts come in few sizes, or made-up names could fill the cache with large files. */
function roundedSize(documents: number): number {
  return 2 ** Math.floor(Math.log2(Math.min(documents, limits.urls / localeIds.length)));
}

/** The largest size at which each part fits a response. */
function partSize(weights: number[]): number {
  for (let size = roundedSize(Infinity); size > 1; size /= 2) {
    const parts = Map.groupBy(weights, (_, index) => Math.floor(index / size));
    if (parts.values().every((part) => sum(part) <= limits.bytes)) return size;
  }
  return 1;
}

/** The whole sitemap if it fits one response, and else an index of its parts and `others`. */
export async function sitemap(
  locals: ContentLocals,
  given: SitemapRoutes,
  others: string[] = [],
): Promise<Response> {
  const documents = await getEntries(locals, 0, 10_000_000);
  const [entries, weights] = [documents.flat(), documents.map(weigh)];
  const fits = sum(weights) <= limits.bytes && entries.length <= limits.urls;
  if (fits && others.length === 0) return urlset(entries, true, given);

  // The size of a part is in its name, so that a part need not weigh every document again.
  const size = partSize(weights);
  const numbers = documents.flatMap((each, index) =>
    each.length > 0 ? Math.floor(index / size) + 1 : [],
  );
  const parts = [...new Set([1, ...numbers])].map(
    (number) => `<sitemap><loc>${absolute(`/sitemap-${size}-${number}.xml`)}</loc></sitemap>`,
  );
  return xml(`<?xml version="1.0" encoding="UTF-8"?>
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${[...parts, ...others].join('\n')}
</sitemapindex>`);
}

/** Part `number` of a sitemap that is cut into parts of `size` documents. */
export async function sitemapPart(
  locals: ContentLocals,
  given: SitemapRoutes,
  { size, number }: { size: number; number: number },
): Promise<Response> {
  if (size !== roundedSize(size)) error(404, 'Not found');
  const entries = (await getEntries(locals, (number - 1) * size, number * size)).flat();
  if (entries.length === 0 && number > 1) error(404, 'Not found');
  return urlset(entries, number === 1, given);
}
