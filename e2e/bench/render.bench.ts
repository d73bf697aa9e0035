// Uncached renders of one post, beside the first release on the same lake.
import { pathToFileURL } from 'node:url';
import { articlePath } from '../support/documents.ts';
import { startSite, twinOf } from '../support/site.ts';
import { buildBaseline, release } from './baseline.ts';
import { measured, median, rate, startWithPosts, target } from './measure.ts';

const off = { ...measured, PAGE_CACHE: 'off' };
const script = buildBaseline();
const { lake, site } = await startWithPosts(1000, 12, off);
const old = script && (await startSite({ ...twinOf(lake), ...off }, pathToFileURL(script)));
const sites = old ? [site, old] : [site];

// In turns, so that a busy moment hits both.
const runs: number[][][] = sites.map(() => []);
for (let turn = 0; turn < 3; turn++) {
  for (const [index, each] of sites.entries()) {
    runs[index]?.push(await rate(each.url + articlePath('p5'), each.process, 1));
  }
}
const [now, then] = runs.map((rates) => ({
  'a second': median(rates.map(([perSecond = 0]) => perSecond)),
  "a second of the site's CPU": median(rates.map(([, perCpu = 0]) => perCpu)),
}));
console.table({ now, [release]: then });
if (now && then) {
  const ratio = now['a second'] / then['a second'];
  target(`${ratio.toFixed(2)} times the renders of ${release}, of at least 2`, ratio >= 2);
}
await Promise.all([...sites, lake].map((each) => each.stop()));
