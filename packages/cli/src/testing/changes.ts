import type { Mutation } from '@sanity/client';
import { encodeSignatureHeader } from '@sanity/webhook';
import { startRelay } from './relay.ts';
import type { Site } from './site.ts';

/** For a site that gets no webhooks from its lake, so that a test can send each one itself. */
export const noWebhooks = { LAKE_WEBHOOK_URL: (await startRelay(() => 200)).url };

export async function sendWebhook(site: Site, change: object | string): Promise<Response> {
  const body = typeof change === 'string' ? change : JSON.stringify(change);
  const signature = await encodeSignatureHeader(
    body,
    Date.now(),
    site.env.SANITY_WEBHOOK_SECRET ?? '',
  );
  const headers = { 'content-type': 'application/json', 'sanity-webhook-signature': signature };
  return site.get('/api/webhooks/sanity', { method: 'POST', headers, body });
}

/** Changes one document, and gives the body of the webhook that Sanity would send. */
export async function change(site: Site, id: string, mutation: Mutation): Promise<object> {
  const before = (await site.client.getDocument(id)) ?? null;
  await site.client.mutate([mutation]);
  return { before, after: (await site.client.getDocument(id)) ?? null };
}

/** Changes one document, and resolves when the site has answered its webhook. */
export async function publishChange(site: Site, id: string, mutation: Mutation): Promise<void> {
  const response = await sendWebhook(site, await change(site, id, mutation));
  if (!response.ok) throw new Error(`The webhook failed: ${await response.text()}`);
}

export function edit(site: Site, id: string, set: Record<string, unknown>): Promise<void> {
  return publishChange(site, id, { patch: { id, set } });
}

/** What a browser would get: SvelteKit gives an endpoint's error as JSON to others. */
export async function look(
  site: Site,
  path: string,
  headers?: Record<string, string>,
): Promise<{
  outcome: string | null;
  seen: [status: number, location: string | null, body: string];
}> {
  const response = await site.get(path, { headers: { accept: 'text/html', ...headers } });
  const seen = [response.status, response.headers.get('location'), await response.text()] as const;
  return { outcome: outcomeOf(response), seen: [...seen] };
}

const outcomeOf = ({ headers }: Response) =>
  headers.get('x-cache') ?? headers.get('x-vercel-cache');

export async function cacheStatus(
  site: Site,
  path: string,
  init?: RequestInit,
): Promise<string | null> {
  const response = await site.get(path, init);
  await response.arrayBuffer();
  return outcomeOf(response);
}

/** Purges as another system would. */
export function revalidate(site: Site, body: object): Promise<Response> {
  const authorization = `Bearer ${site.env.REVALIDATE_TOKEN}`;
  const headers = { authorization, 'content-type': 'application/json' };
  return site.get('/api/revalidate', { method: 'POST', headers, body: JSON.stringify(body) });
}
