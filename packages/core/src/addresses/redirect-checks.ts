// What is wrong with a redirect, in words for an editor.
import { decodePath } from './encoding.ts';
import { parseAddress } from './parse-address.ts';
import { indexRedirects, lookupOf, queryLookupOf, type StoredRedirect } from './redirect-lookup.ts';
import { paramsIn, redirectParams, splitAddress, starsIn } from './redirect-queries.ts';
import {
  followRedirects,
  isFolder,
  maxFolderDepth,
  withoutQuery,
  type RedirectSource,
} from './redirects.ts';

/** From the plugin of `hosting`. It is undefined in a command, and in a Studio that is deployed alone. */
declare const SERVES_ANY_QUERY: boolean | undefined;

const starRule = 'A * can only be the whole last part of a URL, as in /news/*.';
const hasStrayStar = (address: string) => /\*(?!$)|[^/]\*/.test(withoutQuery(address));

/** A path as people read it, if that means the same. */
export function readablePath(path: string): string {
  const plain = decodePath(path);
  return /%2F/i.test(path) || /[%?#\\\s\p{C}]/u.test(plain) ? path : plain;
}

/** Why Vercel would never show the site a request for this old URL. `extra` is the site's `extraRedirectParams`. */
export function vercelProblem(from: string, extra: readonly string[]): string | undefined {
  const [names, listed] = [[...paramsIn(from.trim()).keys()], redirectParams(extra)];
  if (names.length === 0 || names.some((name) => listed.includes(name))) return;
  return `On Vercel, an old URL's query needs one of the names ${listed.join(', ')}. A developer can add "${names[0]}" to extraRedirectParams.`;
}

/** Why a redirect's `from` would never match a request. */
export function fromProblem(
  from: string,
  siteUrl: string,
  extra: readonly string[] = [],
): string | undefined {
  const address = parseAddress(from, siteUrl) ?? '';
  const [[path, , hash], params] = [splitAddress(address), paramsIn(address)];
  if (!path.startsWith('/') || hash || (path === '/' && params.size === 0))
    return 'Use a path on this site, with no #, such as /old-page or /item.php?id=7.';
  if (hasStrayStar(path)) return starRule;
  if (isFolder(path) && path.split('/').length - 2 > maxFolderDepth)
    return `A folder can be at most ${maxFolderDepth} levels deep.`;
  if (isFolder(path) && params.size > 0) return 'A folder cannot have a query.';
  if ([...params].some(([name, value]) => !name || /\*/.test(name + value.replace(/^\*$/, ''))))
    return 'Each part of a query needs a name, and a * can only be a whole value, as in /?s=*.';

  const lookup = params.size > 0 ? queryLookupOf(address, siteUrl) : lookupOf([path], siteUrl);
  if (indexRedirects([{ from }])(lookup).length === 0)
    return `Write this as ${readablePath(path)}${params.size > 0 ? `?${params}` : ''}.`;
  // A Studio that is deployed alone cannot tell where the site runs.
  const mayBeOnVercel =
    typeof SERVES_ANY_QUERY === 'undefined' ? 'document' in globalThis : !SERVES_ANY_QUERY;
  return mayBeOnVercel ? vercelProblem(address, extra) : undefined;
}

/** Why a redirect's target leads nowhere. */
export function toProblem({ from, to }: StoredRedirect, siteUrl: string): string | undefined {
  const target = parseAddress(to, siteUrl);
  if (!target) return 'Use a path, or an http or https URL.';
  const old = parseAddress(from, siteUrl) ?? '';
  if (isFolder(old) || starsIn(paramsIn(old)).length > 0)
    return hasStrayStar(target) ? starRule : undefined;
  if (isFolder(target)) return 'This can end in /* only if the old URL has a *.';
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
