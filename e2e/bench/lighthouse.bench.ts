import { chromium } from '@playwright/test';
import lighthouse from 'lighthouse';
import { findOnPath, launchOptions } from '../support/browser.ts';
import { freePort } from '../support/process.ts';
import { startSite } from '../support/site.ts';
import { median, target } from './measure.ts';

const goals = { performance: 98, accessibility: 100, 'best-practices': 100, seo: 100 };

// A full browser spends time on its own window, and on few cores the page waits for that.
const shell = findOnPath('chromium-headless-shell', 'chrome-headless-shell');
const executablePath = process.env.CHROME_PATH || shell || launchOptions.executablePath;
console.log(`With ${executablePath}`);
if (!shell)
  console.log('On few cores, put chromium-headless-shell on PATH: see docs/benchmarks.md.');

const site = await startSite();
const port = await freePort();
const args = [...(launchOptions.args ?? []), `--remote-debugging-port=${port}`];
const browser = await chromium.launch({ executablePath, args });

for (const path of ['/', '/blog/your-first-edit']) {
  const runs = [];
  // Lighthouse's default is a mid-range phone on slow 4G.
  for (let n = 0; n < 5; n++)
    runs.push(await lighthouse(site.url + path, { port, onlyCategories: Object.keys(goals) }));
  for (const [name, goal] of Object.entries(goals)) {
    const scores = runs.map((run) => Math.round(100 * (run?.lhr.categories[name]?.score ?? 0)));
    const score = median(scores);
    target(`${path}: ${name} ${score} (${scores.join(' ')}), of at least ${goal}`, score >= goal);
  }
  const audits = Object.values(runs.at(-1)?.lhr.audits ?? {});
  for (const { title, displayValue = '' } of audits.filter(({ score }) => (score ?? 1) < 0.95)) {
    console.log(`        ${title} ${displayValue}`);
  }
}
await Promise.all([browser.close(), site.stop()]);
