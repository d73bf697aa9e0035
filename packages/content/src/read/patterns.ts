// A document with a `pattern` is found by its slug alone. The rest of its URL is checked here.
import { decodePath, routeQuestion, type Routable } from '@repo/core';
import { standInFor } from '@repo/isr';
import { documentAt, folderOf, hasPattern, pathOf, routedTypes, routePathOf } from '@repo/site';
import type { RequestEvent } from '@sveltejs/kit';
import { routePath } from '../outputs/sitemap-routes.ts';
import type { ContentLocals } from './locals.ts';
import { exists } from './redirects.ts';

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
const patterned = routedTypes.filter(hasPattern).map((type) => `${folderOf(type)}/[slug]`);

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
  const isRerouted = patterned.some((each) => routePath(event.route.id ?? '').startsWith(each));
  locals.dependencies.hasFailed ||= isFree !== isRerouted;
}
