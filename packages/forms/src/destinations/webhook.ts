import type { Env } from '@repo/core';
import { unescape } from 'node:querystring';
import type { Submission } from '../submission.ts';

export async function expectOk({ ok, status, body }: Response): Promise<void> {
  if (!body?.locked) await body?.cancel();
  if (!ok) throw Object.assign(new Error(`It answered ${status}.`), { statusCode: status });
}

/** Posts a submission as JSON. Only a 2xx counts: after a redirect, `fetch` would drop the body. */
export async function post(submission: Submission, env: Env, timeout: number): Promise<void> {
  const { origin, pathname, search, username, password } = new URL(env.FORM_WEBHOOK_URL ?? '');
  const headers = new Headers({
    'content-type': 'application/json',
    'idempotency-key': submission.id,
  });
  if (username || password) {
    const credentials = Buffer.from(unescape(`${username}:${password}`)).toString('base64');
    headers.set('authorization', `Basic ${credentials}`);
  }
  const response = await fetch(origin + pathname + search, {
    method: 'POST',
    headers,
    body: JSON.stringify(submission),
    redirect: 'manual',
    signal: AbortSignal.timeout(timeout),
  });
  await expectOk(response);
}
