import type { SanityClient } from '@sanity/client';
import { validatePreviewUrl } from '@sanity/preview-url-secret';
import type { RequestEvent } from '@sveltejs/kit';
import {
  bypassCookie,
  cookieHeaders,
  hasBypassCookie,
  sessionCookie,
  studioCookie,
} from './cookies.ts';
import { changeEvents } from './events.ts';
import { frameHeader } from './frame-header.ts';
import { localPath } from './local-path.ts';
import { refusal } from './refusal.ts';
import {
  decodeSession,
  encodeSession,
  sessionSeconds,
  toPerspective,
  type Session,
} from './session.ts';
import { createSharing } from './sharing.ts';

export interface PreviewOptions {
  /** Checks the Studio's secret, for which it needs a token. */
  client: SanityClient;
  /** Signs the cookie. Without it, preview is off. */
  secret?: string;
  /** On Vercel, the token with which a request skips the cache. */
  bypassToken?: string;
  siteUrl: string;
}

/** Someone who may see drafts. */
export interface Viewer {
  perspective: string[];
  /** False for someone who came by a share link. */
  isEditor: boolean;
}

type Request = Pick<RequestEvent, 'cookies' | 'request' | 'url'>;

const noStore: [string, string] = ['cache-control', 'private, no-store'];

function redirect(target: string | null | undefined, headers: [string, string][]): Response {
  return new Response(null, {
    status: 307,
    headers: [['location', localPath(target)], noStore, ...headers],
  });
}

/** Whether a request is from a frame of the Studio. The only image that is a draft is in a pane. */
function isFromStudio({ request: { headers } }: Request): boolean {
  const destination = headers.get('sec-fetch-dest');
  return headers.has(frameHeader) || destination === 'iframe' || destination === 'image';
}

/** A tab's banner says that it shows drafts, whatever Presentation was switched to. */
function forTabs(session: Session): Session {
  return session.perspective[0] === 'published' ? { ...session, perspective: ['drafts'] } : session;
}

/** Preview sessions: who has one, and the handlers of the routes under /api/preview. */
export function createPreview({ client, secret = '', bypassToken, siteUrl }: PreviewOptions) {
  const sharing = createSharing(client, secret);

  async function sessionIn(
    name: string,
    { cookies, request }: Request,
  ): Promise<Session | 'ended' | undefined> {
    // Vercel stores the answer to these two kinds of request for everyone.
    if (!secret || request.headers.has('x-prerender-revalidate')) return;
    if (bypassToken && !hasBypassCookie(request.headers.get('cookie'), bypassToken)) return;
    const session = decodeSession(cookies.get(name) ?? '', secret);
    if (!session) return;
    const isOver =
      session.expires < Date.now() || (session.share && !(await sharing.isOn(session.share)));
    return isOver ? 'ended' : session;
  }

  async function sessionOf(event: Request): Promise<Session | 'ended' | undefined> {
    const studios = isFromStudio(event) ? await sessionIn(studioCookie, event) : undefined;
    return typeof studios === 'object'
      ? studios
      : ((await sessionIn(sessionCookie, event)) ?? studios);
  }

  function headersFor(session: Session, isStudios: boolean): [string, string][] {
    const values = {
      [sessionCookie]: encodeSession(forTabs(session), secret),
      ...(isStudios && !session.share && { [studioCookie]: encodeSession(session, secret) }),
      [bypassCookie]: bypassToken,
    };
    return cookieHeaders(values, siteUrl, session.isCrossSite);
  }

  const unauthorized = () => new Response(null, { status: 401, headers: [noStore] });

  return {
    /** Who is previewing. Someone whose session has `ended` sees the published site. */
    async viewerOf(event: Request): Promise<Viewer | 'ended' | undefined> {
      const session = await sessionOf(event);
      if (typeof session !== 'object') return session;
      // Two frames share one cookie, so each says what it shows.
      const own = session.share ? 'session' : (event.request.headers.get(frameHeader) ?? 'session');
      const perspective = own === 'session' ? session.perspective : toPerspective(own);
      return { perspective, isEditor: !session.share };
    },

    async enter(event: Request): Promise<Response> {
      const { url } = event;
      const { headers } = event.request;
      if (!secret || !client.config().token) {
        const needed =
          'PREVIEW_SECRET and SANITY_API_READ_TOKEN, and on Vercel the BYPASS_TOKEN that the site was built with';
        return refusal(401, 'Preview is off', `To turn it on, set ${needed}.`);
      }
      // Given no secret, the library logs the client, token and all.
      const given = url.searchParams.get('sanity-preview-secret');
      // Asked first, so that a link that is turned off meanwhile cannot pass for an editor's.
      const share = given ? await sharing.identify(given) : undefined;
      const result = given ? await validatePreviewUrl(client, url.href) : undefined;
      if (!result?.isValid) {
        const advice = 'Open the preview from the Studio again, or ask for a new link.';
        return refusal(
          401,
          'This preview link does not work',
          `It is wrong or has expired. ${advice}`,
        );
      }

      const session = {
        expires: Date.now() + sessionSeconds * 1000,
        share,
        perspective: toPerspective(result.studioPreviewPerspective),
        // With `framed`, the Studio is on this site but itself inside another.
        isCrossSite:
          headers.get('sec-fetch-dest') === 'iframe' &&
          (headers.get('sec-fetch-site') === 'cross-site' || url.searchParams.has('framed')),
      };
      return redirect(result.redirectTo, headersFor(session, isFromStudio(event)));
    },

    /** Ends the tabs' session. That of the Studio's frames goes on, unless one of them asks. */
    exit(event: Request): Response {
      const studios = decodeSession(event.cookies.get(studioCookie) ?? '', secret);
      const goesOn = studios && studios.expires > Date.now() && !isFromStudio(event);
      const values = {
        [sessionCookie]: undefined,
        ...(!goesOn && { [studioCookie]: undefined, [bypassCookie]: undefined }),
      };
      return redirect(event.url.searchParams.get('redirect'), cookieHeaders(values, siteUrl));
    },

    /** Switches a session between drafts and published content. */
    async switchPerspective(event: Request): Promise<Response> {
      const session = await sessionOf(event);
      if (typeof session !== 'object') return unauthorized();
      const perspective = toPerspective(event.url.searchParams.get('perspective'));
      const isStudios = isFromStudio(event) && !session.share;
      const switched = { ...session, perspective };
      const values = isStudios
        ? { [studioCookie]: encodeSession(switched, secret) }
        : { [sessionCookie]: encodeSession(forTabs(switched), secret) };
      const headers = [noStore, ...cookieHeaders(values, siteUrl, session.isCrossSite)];
      return new Response(null, { status: 204, headers });
    },

    async events(event: Request): Promise<Response> {
      // An EventSource can send no header, and all sessions hear the same.
      for (const name of [studioCookie, sessionCookie]) {
        if (typeof (await sessionIn(name, event)) === 'object') return changeEvents(client);
      }
      // 204 tells a browser not to connect again.
      return new Response(null, { status: 204, headers: [noStore] });
    },
  };
}
