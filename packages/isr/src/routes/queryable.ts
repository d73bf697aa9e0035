import type { SanityClient } from '@sanity/client';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Change } from '../tags/change.ts';

/**
 * Sanity's query index lags its webhooks. Waits until queries show the change or a later state,
 * and says whether they did in time.
 *
 * Dates cannot tell later from earlier: they tie within a second, and an import brings its own.
 * So "later" is a revision that the document endpoint, which skips the index, has shown since.
 */
export async function untilQueryable(
  client: SanityClient,
  id: string,
  { before, after }: Change,
  signal: AbortSignal,
): Promise<boolean> {
  const settled = new Set([after?._rev ?? null]);
  for (let pause = 50; !signal.aborted; pause = Math.min(pause * 2, 500)) {
    try {
      const shown = await client.fetch<string | null>('*[_id == $id][0]._rev', { id }, { signal });
      if (settled.has(shown)) return true;
      const latest = (await client.getDocument(id, { signal }))?._rev ?? null;
      if (latest !== before?._rev) settled.add(latest);
      if (settled.has(shown)) return true;
    } catch {
      // An outage is one more reason to wait.
    }
    await sleep(pause);
  }
  return false;
}
