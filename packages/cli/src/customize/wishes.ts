import type { Draft } from '../edit/draft.ts';
import { recordFile, recordOf, type SiteRecord, type Wishes } from '../site/record.ts';

/** What `pnpm customize` has done to this site so far. */
export function recordedWishes(draft: Draft): Wishes {
  return (draft.has(recordFile) && draft.parse<SiteRecord>(recordFile, JSON.parse).wishes) || {};
}

/** Adds to the site's record. The order is fixed, so the same choices give the same file. */
export function recordWishes(draft: Draft, wishes: Wishes): void {
  const record = draft.parse<SiteRecord>(recordFile, JSON.parse);
  const { wishes: old = {} } = record;
  const without = [...new Set([...(old.without ?? []), ...(wishes.without ?? [])])].toSorted();
  const all: Wishes = {
    name: wishes.name ?? old.name,
    locales: wishes.locales ?? old.locales,
    ownWording: old.ownWording,
    timeZone: wishes.timeZone ?? old.timeZone,
    studioLocale: wishes.studioLocale ?? old.studioLocale,
    studioPackage: wishes.studioLocale ? wishes.studioPackage : old.studioPackage,
    without: without.length > 0 ? without : undefined,
  };
  if (JSON.stringify(all) === JSON.stringify(old)) return;
  draft.changes.set(recordFile, recordOf({ ...record, wishes: all }));
}
