import { followRedirects, indexRedirects, withoutQuery } from '@repo/core';
import { isObject } from '@repo/core/json';
import {
  documentAt,
  home,
  isFixedPath,
  localeIds,
  settingsId,
  shortPathAt,
  shortPathOf,
} from '@repo/site';
import type { Content, Stored } from './findings.ts';

/** What a visitor finds at a path. With no `page`, something other than a document answers. */
export type End =
  { isLive: true; page?: Stored } | { isLive: false; isLoop?: boolean; draft?: Stored };

function byPath(documents: Stored[]): Map<string | undefined, Stored> {
  return new Map(documents.flatMap((each) => localeIds.map((id) => [shortPathOf(each, id), each])));
}

/** A document is found under any of its pattern's segments. */
const findIn = (documents: ReturnType<typeof byPath>, path: string) =>
  documents.get(path) ?? documents.get(shortPathAt(path) ?? path);

/** The site's URLs, as far as its content and its route table tell. */
export function addressesOf({ published, unpublished, hidden, siteUrl }: Content) {
  const [pages, drafts] = [byPath(published), byPath([...unpublished, ...hidden])];
  const find = indexRedirects(published.filter(({ _type }) => _type === 'redirect'));
  const homeIds = localeIds.map((locale) => {
    const reference = published.find(({ _id }) => _id === settingsId(locale))?.[home.field];
    return isObject(reference) && reference._ref;
  });

  /** A page's Markdown and a list's later pages count as the page. */
  const pageAt = (path: string) =>
    findIn(pages, path) ?? findIn(pages, path.replace(/(\.md|\/page\/\d+)$/, ''));
  const isLive = async (path: string) => isFixedPath(path) || pageAt(path) !== undefined;
  /** Files, and routes of the site's own, are not known here. */
  const mayExist = (path: string) => !documentAt(path) || /\.\w+$/.test(path);

  async function follow(address: string): Promise<End> {
    const first = withoutQuery(address);
    const source = {
      siteUrl,
      isLive,
      mayExist,
      shorten: shortPathAt,
      onlyByQuery: await isLive(first),
      find: async (...args: Parameters<typeof find>) => find(...args),
    };
    const end = await followRedirects(address, source);
    if (end === 'loop') return { isLive: false, isLoop: true };
    const path = end ? withoutQuery(end.to) : first;
    if (!path.startsWith('/') || (await isLive(path)) || mayExist(path)) {
      return { isLive: true, page: pageAt(path) };
    }
    return { isLive: false, draft: findIn(drafts, path) };
  }

  const ends = new Map<string, Promise<End>>();
  return {
    isHome: ({ _id }: Stored): boolean => homeIds.includes(_id),
    /** Where a path from `parseAddress` ends, after any redirects. */
    endOf(address: string): Promise<End> {
      const end = ends.get(address) ?? follow(address);
      ends.set(address, end);
      return end;
    },
  };
}

export type Addresses = ReturnType<typeof addressesOf>;
