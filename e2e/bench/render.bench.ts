// Uncached renders of one post, beside a bare SvelteKit page, with a CMS that replays its answers.
import { runInShell } from '@repo/cli/testing/process';
import { startSite, twinOf } from '@repo/cli/testing/site';
import { postPath } from '../support/blog.ts';
import { lakeWithPosts, measured, median, rate, target } from './measure.ts';
import { startReplay } from './replay.ts';

if (!runInShell('vite build --logLevel warn', 'e2e/bench/bare')) process.exit(1);
const lake = await lakeWithPosts(1000, 12);
const cms = await startReplay(twinOf(lake).PUBLIC_SANITY_API_HOST ?? '');
const variables = {
  ...twinOf(lake),
  ...measured,
  PAGE_CACHE: 'off',
  PUBLIC_SANITY_API_HOST: cms.url,
};
const site = await startSite(variables, 'build');
const sites = [site, await startSite(variables, new URL('bare/build/index.js', import.meta.url))];

// In turns, so that a busy moment hits both.
const runs: number[][][] = sites.map(() => []);
for (let turn = 0; turn < 3; turn++) {
  for (const [index, each] of sites.entries()) {
    runs[index]?.push(await rate(each.url + postPath('p5'), each.process, 1));
  }
}
const [ours, bare] = runs.map((rates) => ({
  'a second': median(rates.map(([perSecond = 0]) => perSecond)),
  "a second of the site's CPU": median(rates.map(([, perCpu = 0]) => perCpu)),
}));
console.table({ ours, bare });
if (ours && bare) {
  const ratio = ours["a second of the site's CPU"] / bare["a second of the site's CPU"];
  console.log(`${ratio.toFixed(2)} times the renders of a bare page`);
}

const html = await site.text(postPath('p5'));
const bytesOf = (part: RegExp) => Buffer.byteLength(part.exec(html)?.[0] ?? '');
const [bytes, styles, data] = [
  Buffer.byteLength(html),
  bytesOf(/<style>.*?<\/style>/s),
  bytesOf(/data: \[.*/),
];
const parts = `${styles} of styles and ${data} of data`;
target(`${bytes} bytes of HTML, with ${parts}, of at most 42,000`, bytes <= 42_000);
await Promise.all([...sites, lake].map((each) => each.stop()));
cms.close();
