import type { Variables } from '@repo/cli/testing/process';
import { startRelay } from '@repo/cli/testing/relay';
import { twinOf, type Site } from '@repo/cli/testing/site';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Queries {
  /** For a site whose requests to the lake are watched. */
  variables: Variables;
  /** When each request arrived. */
  times: number[];
  /** How many queries it takes to answer these paths, one after another. */
  countFor(site: Site, ...paths: string[]): Promise<number>;
}

/** Stands between a site and the lake of another, and holds each query for `delayMs`. */
export async function watchQueries(lake: Site, delayMs = 0): Promise<Queries> {
  const times: number[] = [];
  const relay = await startRelay(async ({ url }) => {
    if (url?.includes('/data/')) {
      times.push(performance.now());
      if (delayMs > 0) await sleep(delayMs);
    }
    return `http://127.0.0.1:${lake.env.LAKE_PORT}`;
  });
  const { PUBLIC_SITE_URL, ...shared } = twinOf(lake);
  return {
    variables: { ...shared, PUBLIC_SANITY_API_HOST: relay.url },
    times,
    async countFor(site, ...paths) {
      const before = times.length;
      for (const path of paths) await site.text(path);
      return times.length - before;
    },
  };
}
