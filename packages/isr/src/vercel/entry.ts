// Runs in front of each function that Vercel's cache calls.
import { hasBypassCookie } from '@repo/preview/cookies';
import { nobody } from '../host.ts';

interface App {
  fetch(request: Request): Promise<Response>;
}

/** Tells the app that its answer will be stored. A visitor who sends it only gets no streaming. */
export const fillHeader = 'x-cache-fill';

/**
 * Vercel may fill its cache with the cookies of whoever comes first, and store a `Set-Cookie`. So the
 * app is asked with no headers, as on Node, and sets no cookie.
 */
export function anonymously(app: App): App {
  return {
    async fetch(request) {
      const { url, method, headers } = request;
      const token = process.env.BYPASS_TOKEN;
      const isBypass =
        token &&
        !headers.has('x-prerender-revalidate') &&
        hasBypassCookie(headers.get('cookie'), token);
      // adapter-vercel adds this name to the URL of each cached route, and removes a visitor's own.
      if (isBypass || !new URL(url).searchParams.has('__pathname')) return app.fetch(request);

      const sent = { [fillHeader]: '1', 'x-forwarded-for': nobody };
      const response = await app.fetch(new Request(url, { method, headers: sent }));
      if (response.headers.has('set-cookie')) response.headers.delete('set-cookie');
      return response;
    },
  };
}
