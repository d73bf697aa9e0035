import { bareContent } from '@repo/cli/testing/content';
import { page, write } from '@repo/cli/testing/documents';
import { freePort } from '@repo/cli/testing/process';
import { startRelay } from '@repo/cli/testing/relay';
import { startSite, twinOf } from '@repo/cli/testing/site';
import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { median, target } from './measure.ts';

const ids = Array.from({ length: 11 }, (_, n) => `offer-${n}`);
const site = await startSite({}, 'start', [
  ...bareContent,
  ...ids.map((id) => page(`drafts.${id}`)),
]);

const times = [];
for (const document of ids) {
  const due = Date.now() + 2000;
  await write(site, {
    _id: `schedule.${document}`,
    _type: 'schedule',
    document,
    publishAt: new Date(due).toISOString(),
  });
  while (!(await site.get(`/${document}`)).ok && Date.now() < due + 30_000) await setTimeout(10);
  times.push(Date.now() - due);
}

const [quickest, slowest] = [Math.min(...times), Math.max(...times)];
console.log({ 'from its time to the page, median ms': median(times), quickest, slowest });
target('none early, and each within 5 s', quickest >= 0 && slowest < 5000);
await site.stop();

// A batch, on a Node build whose every request to the CMS takes 100 ms more. Webhooks are on.
const batch = Array.from({ length: 300 }, () => randomUUID());
const PORT = String(await freePort());
const lake = await startSite(
  {
    LAKE_WEBHOOK_URL: `http://127.0.0.1:${PORT}/api/webhooks/sanity`,
    // Or the lake's own site, which has no delay, could carry them out.
    SCHEDULE_TOKEN: 'not-a-token-of-this-lake',
  },
  'start',
  [...bareContent, ...[...batch, 'other'].map((id) => page(`drafts.${id}`))],
);
const requests: { at: number; isScheduler: boolean }[] = [];
const relay = await startRelay(async ({ url = '' }) => {
  requests.push({ at: Date.now(), isScheduler: url.includes('tag=schedule') });
  await setTimeout(100);
  return `http://127.0.0.1:${lake.env.LAKE_PORT}`;
});

const due = Date.now() + 15_000;
const scheduleOf = (document: string, time: number) => ({
  _id: `schedule.${document}`,
  _type: 'schedule',
  document,
  publishAt: new Date(time).toISOString(),
});
const far = await startSite(
  { ...twinOf(lake), PORT, PUBLIC_SANITY_API_HOST: relay.url, SCHEDULE_TOKEN: lake.env.LAKE_TOKEN },
  'build',
);
await write(lake, ...batch.map((id) => scheduleOf(id, due)), scheduleOf('other', due + 1000));
await setTimeout(due - Date.now());

async function msUntilLive(ids: string[], from: number): Promise<number> {
  const live = () => lake.client.fetch('count(*[_id in $ids])', { ids });
  while ((await live()) < ids.length && Date.now() < from + 90_000) await setTimeout(50);
  return Date.now() - from;
}
const [all, other] = await Promise.all([
  msUntilLive(batch, due),
  msUntilLive(['other'], due + 1000),
]);
await setTimeout(due + 10_000 - Date.now());
const since = requests.filter(({ at }) => at >= due);
const own = since.filter(({ isScheduler }) => isScheduler).length;
console.log({
  '300 due together, ms': all,
  'one due a second later, ms late': other,
  "the scheduler's requests in 10 s": own,
  "the webhook's requests in 10 s": since.length - own,
});
target('300 within 10 s and 100 requests', all < 10_000 && own > 0 && since.length <= 100);
target('an unrelated one within 5 s', other < 5000);
relay.close();
await Promise.all([far.stop(), lake.stop()]);
