import type { SanityClient } from '@sanity/client';
import type { RequestEvent } from '@sveltejs/kit';
import {
  bypassCookie,
  cookieHeaders,
  hasBypassCookie,
  sessionCookie,
  studioCookie,
} from './cookies.ts';
import { enterAsEditor, enterAsGuest } from './entry.ts';
import { changeEvents } from './events.ts';
import { documentHeader, frameHeader } from './frame-header.ts';
import { localPath } from './local-path.ts';
import { refusal } from './refusal.ts';
import {
  decodeSession,
  encodeSession,
  toDocument,
  toPerspective,
  type Session,
} from './session.ts';
import { openLink, type OpenLink, type PagesOf } from './sharing.ts';
import type { Viewer } from './viewer.ts';

export interface PreviewOptions {
  /** Checks the Studio's secret, for which it needs a token. */
  client: SanityClient;
  /** Signs the cookie. Without it, preview is off. */
  secret?: string;
  /** On Vercel, the token with which a request skips the cache. */
  bypassToken?: string;
  siteUrl: string;
  pagesOf: PagesOf;
}

/** A session that goes on. A guest's has its link. */
type Current = { session: Session; link?: OpenLink };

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
export function createPreview(options: PreviewOptions) {
  const { client, secret = '', bypassToken, siteUrl, pagesOf } = options;

  async function sessionIn(
    name: string,
    { cookies, request }: Request,
  ): Promise<Current | 'ended' | undefined> {
    // Vercel stores the answer to these two kinds of request for everyone.
    if (!secret || request.headers.has('x-prerender-revalidate')) return;
    if (bypassToken && !hasBypassCookie(request.headers.get('cookie'), bypassToken)) return;
    const session = decodeSession(cookies.get(name) ?? '', secret);
    if (!session) return;
    if (session.expires < Date.now()) return 'ended';
    if (!session.share) return { session };
    // While the CMS cannot be asked, the answer is no.
    const link = await openLink(client, '_id', session.share).catch(() => null);
    return link ? { session, link } : 'ended';
  }

  async function sessionOf(event: Request): Promise<Current | 'ended' | undefined> {
    const studios = isFromStudio(event) ? await sessionIn(studioCookie, event) : undefined;
    return typeof studios === 'object'
      ? studios
      : ((await sessionIn(sessionCookie, event)) ?? studios);
  }

  function headersFor(session: Session, isStudios: boolean): [string, string][] {
    // What a pane is about is no concern of the tabs.
    const ofTabs = forTabs(isStudios ? { ...session, document: undefined } : session);
    const values = {
      [sessionCookie]: encodeSession(ofTabs, secret),
      ...(isStudios && !session.share && { [studioCookie]: encodeSession(session, secret) }),
      [bypassCookie]: bypassToken,
    };
    return cookieHeaders(values, siteUrl, session.isCrossSite);
  }

  const unauthorized = () => new Response(null, { status: 401, headers: [noStore] });

  return {
    /** Who is previewing. Someone whose session has `ended` sees the published site. */
    async viewerOf(event: Request): Promise<Viewer | 'ended' | undefined> {
      const current = await sessionOf(event);
      if (typeof current !== 'object') return current;
      const { session, link } = current;
      if (link) {
        return { isEditor: false, shared: link.drafts.map((id) => id.slice('drafts.'.length)) };
      }
      // Two frames share one cookie, so each says what it shows.
      const { headers } = event.request;
      const own = headers.get(frameHeader) ?? 'session';
      const { perspective, document } =
        own === 'session'
          ? session
          : { perspective: toPerspective(own), document: toDocument(headers.get(documentHeader)) };
      return { isEditor: true, perspective, document };
    },

    /** Starts a session. With `?pages`, tells a guest's banner which pages were shared. */
    async enter(event: Request): Promise<Response> {
      const { searchParams } = event.url;
      if (searchParams.has('pages')) {
        const current = await sessionIn(sessionCookie, event);
        const link = typeof current === 'object' && current.link;
        return Response.json(link ? await pagesOf(link.named) : [], { headers: [noStore] });
      }
      if (!secret || !client.config().token) {
        const needed =
          'PREVIEW_SECRET and SANITY_API_READ_TOKEN, and on Vercel the BYPASS_TOKEN that the site was built with';
        return refusal(401, 'Preview is off', `To turn it on, set ${needed}.`);
      }
      const share = searchParams.get('share');
      const entry = await (share
        ? enterAsGuest(client, share, pagesOf)
        : enterAsEditor(client, event));
      if (entry) return redirect(entry.target, headersFor(entry.session, isFromStudio(event)));
      const text = share
        ? 'It is wrong, has expired or was ended. Ask whoever sent it for a new one.'
        : 'It is wrong, has expired or was copied out of the Studio. Open the preview from the Studio again, or ask for a share link.';
      return refusal(401, 'This preview link does not work', text);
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
      const current = await sessionOf(event);
      if (typeof current !== 'object' || current.link) return unauthorized();
      const { session } = current;
      const perspective = toPerspective(event.url.searchParams.get('perspective'));
      const switched = { ...session, perspective };
      const values = isFromStudio(event)
        ? { [studioCookie]: encodeSession(switched, secret) }
        : { [sessionCookie]: encodeSession(forTabs(switched), secret) };
      const headers = [noStore, ...cookieHeaders(values, siteUrl, session.isCrossSite)];
      return new Response(null, { status: 204, headers });
    },

    async events(event: Request): Promise<Response> {
      // An EventSource can send no header, and an editor's session hears of every change.
      for (const name of [studioCookie, sessionCookie]) {
        const current = await sessionIn(name, event);
        if (typeof current === 'object') return changeEvents(client, current.link);
      }
      // 204 tells a browser not to connect again.
      return new Response(null, { status: 204, headers: [noStore] });
    },
  };
}
