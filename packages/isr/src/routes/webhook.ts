import type { SanityClient } from '@sanity/client';
import { isValidSignature, SIGNATURE_HEADER_NAME } from '@sanity/webhook';
import { changeTags, isRecord, type Change, type Document } from '../tags/change.ts';
import { answer, parseJson, purge, readBody, Refusal, type Log } from './guard.ts';
import { untilQueryable } from './queryable.ts';

export interface WebhookOptions {
  client: SanityClient;
  /** Without it, every request is refused. */
  secret?: string;
  /** A document's own URLs. Vercel refreshes these by path, as well as all others by tag. */
  pathsOf(document: Document): string[];
  /** How long to wait for queries to show a change. Sanity gives up after 30 seconds. */
  waitSeconds?: number;
  log?: Log;
}

const isSide = (value: unknown): value is Document | null =>
  value === null ||
  (isRecord(value) && typeof value._id === 'string' && typeof value._type === 'string');

function toChange(body: unknown): Change & { id: string } {
  const { before = null, after = null } = isRecord(body) ? body : {};
  if (isSide(before) && isSide(after)) {
    const id = (after ?? before)?._id;
    if (id) return { id, before, after };
  }
  throw new Refusal(400, 'The projection must be {"before": before(), "after": after()}.');
}

/** The POST handler for Sanity's signed webhook. It answers once the cache is fresh. */
export function createWebhook({ client, secret, pathsOf, waitSeconds = 10, log }: WebhookOptions) {
  return ({ request, url }: { request: Request; url: URL }): Promise<Response> =>
    answer(async () => {
      if (!secret) throw new Refusal(401, 'SANITY_WEBHOOK_SECRET is unset.');
      const text = await readBody(request);
      const signature = request.headers.get(SIGNATURE_HEADER_NAME);
      if (!signature || !(await isValidSignature(text, signature, secret).catch(() => false))) {
        throw new Refusal(401, 'The signature is missing, or not made with SANITY_WEBHOOK_SECRET.');
      }

      const { id, ...change } = toChange(parseJson(text));
      if (/^(drafts|versions)\./.test(id)) return { id, tags: [], paths: [] };

      const isShown = await untilQueryable(
        client,
        id,
        change,
        AbortSignal.timeout(waitSeconds * 1000),
      );
      const tags = changeTags(change);
      const paths = [
        ...new Set([change.before, change.after].flatMap((side) => (side ? pathsOf(side) : []))),
      ];
      await purge(url, tags, paths);
      // A 5xx makes Sanity send it again.
      if (!isShown)
        throw new Refusal(503, 'Purged, but queries do not show the change yet.', { id });
      return { id, tags, paths };
    }, log);
}
