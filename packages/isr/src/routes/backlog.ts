import type { SanityClient } from '@sanity/client';
import { waitUntil } from '@vercel/functions';
import { setTimeout as sleep } from 'node:timers/promises';
import { stepTags } from '../queries/ledger.ts';
import type { Change } from '../tags/change.ts';
import { tag } from '../tags/names.ts';
import { purge, type Log } from './guard.ts';
import { untilQueryable } from './queryable.ts';
import { finishBeforeExit } from './unfinished.ts';

/** A change whose webhook has been answered, and whose purge is still to come. */
export interface Owed {
  id: string;
  change: Change;
  tags: string[];
  /** The document's own URLs. */
  paths: string[];
}

const gatherMs = 300;
const retryMs = 2000;
const tries = 3;
/** Vercel renders each path that it is given. A page move gets that, and an import only at its start. */
const pathsPerBacklog = 100;
/** A pause this long ends a backlog. */
const pauseMs = 10_000;

/**
 * Sanity sends one webhook at a time, so each answer that waits holds up all behind it. The returned
 * function takes a change at once, and purges it a moment later with the others of that moment.
 */
export function createBacklog(client: SanityClient, waitSeconds: number, log?: Log) {
  let gathering: Owed[] | undefined;
  let pathCount = 0;
  let lastAt = 0;

  function rationed(owed: Owed): Owed {
    if (Date.now() - lastAt > pauseMs) pathCount = 0;
    lastAt = Date.now();
    pathCount += owed.paths.length;
    if (pathCount <= pathsPerBacklog) return owed;
    return { ...owed, tags: [...owed.tags, ...owed.paths.map(tag.path)], paths: [] };
  }

  /** One query settles nearly all. The rest are behind, or have changed again. */
  async function unsettled(batch: Owed[], signal: AbortSignal): Promise<Owed[]> {
    const ids = batch.map(({ id }) => id);
    const shown = await client
      .fetch<{ _id: string; _rev: string }[]>('*[_id in $ids]{_id, _rev}', { ids }, { signal })
      .then((found) => new Map(found.map(({ _id, _rev }) => [_id, _rev])))
      .catch(() => undefined);
    return batch.filter(({ id, change }) => !shown || shown.get(id) !== change.after?._rev);
  }

  async function purgeAll(url: URL, batch: Owed[], shown = batch): Promise<void> {
    const steps = shown.flatMap(({ id, change }) => stepTags(id, change));
    const tags = [...new Set(batch.flatMap((owed) => owed.tags)), ...steps];
    const paths = [...new Set(batch.flatMap((owed) => owed.paths))];
    // Sanity will not send these again, so the retries are ours.
    for (let left = tags.length + paths.length > 0 ? tries : 0; left > 0; left--) {
      try {
        return await purge(url, tags, paths);
      } catch (error) {
        if (left === 1) throw error;
        await sleep(retryMs);
      }
    }
  }

  async function settle(url: URL, batch: Owed[]): Promise<void> {
    await sleep(gatherMs);
    gathering = undefined;
    const signal = AbortSignal.timeout(waitSeconds * 1000);
    const behind = await unsettled(batch, signal);
    const waits = Promise.all(
      behind.map(({ id, change }) => untilQueryable(client, id, change, signal)),
    );
    const purges = [
      purgeAll(
        url,
        batch.filter((owed) => !behind.includes(owed)),
      ),
      waits.then((isShown) =>
        purgeAll(
          url,
          behind,
          behind.filter((_, at) => isShown[at]),
        ),
      ),
    ];
    // If one fails, a shutdown still has to wait for the other.
    await Promise.allSettled(purges);
    await Promise.all(purges);
    if ((await waits).includes(false))
      throw new Error('Purged, but queries do not show every change yet.');
  }

  return (url: URL, owed: Owed): void => {
    if (gathering) return void gathering.push(rationed(owed));
    const batch = (gathering = [rationed(owed)]);
    const report = (status: number, message: string) => {
      const entry = { status, message, changes: batch.length };
      log?.(entry);
    };
    waitUntil(
      finishBeforeExit(
        settle(url, batch).then(
          () => report(200, 'Purged after answering.'),
          (error) => report(503, String(error)),
        ),
      ),
    );
  };
}
