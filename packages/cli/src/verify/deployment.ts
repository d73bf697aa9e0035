import { asksForLogin } from '@repo/isr';
import { messageOf } from '../command.ts';
import { movedOrigin } from '../site-redirect.ts';

export interface Answer {
  status: number;
  headers: Headers;
  text: string;
}

export interface Deployment {
  origin: string;
  home: Answer;
  /** Whether a request without VERCEL_AUTOMATION_BYPASS_SECRET is sent to a login. */
  isProtected: boolean;
  /** A stranger's request. It follows no redirect, so it never leaves the origin. */
  get(
    path: string,
    init?: { method?: string; body?: string; cookie?: string; bearer?: string },
  ): Promise<Answer>;
}

/** Fetches the home page, and refuses if there is nothing to check. */
export async function connectTo(origin: string): Promise<Deployment> {
  const secret = process.env.VERCEL_AUTOMATION_BYPASS_SECRET;
  const getWith =
    (secret?: string): Deployment['get'] =>
    async (path, { cookie, bearer, ...init } = {}) => {
      const response = await fetch(origin + path, {
        ...init,
        headers: {
          ...(init.body && { 'content-type': 'application/json' }),
          ...(cookie && { cookie }),
          ...(bearer && { authorization: `Bearer ${bearer}` }),
          ...(secret && { 'x-vercel-protection-bypass': secret }),
        },
        redirect: 'manual',
        signal: AbortSignal.timeout(30_000),
      });
      return { status: response.status, headers: response.headers, text: await response.text() };
    };

  const get = getWith(secret);
  const home = await get('/').catch((error) => {
    throw new Error(`${origin} cannot be reached. ${messageOf(error)}`);
  });
  const moved = movedOrigin(home, origin);
  if (moved) {
    throw new Error(
      `${origin} redirects to ${moved}, and a webhook follows no redirect. Verify that URL, and use it for PUBLIC_SITE_URL and \`pnpm connect --site\`.`,
    );
  }
  if (asksForLogin(home, origin)) {
    const advice = secret
      ? "VERCEL_AUTOMATION_BYPASS_SECRET is not the project's secret"
      : 'turn on Protection Bypass for Automation, and set VERCEL_AUTOMATION_BYPASS_SECRET here';
    throw new Error(
      `${origin} asks for a login. If that is Vercel's deployment protection, ${advice}.`,
    );
  }
  const location = home.headers.get('location');
  if (location) throw new Error(`${origin} redirects to ${location}. Verify that URL.`);
  const isProtected = !!secret && asksForLogin(await getWith()('/'), origin);
  return { origin, home, isProtected, get };
}
