// A minute of visitors on two instances, with publishes, a restart of Redis and an outage of the CMS.
import { write } from '@repo/cli/testing/documents';
import { startRelay } from '@repo/cli/testing/relay';
import { startSite, twinOf } from '@repo/cli/testing/site';
import { startRedis } from '@repo/isr/redis/test-server';
import { setTimeout as sleep } from 'node:timers/promises';
import { post, postPath } from '../support/blog.ts';
import { startWithPosts, target, usageOf } from './measure.ts';

const redis = await startRedis();
const cms = await startRelay(() => 503);
const variables = { REDIS_URL: redis.url, PUBLIC_SANITY_API_HOST: cms.url };
const { lake, site } = await startWithPosts(100, 12, variables);
const second = await startSite({ ...twinOf(lake), ...variables }, 'build');
const isUp = () => `http://127.0.0.1:${lake.env.LAKE_PORT}`;
cms.route = isUp;

const ids = Array.from({ length: 100 }, (_, n) => `p${n}`);
const paths = ['/', '/blog', '/rss.xml', ...ids.map((id) => postPath(id))];
await write(lake, ...ids.map((id) => post(`drafts.${id}`, { title: 'Still a draft' })));

const seen = { requests: 0, errors: 0, drafts: 0, publishes: 0 };
let isOver = false;
const visitors = Array.from({ length: 8 }, async (_, visitor) => {
  for (let n = visitor * 13; !isOver; n++) {
    const response = await (visitor % 2 ? second : site).get(paths[n % paths.length] ?? '/');
    if (response.status >= 500) seen.errors++;
    if ((await response.text()).includes('Still a draft')) seen.drafts++;
    seen.requests++;
  }
});

async function publishFor(seconds: number): Promise<void> {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(200)) {
    const title = `Publish ${++seen.publishes}.`;
    await lake.client
      .patch(`p${(seen.publishes * 7) % 100}`)
      .set({ title })
      .commit();
  }
}
const memory: number[] = [];
const note = async () => memory.push(Math.round((await usageOf(site.process)).mb));

await publishFor(12).then(note);
await redis.stop();
await publishFor(2);
await redis.start();
await publishFor(12).then(note);
// Nobody publishes during an outage, and the last purge has been refilled when it begins.
await sleep(3000);
cms.route = () => 503;
await sleep(10_000).then(note);
cms.route = isUp;
await publishFor(15).then(note);
await sleep(2000);
isOver = true;
await Promise.all(visitors);

const fresh = await startSite({ ...twinOf(lake), ...variables, PAGE_CACHE: 'off' }, 'build');
let stale = 0;
for (const path of paths) {
  const [right, ...cached] = await Promise.all(
    [fresh, site, second].map((server) => server.text(path)),
  );
  stale += cached.filter((text) => text !== right).length;
}

console.log({ ...seen, stale, 'resident MB over time': memory.join(', ') });
target('no 5xx, no draft, and no stale page at the end', seen.errors + seen.drafts + stale === 0);
target(
  'memory ends within 15% of where it was after warming up',
  (memory.at(-1) ?? 0) < 1.15 * (memory[1] ?? 0),
);
await Promise.all([site, second, fresh, lake, redis].map((server) => server.stop()));
cms.close();
