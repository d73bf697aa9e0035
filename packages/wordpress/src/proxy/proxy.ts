import { decodePath } from '@repo/core';
import { dataErrors, dataForFullLoad } from '@repo/core/sveltekit';
import type { RequestEvent } from '@sveltejs/kit';
import type { Handle } from '@sveltejs/kit/hooks';
import { forward } from './forward.ts';
import type { Settings } from './options.ts';
import { atWordpress } from './request.ts';
import { createRewrite } from './rewrite.ts';

/** The 403 or the 308 with which the app would refuse a request. */
export type RefusalOf = (event: RequestEvent) => Promise<Response | undefined>;

/** These go straight to WordPress, and cost no query. */
const onlyWordpress =
  /^\/(wp-(admin|content|includes|json)(\/|$)|wp-[\w-]+\.(php|xml|xsl)$|xmlrpc\.php$)/;
const asset = /\/wp-(content|includes)\//;

export const noStudio =
  "WordPress's scripts run on this origin, where they could use an editor's login, so with a Sanity project it has no Studio. " +
  'Deploy the Studio elsewhere and set PUBLIC_SANITY_STUDIO_URL (see docs/wordpress.md).';

const normalize = (path: string): string => decodePath(path).replace(/\/$/, '');

/** Whether our answer says that we have nothing here, or nothing that takes this form. */
async function isMissing(
  response: Response,
  { isDataRequest, request }: RequestEvent,
): Promise<boolean> {
  if (request.bodyUsed) return false;
  if (!isDataRequest) return response.status === 404 || response.status === 405;
  return dataErrors(await response.clone().text()).some(({ status }) => status === 404);
}

/** The request as the app's own checks let it through: with no trailing slash, and as a GET if need be. */
function acceptable(event: RequestEvent, isProbe: boolean): RequestEvent {
  const url = new URL(event.url);
  url.pathname = url.pathname.replace(/\/+$/, '');
  return { ...event, url, request: isProbe ? new Request(url) : event.request };
}

/** A hook that gives WordPress all that the app does not have. What the app would refuse never runs in it. */
export function createProxy(
  settings: Settings,
  refusalOf: RefusalOf,
  closesStudio = false,
): Handle {
  const { passthroughRoutes = [], redirects = {}, proxyAssets = true } = settings;
  const moved = new Map(Object.entries(redirects).map(([from, to]) => [normalize(from), to]));
  const kept = new Set(settings.wordpressPaths?.map(normalize));
  const rewrite = createRewrite(settings);

  async function theirs(event: RequestEvent): Promise<Response> {
    const headers = { 'cache-control': 'private, no-store' };
    if (event.isDataRequest) return Response.json(dataForFullLoad, { headers });
    if (settings.isCacheFill?.(event.request)) return new Response(null, { status: 404, headers });
    if (!proxyAssets && asset.test(event.url.pathname)) {
      return new Response(null, {
        status: 307,
        headers: { location: atWordpress(event.url, settings).href },
      });
    }
    return forward(event, settings, rewrite);
  }

  return async ({ event, resolve }) => {
    const { url, request } = event;
    const path = normalize(url.pathname);
    const to = moved.get(path);
    if (to) {
      const location = to.includes('?') ? to : to.replace(/(?=#)|$/, () => url.search);
      return new Response(null, { status: 301, headers: { location } });
    }
    if (closesStudio && /^\/studio(\/|$)/.test(event.route.id ?? '')) {
      return new Response(noStudio, { status: 404, headers: { 'cache-control': 'no-store' } });
    }
    const stays = passthroughRoutes.some((prefix) =>
      `${path}/`.startsWith(`${normalize(prefix)}/`),
    );
    const isAsked = event.isSubRequest && request.method === 'OPTIONS';
    if (stays || event.isRemoteRequest || isAsked)
      return (await refusalOf(event)) ?? resolve(event);
    if (kept.has(path) || onlyWordpress.test(url.pathname)) return theirs(event);

    // A form that we would refuse must not run, so a GET finds out whose URL this is.
    const refusal = await refusalOf(event);
    const isProbe = refusal && !/^(GET|HEAD)$/.test(request.method);
    const response = await resolve(refusal ? acceptable(event, !!isProbe) : event);
    const isTheirs = isProbe ? response.status === 404 : await isMissing(response, event);
    // An old permalink goes to its new URL in one step.
    const isMoved = !isProbe && response.headers.has('location');
    if (!isTheirs && (!refusal || isMoved)) return response;
    void response.body?.cancel();
    return refusal && !isTheirs ? refusal : theirs(event);
  };
}
