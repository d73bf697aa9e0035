import { chromium } from '@playwright/test';
import lighthouse from 'lighthouse';
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { launchOptions } from '../support/browser.ts';
import { freePort } from '../support/process.ts';
import { startSite } from '../support/site.ts';
import { median, target } from './measure.ts';

const goals = { performance: 98, accessibility: 100, 'best-practices': 100, seo: 100 };

async function audit(heading: string, ...flags: string[]) {
  console.log(heading);
  const site = await startSite();
  const port = await freePort();
  const args = [...(launchOptions.args ?? []), `--remote-debugging-port=${port}`, ...flags];
  const browser = await chromium.launch({ ...launchOptions, args });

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
  }
  await Promise.all([browser.close(), site.stop()]);
}

await audit('All on the same cores');

// Lighthouse multiplies a task's time by four, with any time that it spent waiting for a core. On a
// phone, the page does not share its cores with the server and with Lighthouse.
const last = availableParallelism() - 1;
const half = Math.floor(last / 2);
if (last > 0 && spawnSync('taskset', ['-apc', `0-${half}`, `${process.pid}`]).status === 0) {
  await audit(
    '\nThe page on cores of its own',
    `--renderer-cmd-prefix=taskset -c ${half + 1}-${last}`,
  );
}
