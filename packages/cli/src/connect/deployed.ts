import type { Env } from '@repo/core';
import { asksForLogin } from '@repo/isr';
import { answerOf, knock, movedOrigin, webhookPath } from '../site-redirect.ts';

/** A site that a webhook can reach, or will once it is deployed. */
export interface Deployed {
  origin: string;
  /** What lets a request through deployment protection, if that is on. */
  headers?: Record<string, string>;
  /** Whether it answers as this site does, and not as an earlier one on the same domain. */
  isUp: boolean;
}

/** Throws if no webhook would ever arrive at this origin. */
export async function reachSite(origin: string, env: Env): Promise<Deployed> {
  let answer = await knock(origin);
  const moved = answer && movedOrigin(answer, origin + webhookPath);
  if (moved) {
    throw new Error(
      `${origin} redirects to ${moved}, and a webhook follows no redirect\nIf the site is there, run \`pnpm connect --site ${moved}\`.`,
    );
  }
  const secret = env.VERCEL_AUTOMATION_BYPASS_SECRET;
  const isLogin = () => answer && asksForLogin(answer, origin);
  const headers = isLogin() && secret ? { 'x-vercel-protection-bypass': secret } : undefined;
  if (headers) answer = await knock(origin, headers);
  if (isLogin()) {
    throw new Error(
      `${origin} asks for a login, so no webhook would arrive.\nOn Vercel, give --site the production domain, from the project's Settings > Domains, and not one deployment's URL. If that is protected too, put the secret of Protection Bypass for Automation in .env as VERCEL_AUTOMATION_BYPASS_SECRET.`,
    );
  }
  return { origin, headers, isUp: answer?.status === 405 };
}

const withToken = ({ headers }: Deployed, token: string | undefined) => ({
  ...headers,
  authorization: `Bearer ${token}`,
});

/** What was published before the webhook existed has purged nothing. Returns what to tell the user. */
export async function purgeSite(site: Deployed, token: string | undefined): Promise<string> {
  const headers = { ...withToken(site, token), 'content-type': 'application/json' };
  const body = JSON.stringify({ tags: ['site'] });
  const response = await answerOf(`${site.origin}/api/revalidate`, {
    method: 'POST',
    headers,
    body,
  });
  if (response?.ok) return 'The site was purged, so it shows what was published until now.';
  return `The site could not be purged (${response?.status ?? 'no answer'}). Give your host the values in .env.host, and deploy again.`;
}

/** The Studio saves no schedule until a call has worked, and the deployment's own may be a day away. */
export async function startSchedules(site: Deployed, secret: string | undefined): Promise<string> {
  const response = await answerOf(`${site.origin}/api/schedule`, {
    headers: withToken(site, secret),
  });
  if (response?.ok) return 'The site carries schedules out, so editors can save them.';
  return `The site does not carry schedules out yet (${response?.status ?? 'no answer'}). Give your host the values in .env.host, deploy, and run this again.`;
}
