import { messageOf } from '../command.ts';

export interface Answer {
  status: number;
  headers: Headers;
  text: string;
}

export interface Deployment {
  origin: string;
  home: Answer;
  /** A stranger's request. It follows no redirect, so it never leaves the origin. */
  get(path: string, init?: { method: string; body: string }): Promise<Answer>;
}

/** Fetches the home page, and refuses if there is nothing to check. */
export async function connectTo(origin: string): Promise<Deployment> {
  const secret = process.env.VERCEL_AUTOMATION_BYPASS_SECRET;
  const get: Deployment['get'] = async (path, init) => {
    const response = await fetch(origin + path, {
      ...init,
      headers: {
        ...(init && { 'content-type': 'application/json' }),
        ...(secret && { 'x-vercel-protection-bypass': secret }),
      },
      redirect: 'manual',
      signal: AbortSignal.timeout(30_000),
    });
    return { status: response.status, headers: response.headers, text: await response.text() };
  };

  const home = await get('/').catch((error) => {
    throw new Error(`${origin} cannot be reached. ${messageOf(error)}`);
  });
  if (home.status === 401) {
    throw new Error(
      `${origin} asks for a login. On Vercel, set VERCEL_AUTOMATION_BYPASS_SECRET here.`,
    );
  }
  const location = home.headers.get('location');
  if (location) throw new Error(`${origin} redirects to ${location}. Verify that address.`);
  return { origin, home, get };
}
