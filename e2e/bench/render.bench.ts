// Uncached renders of one post, beside an earlier release, with a CMS that replays its answers.
import { startSite, twinOf } from '@repo/testing/site';
import { pathToFileURL } from 'node:url';
import { postPath } from '../support/blog.ts';
import { buildBaseline, release } from './baseline.ts';
import { lakeWithPosts, measured, median, rate, target } from './measure.ts';
import { startReplay } from './replay.ts';

const script = buildBaseline();
const lake = await lakeWithPosts(1000, 12);
const cms = await startReplay(twinOf(lake).PUBLIC_SANITY_API_HOST ?? '');
const variables = {
  ...twinOf(lake),
  ...measured,
  PAGE_CACHE: 'off',
  PUBLIC_SANITY_API_HOST: cms.url,
};
const site = await startSite(variables, 'build');
const old = script && (await startSite(variables, pathToFileURL(script)));
const sites = old ? [site, old] : [site];

// In turns, so that a busy moment hits both.
const runs: number[][][] = sites.map(() => []);
for (let turn = 0; turn < 3; turn++) {
  for (const [index, each] of sites.entries()) {
    runs[index]?.push(await rate(each.url + postPath('p5'), each.process, 1));
  }
}
const [now, then] = runs.map((rates) => ({
  'a second': median(rates.map(([perSecond = 0]) => perSecond)),
  "a second of the site's CPU": median(rates.map(([, perCpu = 0]) => perCpu)),
}));
console.table({ now, [release]: then });
if (now && then) {
  const ratio = now['a second'] / then['a second'];
  target(`${ratio.toFixed(2)} times the renders of ${release}, of at least 1.7`, ratio >= 1.7);
}
await Promise.all([...sites, lake].map((each) => each.stop()));
cms.close();
