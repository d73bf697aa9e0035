// What people call a document, and where they see it.
import { slugOf, type Routable } from '@repo/core';
import type { SanityClient, SanityDocument } from '@sanity/client';
import {
  defaultLocale,
  folderOf,
  groq,
  home,
  isFixedPath,
  isLocale,
  isRoutedType,
  localeIds,
  localePath,
  pathOf,
  settingsId,
  type Locale,
} from '../index.ts';
import { titleOf, typeOf } from '../model.ts';
import { query } from './requests.ts';

/** Its title, or else its slug. The settings go by their id. */
export function nameOf(document: SanityDocument): string {
  const type = document._type === home.settings ? undefined : typeOf(document._type);
  const title = document[(type && titleOf(type)?.name) ?? 'title'];
  return (
    (typeof title === 'string' && title) ||
    slugOf(document) ||
    document._id.replace(/^drafts\./, '')
  );
}

export const isAnnouncement = ({ _type }: Routable): boolean => _type === 'announcement';

export interface Showing {
  paths: string[];
  /** Whether it is on every page of a language, whose home page is then among the paths. */
  everywhere: boolean;
}

type Stub = Routable & { _id: string; from?: unknown };

const stub = `${groq.segments}_id, _type, slug, language, from, "isHome": _id in *[_id in $settings].${home.field}._ref`;
const usesQuery = `*[_id in $ids]{ ${stub}, "uses": *[references(^._id)][0...50]{ ${stub} } }`;

const localeOf = ({ language }: Stub): Locale => (isLocale(language) ? language : defaultLocale);

/** The language on whose every page a document is, if it is. */
const everyPageIn = (document: Stub): Locale | undefined =>
  isAnnouncement(document)
    ? localeOf(document)
    : localeIds.find((locale) => settingsId(locale) === document._id);

function pathsOf(document: Stub): string[] {
  const locale = everyPageIn(document);
  if (locale) return [localePath(locale)];
  if (document._type === 'redirect' && typeof document.from === 'string') return [document.from];
  return localeIds.flatMap((each) => pathOf(document, each) ?? []);
}

function listOf(document: Stub): string[] {
  const base = isRoutedType(document._type) && folderOf(document._type);
  return base ? [localePath(localeOf(document), base)].filter(isFixedPath) : [];
}

/** Where drafts will show: on their own pages, in their type's list, and where they are referred to. */
export async function pagesShowing(
  client: SanityClient,
  ids: string[],
  perspective: 'drafts' | 'published' = 'drafts',
): Promise<Map<string, Showing>> {
  const found = await query<(Stub & { uses: Stub[] })[]>(
    client,
    usesQuery,
    { ids, settings: localeIds.map(settingsId) },
    perspective,
  );
  return new Map(
    found.map((document) => {
      // A menu entry does not put a page's content on every page.
      const uses = document.uses.filter((use) => !pathOf(document) || !everyPageIn(use));
      const paths = [...pathsOf(document), ...listOf(document), ...uses.flatMap(pathsOf)];
      const everywhere = [document, ...uses].some(everyPageIn);
      return [document._id, { paths: [...new Set(paths)], everywhere }];
    }),
  );
}
