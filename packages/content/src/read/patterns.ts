// A document with a `pattern` is found by its slug alone. The rest of its URL is checked here.
import { decodePath, routeQuestion, type Routable } from '@repo/core';
import { standInFor } from '@repo/isr';
import {
  documentAt,
  folderOf,
  guardedPaths,
  hasPattern,
  isGuarded,
  pathOf,
  routedTypes,
  routePathOf,
} from '@repo/site';
import type { RequestEvent } from '@sveltejs/kit';
import { routePath } from '../outputs/sitemap-routes.ts';
import type { ContentLocals } from './locals.ts';
import { exists, targetAt } from './redirects.ts';

/** The right path, for one at or below a document's that has other segments than the document. */
export function insteadOfSegments(
  path: string,
  document: Routable,
  locale: ContentLocals['locale'],
): string | undefined {
  const own = pathOf(document, locale) ?? '';
  const [asked, route] = [routePathOf(path).split('/'), routePathOf(own).split('/')];
  // Another route, such as `/print/[slug]`, may show the document too.
  if (route.some((segment, at) => decodePath(segment) !== decodePath(asked[at] ?? ''))) return;
  const right = [own, ...asked.slice(route.length)].join('/');
  return decodePath(right) === decodePath(path) ? undefined : right;
}

const atTop = routedTypes.filter((type) => !folderOf(type));
const patterned = routedTypes.filter(hasPattern);
const ownRoute = (type: (typeof patterned)[number]) => `${folderOf(type)}/[slug]`;
const typeAt = (route: string) => patterned.find((type) => route.startsWith(ownRoute(type)));

/**
 * A guard on one town does not know its documents under another's name, and an action or an endpoint
 * may never call `findDocument`. This gives the guarded path that such a request stands for.
 */
export async function guardedInstead(
  locals: ContentLocals,
  event: RequestEvent,
  isRead: boolean,
): Promise<string | undefined> {
  if (guardedPaths.length === 0 || event.isRemoteRequest) return;
  const route = routePath(event.route.id ?? '');
  const type = typeAt(route);
  // The page's own load checks its segments, with no request more.
  if (!type || (isRead && route === ownRoute(type))) return;
  const { locale } = locals;
  const document = await targetAt(locals, { type, slug: event.params.slug ?? '', locale });
  const right = document && insteadOfSegments(event.url.pathname, document, locale);
  if (!right || !isGuarded(right)) return;
  standInFor(event).hasAnswered = true;
  return right;
}

/** Under an empty `base`, a page beats a pattern. This answers `reroute`, which asks if one is there. */
export async function settleRoute(
  locals: ContentLocals,
  event: RequestEvent,
): Promise<Response | undefined> {
  if (patterned.length === 0) return;
  const isQuestion = event.url.pathname.endsWith(routeQuestion);
  const path = event.url.pathname.slice(0, isQuestion ? -routeQuestion.length : undefined);
  const page = atTop.map((type) => documentAt(path, type)).find(Boolean);
  if (!page || routePathOf(path) === path) return;

  // Also for the path itself, whose response is then purged when the page comes or goes.
  const isFree = !(await exists(locals, page));
  if (isQuestion) {
    standInFor(event).hasAnswered = true;
    return new Response(String(isFree));
  }
  // If `reroute` got another answer, or none, what it chose must not be kept.
  const isRerouted = Boolean(typeAt(routePath(event.route.id ?? '')));
  locals.dependencies.hasFailed ||= isFree !== isRerouted;
}
