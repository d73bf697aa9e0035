import {
  decodePath,
  isLocale,
  maxSlugLength,
  parseAddress,
  pathOf,
  reservedSlugs,
  slugify,
} from '@repo/schema';
import type { Existing, ImportedDocument } from './dataset.ts';
import type { OldSite } from './old-site.ts';
import type { Report } from './report.ts';
import { idFor, type Entry } from './survey.ts';

const pathAt = ({ type }: Entry, slug: string): string | undefined => pathOf({ _type: type, slug });

/** How the report names an entry. */
export function nameOf(entry: Entry): string {
  return decodePath(pathAt(entry, entry.slug) ?? entry.title);
}

/** Gives each entry a valid slug that nothing else has. One that was imported before keeps its own. */
export function assignSlugs(site: OldSite, existing: Existing[], report: Report): void {
  const slugs = new Map(existing.map(({ id, slug }) => [id, slug]));
  const taken = new Map(existing.map((document) => [pathOf(document), document.id]));
  const tried = new Map<string, number>();

  for (const entry of [...site.survey.entries.values()].sort((a, b) => +b.isPublic - +a.isPublic)) {
    const wanted = slugify(decodePath(entry.slug)) || slugify(entry.title) || 'untitled';
    const isTerm = entry.type === 'author' || entry.type === 'category';
    const path = pathAt(entry, wanted);
    // An author or a category that the dataset already has is the same one.
    if (isTerm && path && !slugs.has(entry.id) && slugs.has(taken.get(path) ?? '')) {
      entry.id = taken.get(path) ?? entry.id;
    }
    const isFree = (path: string | undefined) =>
      path && !taken.has(path) && (site.paths.get(path) ?? entry) === entry;

    const kept = slugs.get(entry.id);
    entry.slug = kept ?? wanted;
    if (kept) continue;
    while (!isFree(pathAt(entry, entry.slug))) {
      const number = (tried.get(entry.type + wanted) ?? 1) + 1;
      tried.set(entry.type + wanted, number);
      entry.slug = slugify(`${[...wanted].slice(0, maxSlugLength - 8).join('')}-${number}`);
    }
    taken.set(pathAt(entry, entry.slug), entry.id);
    if (entry.slug !== wanted) report.at(nameOf(entry))('Renamed: the slug was taken', wanted);
  }
}

/** A redirect from each old path that differs from the new one. A draft's redirect is a draft. */
export function* redirectsFor(
  site: OldSite,
  existing: Existing[],
  report: Report,
): Generator<[ImportedDocument, isPublic: boolean]> {
  const base = 'http://site.invalid';
  const owners = new Map(
    existing.map((each) => [pathOf(each) ?? parseAddress(each.from, base), each.id]),
  );

  for (const entry of site.survey.entries.values()) {
    const [permalink = ''] = entry.oldUrls;
    if (entry.isPublic && !site.pathOf(permalink)) {
      report.at(nameOf(entry))('No redirect: the old address has no path of its own', permalink);
    }
  }
  for (const [from, entry] of site.paths) {
    const [to, _id] = [pathAt(entry, entry.slug), idFor('redirect', from)];
    if (from === to) continue;
    const first = from.slice(1);
    const isRoute = !first || isLocale(first) || reservedSlugs.includes(first);
    if (isRoute || (owners.get(from) ?? _id) !== _id) {
      report.at(nameOf(entry))('No redirect: this site already uses the old address', from);
    } else yield [{ _id, _type: 'redirect', from, to, permanent: true }, entry.isPublic];
  }
}
