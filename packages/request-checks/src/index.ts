import type { RequestEvent } from '@sveltejs/kit';
import type { Handle } from '@sveltejs/kit/hooks';

/** What a page on another site can send without a preflight. An empty type counts. */
const formType =
  /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/(plain|ping)|application\/x-sveltekit-formdata|)\s*(;|$)/i;

/**
 * SvelteKit answers its CSRF 403 and its trailing-slash 308 before any hook, which would block
 * a proxy's forms and loop on its URLs. The app turns both off, and this gives the same answers.
 */
export function kitRefusal(
  { request, url, route }: RequestEvent,
  dev = false,
): Response | undefined {
  const { method, headers } = request;
  const isForm =
    /^(POST|PUT|PATCH|DELETE)$/.test(method) && formType.test(headers.get('content-type') ?? '');
  if (isForm && !dev && headers.get('origin') !== url.origin) {
    const message = `Cross-site ${method} form submissions are forbidden`;
    return headers.get('accept') === 'application/json'
      ? Response.json({ message }, { status: 403 })
      : new Response(message, { status: 403 });
  }
  if (route.id && url.pathname !== '/' && url.pathname.endsWith('/')) {
    // Relative, because `//host/` without its last slash would name another site.
    const location = `../${url.pathname.split('/').at(-2)}${url.search}`;
    return new Response(null, { status: 308, headers: { location } });
  }
}

/** The hook that makes both checks. Like SvelteKit, it allows cross-site forms in development. */
export function requestChecks({ dev }: { dev?: boolean } = {}): Handle {
  return ({ event, resolve }) =>
    (!event.isRemoteRequest && kitRefusal(event, dev)) || resolve(event);
}
