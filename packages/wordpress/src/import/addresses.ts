import { decodePath, maxSlugLength, pathOf, slugify, slugProblem } from '@repo/schema';
import type { Existing } from './dataset.ts';
import type { Entry } from './entries.ts';
import type { OldSite } from './old-site.ts';
import type { Report } from './report.ts';

/** An entry's path on the new site. */
export function newPath({ type, slug }: Pick<Entry, 'type' | 'slug'>): string | undefined {
  return pathOf({ _type: type, slug });
}

/** How the report names an entry. */
export function nameOf(entry: Entry): string {
  return decodePath(newPath(entry) ?? entry.title);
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

/** Gives each entry a valid slug that nothing else has. One that was imported before keeps its own. */
export function assignSlugs(site: OldSite, existing: Existing[], report: Report): void {
  const slugs = new Map(existing.map(({ id, slug }) => [id, slug]));
  const taken = new Map(existing.map((document) => [pathOf(document), document.id]));
  const tried = new Map<string, number>();
  const entries = [...site.survey.entries.values()].sort((a, b) => +b.isPublic - +a.isPublic);

  // All at once, as a page's depends on what its parents were called in WordPress.
  for (const [entry, wanted] of entries.map((each) => [each, wantedSlug(each, site)] as const)) {
    const isTerm = entry.type === 'author' || entry.type === 'category';
    const path = newPath({ ...entry, slug: wanted });
    // An author or a category that the dataset already has is the same one.
    if (isTerm && path && !slugs.has(entry.id) && slugs.has(taken.get(path) ?? '')) {
      entry.id = taken.get(path) ?? entry.id;
    }
    const isFree = (path: string | undefined) =>
      path && !taken.has(path) && (site.paths.get(path) ?? entry) === entry;

    const kept = slugs.get(entry.id);
    entry.slug = kept ?? wanted;
    if (kept) continue;
    while (!isFree(newPath(entry))) {
      const number = (tried.get(entry.type + wanted) ?? 1) + 1;
      tried.set(entry.type + wanted, number);
      entry.slug = numbered(wanted, number);
    }
    taken.set(newPath(entry), entry.id);
    if (entry.slug !== wanted) report.at(nameOf(entry))('Renamed: the slug was taken', wanted);
  }
}
