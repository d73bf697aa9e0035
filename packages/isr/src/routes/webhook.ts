import { isDeeperThan, isObject } from '@repo/core/json';
import type { SanityClient } from '@sanity/client';
import { isValidSignature, SIGNATURE_HEADER_NAME } from '@sanity/webhook';
import { getHost } from '../host.ts';
import { checkForChanges, stepTags } from '../queries/ledger.ts';
import { changeTags, type Change, type Document } from '../tags/change.ts';
import { tag } from '../tags/names.ts';
import { createBacklog } from './backlog.ts';
import { answer, parseJson, purge, readBody, Refusal, type Log } from './guard.ts';
import { untilQueryable } from './queryable.ts';
import { isUnseen, uploadTags } from './relevance.ts';
import { finishBeforeExit } from './unfinished.ts';
import { announceWrite } from './writes.ts';

export interface WebhookOptions {
  client: SanityClient;
  /** Without it, every request is refused. */
  secret?: string;
  /** A document's own URLs. Vercel refreshes these by path, as well as all others by tag. */
  pathsOf(document: Document): string[] | Promise<string[]>;
  /** How long to wait for queries to show a change. Sanity gives up after 30 seconds. */
  waitSeconds?: number;
  log?: Log;
}

/** A delivery is part of a backlog if its change is this old, and it came right behind another. */
const lateMs = 3000;
const gapMs = 2000;
/** A body holds its document twice, and Sanity writes at most 4 MB in one request. */
const maxBodyMb = 16;

const isSide = (value: unknown): value is Document | null =>
  value === null ||
  (isObject(value) && typeof value._id === 'string' && typeof value._type === 'string');

/** Sanity's documents are at most 20 levels deep, and the local lake's 64. */
const maxDepth = 100;

function toChange(body: unknown): Change & { id: string } {
  if (isDeeperThan(body, maxDepth))
    throw new Refusal(400, `The body is over ${maxDepth} levels deep.`);
  const { before = null, after = null } = isObject(body) ? body : {};
  if (isSide(before) && isSide(after)) {
    const id = (after ?? before)?._id;
    if (id) return { id, before, after };
  }
  throw new Refusal(400, 'The projection must be {"before": before(), "after": after()}.');
}

/** The POST handler for Sanity's signed webhook. It answers once the cache is fresh, unless others are waiting. */
export function createWebhook({ client, secret, pathsOf, waitSeconds = 10, log }: WebhookOptions) {
  const purgeLater = createBacklog(client, waitSeconds, log);
  let lastAnswerAt = 0;

  function isBacklog({ headers }: Request): boolean {
    const changedAt = Date.parse(headers.get('sanity-transaction-time') ?? '');
    return Date.now() - changedAt > lateMs && Date.now() - lastAnswerAt < gapMs;
  }

  async function handle(request: Request, url: URL, body: unknown): Promise<object> {
    const { id, ...change } = toChange(body);
    if (change.after) await announceWrite(url, id);
    if (isUnseen(id, change)) return { id, tags: [], paths: [] };

    const ofUpload = uploadTags(change);
    const tags = ofUpload ?? changeTags(change);
    const sides = [change.before, change.after].filter((side) => side !== null);
    const paths = [...new Set((await Promise.all(sides.map(pathsOf))).flat())];
    if (ofUpload || isBacklog(request)) {
      purgeLater(url, { id, change, tags, paths });
      return { id, tags, paths, isDeferred: true };
    }

    const isShown = await untilQueryable(
      client,
      id,
      change,
      AbortSignal.timeout(waitSeconds * 1000),
    );
    await purge(url, [...tags, ...(isShown ? stepTags(id, change) : [])], paths);
    // A 5xx makes Sanity send it again.
    if (!isShown) throw new Refusal(503, 'Purged, but queries do not show the change yet.', { id });
    return { id, tags, paths };
  }

  /** The signature of an unread body cannot be checked, so only what the CMS confirms is purged. */
  async function handleTooLarge({ headers }: Request, refusal: Refusal): Promise<object> {
    if (!getHost()?.resultsFor) throw refusal;
    const [_id, _rev] = [headers.get('sanity-document-id'), headers.get('sanity-transaction-id')];
    if (_id && _rev) {
      const change = { before: null, after: { _id, _rev, _type: '' } };
      await untilQueryable(client, _id, change, AbortSignal.timeout(waitSeconds * 1000));
    }
    if (!(await checkForChanges())) throw refusal;
    return { id: _id, tags: [tag.site], paths: [] };
  }

  return ({ request, url }: { request: Request; url: URL }): Promise<Response> =>
    answer(async () => {
      if (!secret) throw new Refusal(401, 'SANITY_WEBHOOK_SECRET is unset.');
      const unsigned = 'The signature is missing, or not made with SANITY_WEBHOOK_SECRET.';
      const signature = request.headers.get(SIGNATURE_HEADER_NAME);
      if (!signature) throw new Refusal(401, unsigned);
      let text: string;
      try {
        text = await readBody(request, maxBodyMb);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return finishBeforeExit(handleTooLarge(request, error));
      }
      if (!(await isValidSignature(text, signature, secret).catch(() => false))) {
        throw new Refusal(401, unsigned);
      }
      const result = await finishBeforeExit(handle(request, url, parseJson(text)));
      lastAnswerAt = Date.now();
      return result;
    }, log);
}
