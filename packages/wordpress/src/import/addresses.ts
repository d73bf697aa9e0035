import { ancestorsOf, decodePath, maxSlugLength, parseAddress, slugify } from '@repo/core';
import { defaultLocale, pathOf, slugProblem, type Locale } from '@repo/site';
import type { Existing } from './dataset.ts';
import type { Entry } from './entries.ts';
import type { OldSite } from './old-site.ts';
import type { Report } from './report.ts';

/** An entry's path on the new site. An author or a category has one in each `locale`. */
export function newPath(
  { type, slug, language, segments }: Entry,
  locale?: Locale,
): string | undefined {
  return pathOf({ _type: type, slug, language, _segments: segments }, locale);
}

/** A slug is unique in its type, whatever a pattern puts before it. */
const shortPath = (entry: Entry) => newPath({ ...entry, segments: undefined });

/** How the report names an entry. */
export function nameOf(entry: Entry): string {
  return decodePath(newPath(entry) ?? entry.title);
}

/** What the spellings of a redirect's old URL have in common. */
export function redirectKey(from: unknown): string | undefined {
  const path = parseAddress(
    String(from ?? '').replace(/^\s*https?:\/\/[^/]+/, ''),
    'http://site.invalid',
  );
  return path && decodePath(path).toLowerCase().normalize();
}

function wantedSlug(entry: Entry, site: OldSite): string {
  const parents = entry.type === 'page' ? site.slugsOf(entry).slice(0, -1).map(slugify) : [];
  const own = slugify(decodePath(entry.slug)) || slugify(entry.title) || 'untitled';
  return [...parents.filter(Boolean), own].join('/');
}

/** The number goes on the last segment, unless the first is one that the site reserves. */
function numbered(slug: string, number: number): string {
  const segments = slug.split('/');
  const at = slugProblem('page', segments[0] ?? '') ? 0 : -1;
  const start = [...(segments.at(at) ?? '')].slice(0, maxSlugLength - 8).join('');
  return segments.with(at, slugify(`${start}-${number}`)).join('/');
}

/** Gives each entry a valid slug that nothing else has. One that was imported before keeps its own, and its language. */
export function assignSlugs(site: OldSite, existing: Existing[], report: Report): void {
  const slugs = new Map(existing.map(({ id, slug }) => [id, slug]));
  const languages = new Map(existing.map(({ id, language }) => [id, language ?? defaultLocale]));
  const taken = new Map(existing.map((document) => [pathOf(document), document.id]));
  const redirected = new Set(existing.map(({ from }) => redirectKey(from)));
  const tried = new Map<string, number>();
  // All at once, as a page's depends on what its parents were called in WordPress.
  const wishes = new Map(
    site.survey.entries.values().map((each) => [each, wantedSlug(each, site)]),
  );
  /** The pages that have their slug, by the one that they wanted. */
  const placed = new Map<string, Entry>();

  /** A page goes below wherever the nearest page above it went. */
  function belowParent(page: Entry, wanted: string): string {
    const parent = site.survey.entries.get(page.parent ?? '');
    for (const above of ancestorsOf(wanted).reverse()) {
      const found = parent && wishes.get(parent) === above ? parent : placed.get(above);
      if (found && newPath(found)) return found.slug + wanted.slice(above.length);
    }
    return wanted;
  }

  const depthOf = (slug: string) => slug.split('/').length;
  const inOrder = [...wishes].sort(
    ([a, ofA], [b, ofB]) => depthOf(ofA) - depthOf(ofB) || +b.isPublic - +a.isPublic,
  );
  for (const [entry, original] of inOrder) {
    const wanted = entry.type === 'page' ? belowParent(entry, original) : original;
    if (entry.type === 'page' && !placed.has(original)) placed.set(original, entry);
    const isTerm = entry.type === 'author' || entry.type === 'category';
    const language = languages.get(entry.id) ?? site.locale;
    if (!isTerm && language !== defaultLocale) entry.language = language;
    const path = shortPath({ ...entry, slug: wanted });
    // An author or a category that the dataset already has is the same one.
    if (isTerm && path && !slugs.has(entry.id) && slugs.has(taken.get(path) ?? '')) {
      entry.id = taken.get(path) ?? entry.id;
    }
    const isFree = (path: string | undefined) =>
      path && !taken.has(path) && (site.paths.get(path) ?? entry) === entry;

    const kept = slugs.get(entry.id);
    entry.slug = kept ?? wanted;
    if (kept) continue;
    while (![shortPath(entry), newPath(entry)].every(isFree)) {
      const number = (tried.get(entry.type + wanted) ?? 1) + 1;
      tried.set(entry.type + wanted, number);
      entry.slug = numbered(wanted, number);
    }
    taken.set(shortPath(entry), entry.id);
    const note = report.at(nameOf(entry));
    if (entry.slug !== wanted) note('Renamed: the slug was taken', wanted);
    else if (wanted !== original) note('Moved with the page above it', original);
    if (redirected.has(redirectKey(newPath(entry)))) {
      note('Takes over the URL of a redirect, which has no effect while this is published');
    }
  }
}
