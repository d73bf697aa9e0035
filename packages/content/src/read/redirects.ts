import {
  carryOver,
  followRedirects,
  queryFor,
  withoutQuery,
  type Destination,
  type RedirectSource,
  type Routable,
  type StoredRedirect,
} from '@repo/core';
import {
  defaultLocale,
  documentAt,
  documentsAt,
  folderOf,
  groq,
  hasPattern,
  inLocale,
  isFixedPath,
  localeOfPath,
  localePath,
  pageRoutes,
  pathOf,
  routes,
  shortPathAt,
  type Address,
} from '@repo/site';
import { origin } from '../origin.ts';
import { markdownPath } from '../outputs/markdown-route.ts';
import { isPaged, routePath } from '../outputs/sitemap-routes.ts';
import type { ContentLocals } from './locals.ts';

const atAddress = `*[_type == $type && slug.current == $slug && (!$translated || ${inLocale})]`;

const paramsOf = (found: Address) => ({ ...found, translated: routes[found.type].translated });

/** The ids of the page routes that are at this very path, or that show its type of document. */
function routesAt(path: string): string[] {
  const type = documentAt(path)?.type;
  const isAt = (id: string) => localePath(localeOfPath(path), routePath(id)) === path;
  const own = pageRoutes.filter(isAt);
  if (own.length > 0 || !type) return own;
  return pageRoutes.filter((id) => routePath(id) === `${folderOf(type)}/[slug]`);
}

/** Whether the site has this document. */
export async function exists({ stored, known }: ContentLocals, found: Address): Promise<boolean> {
  if (!routes[found.type].base && known.lacks(found.slug)) return false;
  return !!(await stored(`count(${atAddress}) > 0`, paramsOf(found)));
}

/** What `pathOf` needs of a document. */
export async function targetAt({ stored }: ContentLocals, found: Address) {
  return (await stored(`${atAddress}[0]{ ${groq.target} }`, paramsOf(found))) as Routable | null;
}

async function liveAt(locals: ContentLocals, path: string): Promise<Address | undefined> {
  for (const found of documentsAt(path)) if (await exists(locals, found)) return found;
}

async function isLive(locals: ContentLocals, path: string): Promise<boolean> {
  if (isFixedPath(path) || routesAt(path).some((id) => !id.includes('slug]'))) return true;
  return !!(await liveAt(locals, path));
}

/** A redirect's target with the segments that its document has now, which spares a second redirect. */
async function withSegments(locals: ContentLocals, to: string): Promise<string> {
  const [path = '', rest = ''] = to.split(/([?#].*)/s);
  const found = shortPathAt(path) && (await liveAt(locals, path));
  if (!found || !hasPattern(found.type)) return to;
  return (pathOf(await targetAt(locals, found), found.locale) ?? path) + rest;
}

/** A document's Markdown and a list's later pages move with it, if its new path has them too. */
function withEnding({ to, ending }: Destination): string {
  const [path = '', rest = ''] = to.split(/([?#].*)/s);
  if (!ending || !to.startsWith('/')) return to;
  if (ending === '.md') {
    const isHome = path === localePath(localeOfPath(path));
    return isHome || documentAt(path) ? markdownPath(path) + rest : to;
  }
  return routesAt(path).some(isPaged) ? path + ending + rest : to;
}

/** Where the editors' redirects lead from a path and its query. Undefined if nowhere, or round in a loop. */
export async function destinationOf(
  locals: ContentLocals,
  address: string,
  options?: Pick<RedirectSource, 'onlyByQuery'>,
): Promise<Destination | undefined> {
  const end = await followRedirects(address, {
    ...options,
    siteUrl: origin,
    find: async (params) =>
      (await locals.known.redirects(params)) ??
      ((await locals.stored(queryFor(params), params)) as StoredRedirect[]),
    isLive: (path) => isLive(locals, path),
    mayExist: (path) => !documentAt(path) || path.includes('.'),
    shorten: shortPathAt,
  });
  if (!end || end === 'loop') return;
  return { ...end, to: withEnding({ ...end, to: await withSegments(locals, end.to) }) };
}

/** The default language has no prefix, though people type one. Undefined unless something is there without it. */
export async function withoutPrefix(
  locals: ContentLocals,
  address: string,
): Promise<Destination | undefined> {
  const [, first, ...segments] = withoutQuery(address).split('/');
  if (first !== defaultLocale) return;
  // Two slashes at the start would name another host.
  const path = `/${segments.filter(Boolean).join('/')}`;
  const to = carryOver(path, address);
  const page = path.replace(/(.)(\.md|\/page\/\d+)$/, '$1');
  return (await isLive(locals, page)) ? { to, permanent: true } : destinationOf(locals, to);
}
