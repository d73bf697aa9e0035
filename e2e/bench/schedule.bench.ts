import { bareContent } from '@repo/cli/testing/content';
import { page, write } from '@repo/cli/testing/documents';
import { startSite } from '@repo/cli/testing/site';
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
    revision: (await site.client.getDocument(`drafts.${document}`))?._rev,
    publishAt: new Date(due).toISOString(),
  });
  while (!(await site.get(`/${document}`)).ok && Date.now() < due + 30_000) await setTimeout(10);
  times.push(Date.now() - due);
}

const [quickest, slowest] = [Math.min(...times), Math.max(...times)];
console.log({ 'from its time to the page, median ms': median(times), quickest, slowest });
target('none early, and each within 5 s', quickest >= 0 && slowest < 5000);
await site.stop();
