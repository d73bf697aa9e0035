import { chromium } from '@playwright/test';
import { launchOptions } from '@repo/cli/testing/browser';
import { findBrowser } from '@repo/cli/testing/find-browser';
import { freePort } from '@repo/cli/testing/process';
import { startSite } from '@repo/cli/testing/site';
import { defaultLocale, pathOf } from '@repo/schema';
import lighthouse from 'lighthouse';
import { scriptsOf } from '../support/scripts.ts';
import { median, target } from './measure.ts';

const goals = { performance: 98, accessibility: 100, 'best-practices': 100, seo: 100 };

const site = await startSite();
const port = await freePort();
const args = [...(launchOptions.args ?? []), `--remote-debugging-port=${port}`];
const browser = await chromium.launch({ executablePath: findBrowser(), args });

const newest = await site.client.fetch(
  '*[_type == "post" && language == $defaultLocale] | order(publishedAt desc)[0]',
  { defaultLocale },
);
const postPath = pathOf(newest);

if (postPath) {
  const page = await browser.newPage();
  const { bytes } = await scriptsOf(page, site.url + postPath);
  target(`${postPath}: ${bytes} bytes of gzipped JavaScript, of at most 50,000`, bytes <= 50_000);
  await page.close();
}

for (const path of ['/', ...(postPath ? [postPath] : [])]) {
  const runs = [];
  // Lighthouse's default is a mid-range phone on slow 4G.
  for (let n = 0; n < 5; n++)
    runs.push(await lighthouse(site.url + path, { port, onlyCategories: Object.keys(goals) }));
  for (const [name, goal] of Object.entries(goals)) {
    const scores = runs.map((run) => Math.round(100 * (run?.lhr.categories[name]?.score ?? 0)));
    const score = median(scores);
    target(`${path}: ${name} ${score} (${scores.join(' ')}), of at least ${goal}`, score >= goal);
  }
  const blocking = runs.map((run) => run?.lhr.audits['render-blocking-insight']?.score);
  target(
    `${path}: no request blocks rendering`,
    blocking.every((score) => score === 1),
  );
  const audits = Object.values(runs.at(-1)?.lhr.audits ?? {});
  for (const { title, displayValue = '' } of audits.filter(({ score }) => (score ?? 1) < 0.95)) {
    console.log(`        ${title} ${displayValue}`);
  }
}
await Promise.all([browser.close(), site.stop()]);
