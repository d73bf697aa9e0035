// What is wrong with a redirect, in words for an editor.
import { decodePath } from './encoding.ts';
import { parseAddress } from './parse-address.ts';
import { spellingsOf, squeeze, type StoredRedirect } from './redirect-lookup.ts';
import {
  followRedirects,
  isFolder,
  maxFolderDepth,
  withoutQuery,
  type RedirectSource,
} from './redirects.ts';

const starRule = 'A * can only be the whole last part of a URL, as in /news/*.';
const hasStrayStar = (address: string) => /\*(?!$)|[^/]\*/.test(withoutQuery(address));

/** A path as people read it, if that means the same. */
export function readablePath(path: string): string {
  const plain = decodePath(path);
  return /%2F/i.test(path) || /[%?#\\\s\p{C}]/u.test(plain) ? path : plain;
}

/** Why a redirect's `from` would never match a request. */
export function fromProblem(from: string, siteUrl: string): string | undefined {
  const path = parseAddress(from, siteUrl) ?? '';
  if (!/^\/[^?#]+$/.test(path))
    return 'Use a path on this site, with no ? or #, such as /old-page.';
  if (hasStrayStar(path)) return starRule;
  if (isFolder(path) && path.split('/').length - 2 > maxFolderDepth)
    return `A folder can be at most ${maxFolderDepth} levels deep.`;
  const isFound = spellingsOf(path, siteUrl).includes(squeeze(from).toLowerCase());
  if (!isFound) return `Write this as ${readablePath(path)}.`;
}

/** Why a redirect's target leads nowhere. */
export function toProblem({ from, to }: StoredRedirect, siteUrl: string): string | undefined {
  const target = parseAddress(to, siteUrl);
  if (!target) return 'Use a path, or an http or https URL.';
  if (isFolder(parseAddress(from, siteUrl) ?? ''))
    return hasStrayStar(target) ? starRule : undefined;
  if (isFolder(target)) return 'This can end in /* only if the old URL does.';
}

/** Whether a redirect would, with the others that `find` gives, send visitors round in a loop. */
export async function closesLoop(
  redirect: StoredRedirect,
  { siteUrl, find }: Pick<RedirectSource, 'siteUrl' | 'find'>,
): Promise<boolean> {
  const from = parseAddress(redirect.from, siteUrl);
  if (!from) return false;
  const end = await followRedirects(from.replace(/\*$/, 'any-page'), {
    siteUrl,
    find: async (params) => [{ ...redirect, from }, (await find(params)) ?? []].flat(),
    isLive: async () => false,
  });
  return end === 'loop';
}
