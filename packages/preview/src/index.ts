import type { SanityClient } from '@sanity/client';
import { validatePreviewUrl } from '@sanity/preview-url-secret';
import { error, redirect, type RequestEvent } from '@sveltejs/kit';
import { localPath } from './local-path.ts';
import { createSession, isSame, isValidSession, sessionSeconds } from './session.ts';

export interface PreviewOptions {
  /** Checks the Studio's secret, for which it needs a token. */
  client: SanityClient;
  /** Signs the cookie. Without it, preview is off. */
  secret?: string;
  /** On Vercel, the token with which a request skips the cache. */
  bypassToken?: string;
  siteUrl: string;
}

const sessionCookie = 'preview';
const bypassCookie = '__prerender_bypass';

/** Preview sessions: who has one, and the two routes that start and end them. */
export function createPreview({ client, secret, bypassToken, siteUrl }: PreviewOptions) {
  const cookieOptions = {
    path: '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: siteUrl.startsWith('https:'),
  } as const;

  return {
    /** Whether this request may see drafts. */
    isActive({ cookies, request }: RequestEvent): boolean {
      // Vercel stores the answer to these for everyone.
      if (request.headers.has('x-prerender-revalidate')) return false;
      if (bypassToken && !isSame(cookies.get(bypassCookie) ?? '', bypassToken)) return false;
      return !!secret && isValidSession(cookies.get(sessionCookie) ?? '', secret);
    },

    async enter({ url, cookies }: RequestEvent): Promise<never> {
      if (!secret || !client.config().token) {
        error(401, 'Preview is off. Set PREVIEW_SECRET and SANITY_API_READ_TOKEN.');
      }
      // Given no secret, the library logs the client, token and all.
      const result = url.searchParams.get('sanity-preview-secret')
        ? await validatePreviewUrl(client, url.href)
        : undefined;
      if (!result?.isValid) error(401, 'This link has expired. Open the preview from the Studio.');

      const options = { ...cookieOptions, maxAge: sessionSeconds };
      cookies.set(sessionCookie, createSession(secret), options);
      if (bypassToken) cookies.set(bypassCookie, bypassToken, options);
      redirect(307, localPath(result.redirectTo));
    },

    exit({ url, cookies }: RequestEvent): never {
      cookies.delete(sessionCookie, cookieOptions);
      cookies.delete(bypassCookie, cookieOptions);
      redirect(307, localPath(url.searchParams.get('redirect')));
    },
  };
}
