import { fileEndings } from '@repo/core';
import { patternOf } from '@repo/core/route-ids';
import type { RouteTable } from './check-routes.ts';

/**
 * The paths whose last part may have a dot and yet be a page, as `/account/jane.doe` is: those of the
 * routes that end in a parameter, and show no document. Undefined if the site has none.
 */
export function dottedPaths({
  routes,
  localeIds,
  pageRoutes = [],
}: RouteTable): RegExp | undefined {
  const ofDocuments = Object.values(routes).map(({ base }) => `${base}/[^/]+`);
  const patterns = pageRoutes
    // If a matcher turns the path down, the router's 404 loads it in full.
    .flatMap((id) => patternOf(id.replace(/(?<=\/\[[\w-]+)=[\w-]+/g, '')) ?? [])
    .filter((each) => /^\/(?!studio\b).*[+?]$/.test(each) && !ofDocuments.includes(each));
  if (patterns.length === 0) return;
  const isNoFile = `(?!.*\\.(${fileEndings})$)`;
  return new RegExp(`^${isNoFile}(/(${localeIds.join('|')}))?(${patterns.join('|')})$`, 'i');
}
