import { followRedirects, redirectsQuery, type Destination, type StoredRedirect } from '@repo/core';
import {
  defaultLocale,
  documentAt,
  inLocale,
  isFixedPath,
  localeOfPath,
  localePath,
  pageRoutes,
  routes,
} from '@repo/site';
import { origin } from '../origin.ts';
import { markdownPath } from '../outputs/markdown-route.ts';
import { isPaged, routePath } from '../outputs/sitemap-routes.ts';
import type { ContentLocals } from './locals.ts';

const isLiveQuery = `count(*[_type == $type && slug.current == $slug && (!$translated || ${inLocale})]) > 0`;

/** The ids of the page routes that are at this very path, or that show its type of document. */
function routesAt(path: string): string[] {
  const type = documentAt(path)?.type;
  const isAt = (id: string) => localePath(localeOfPath(path), routePath(id)) === path;
  const own = pageRoutes.filter(isAt);
  if (own.length > 0 || !type) return own;
  return pageRoutes.filter((id) => routePath(id) === `${routes[type].base}/[slug]`);
}

async function isLive({ stored, known }: ContentLocals, path: string): Promise<boolean> {
  if (isFixedPath(path) || routesAt(path).some((id) => !id.includes('slug]'))) return true;
  const found = documentAt(path);
  if (!found) return false;
  const { base, translated } = routes[found.type];
  if (!base && known.lacks(found.slug)) return false;
  return !!(await stored(isLiveQuery, { ...found, translated }));
}

/** A document's Markdown and a list's later pages move with it, if its new path has them too. */
function withEnding({ to, ending }: Destination): string {
  const [path = '', rest = ''] = to.split(/([?#].*)/s);
  if (!ending || !to.startsWith('/')) return to;
  if (ending === '.md') {
    const isHome = path === localePath(localeOfPath(path));
    return isHome || documentAt(path) ? markdownPath(path) : to;
  }
  return routesAt(path).some(isPaged) ? path + ending + rest : to;
}

/** Where the editors' redirects lead from a path. Undefined if nowhere, or round in a loop. */
export async function destinationOf(
  locals: ContentLocals,
  path: string,
): Promise<Destination | undefined> {
  const end = await followRedirects(path, {
    siteUrl: origin,
    find: async (params) =>
      (await locals.known.redirects(params)) ??
      ((await locals.stored(redirectsQuery, params)) as StoredRedirect[]),
    isLive: (path) => isLive(locals, path),
    mayExist: (path) => !documentAt(path) || path.includes('.'),
  });
  return end && end !== 'loop' ? { ...end, to: withEnding(end) } : undefined;
}

/** The default language has no prefix, though people type one. Undefined unless something is there without it. */
export async function withoutPrefix(
  locals: ContentLocals,
  path: string,
): Promise<Destination | undefined> {
  const [, first, ...segments] = path.split('/');
  if (first !== defaultLocale) return;
  // Two slashes at the start would name another host.
  const to = `/${segments.filter(Boolean).join('/')}`;
  const page = to.replace(/(.)(\.md|\/page\/\d+)$/, '$1');
  return (await isLive(locals, page)) ? { to, permanent: true } : destinationOf(locals, to);
}
