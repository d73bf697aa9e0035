import { checksOrigin, isSlashRedirect } from '@repo/core/sveltekit';
import type { RequestEvent } from '@sveltejs/kit';
import type { Handle } from '@sveltejs/kit/hooks';

export interface CsrfOptions {
  /** Other origins whose forms may post to any route, such as `https://checkout.example.com`. */
  trustedOrigins?: string[];
  /** The ids of routes that take a form from anywhere, and check the sender themselves. */
  exemptRoutes?: string[];
}

/** What a page on another site can send without a preflight. An empty type counts. */
const formType =
  /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/(plain|ping)|application\/x-sveltekit-formdata|)\s*(;|$)/i;

function csrfRefusal(event: RequestEvent, options: CsrfOptions): Response | undefined {
  const { trustedOrigins = [], exemptRoutes = [] } = options;
  const { method, headers } = event.request;
  const isForm =
    /^(POST|PUT|PATCH|DELETE)$/.test(method) && formType.test(headers.get('content-type') ?? '');
  // SvelteKit checks remote functions itself, and everything if its own check is on.
  if (!isForm || event.isRemoteRequest || checksOrigin()) return;
  if ([event.url.origin, ...trustedOrigins].includes(headers.get('origin') ?? '')) return;
  if (event.route.id && exemptRoutes.includes(event.route.id)) return;

  const message = `Cross-site ${method} form submissions are forbidden`;
  return headers.get('accept') === 'application/json'
    ? Response.json({ message }, { status: 403 })
    : new Response(message, { status: 403 });
}

/** SvelteKit's CSRF check, but with routes that are exempt, and in development too. */
export function csrf(options: CsrfOptions = {}): Handle {
  const wrong = options.trustedOrigins?.find((origin) => URL.parse(origin)?.origin !== origin);
  if (wrong !== undefined) {
    throw new Error(
      `"${wrong}" is not an origin. Write one like https://example.com, with no path.`,
    );
  }
  return ({ event, resolve }) => csrfRefusal(event, options) ?? resolve(event);
}

function slashRefusal({ url, route, isRemoteRequest }: RequestEvent): Response | undefined {
  if (!route.id || isRemoteRequest || url.pathname === '/' || !url.pathname.endsWith('/')) return;
  // Relative, because `//host/` without its last slash would name another site.
  const location = `../${url.pathname.split('/').at(-2)}${url.search}`;
  return new Response(null, { status: 308, headers: { location } });
}

const asking = 'x-asks-for-slash';

/**
 * The 403 or the 308 that SvelteKit gives by default, for routes with `trailingSlash = 'ignore'`, which lets a proxy's URLs keep their slash.
 * A route with `'always'` keeps its own, and only SvelteKit knows which those are: it is asked.
 */
export async function refusalOf(
  event: RequestEvent,
  options: CsrfOptions,
): Promise<Response | undefined> {
  if (event.isSubRequest && event.request.headers.has(asking)) return new Response();
  const refusal = csrfRefusal(event, options);
  const redirect = refusal ? undefined : slashRefusal(event);
  if (!redirect) return refusal;
  const url = event.url.origin + event.url.pathname.slice(0, -1);
  const answer = await event.fetch(url, { method: 'OPTIONS', headers: { [asking]: '1' } });
  return isSlashRedirect(answer) ? undefined : redirect;
}
