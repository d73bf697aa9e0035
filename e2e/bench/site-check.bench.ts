import { chromium } from '@playwright/test';
import { image } from '@repo/cli/testing/assets';
import { launchOptions } from '@repo/cli/testing/browser';
import { bareContent } from '@repo/cli/testing/content';
import { keyed, page, paragraph, redirect, ref } from '@repo/cli/testing/documents';
import { startSite } from '@repo/cli/testing/site';
import { openStudio } from '@repo/cli/testing/studio';
import { median, target } from './measure.ts';

const [pageCount, redirectCount] = [900, 100];
const text = 'A check reads every field of every document, and follows each link. '.repeat(6);

/** Each paragraph has a link, and one in ten leads nowhere. */
function body(n: number) {
  return Array.from({ length: 12 }, (_, line) => {
    const other = (n * 12 + line) % (pageCount + redirectCount);
    const link =
      line % 2 || other >= pageCount
        ? { _type: 'link', href: `/p${other}` }
        : { _type: 'internalLink', reference: ref(`p${other}`) };
    return paragraph(`${n}. ${text}`, {}, link);
  });
}

const pages = Array.from({ length: pageCount }, (_, n) =>
  page(`p${n}`, {
    blocks: [
      keyed({ _type: 'hero', image: { _type: 'figure', ...image } }),
      keyed({ _type: 'richText', body: body(n) }),
    ],
  }),
);
const redirects = Array.from({ length: redirectCount }, (_, n) =>
  redirect(`/old${n}`, `/p${n * 10}`),
);
const site = await startSite({}, 'start', [...bareContent, ...pages, ...redirects]);
const browser = await chromium.launch(launchOptions);
const tab = await browser.newPage();

const times = [];
let summary = '';
for (let n = 0; n < 3; n++) {
  await openStudio(tab, site, 'structure');
  const tool = tab.getByRole('link', { name: 'Site check' });
  await tool.waitFor();
  const started = performance.now();
  await tool.click();
  summary = await tab.getByTestId('site-check').getByRole('status').innerText();
  times.push(performance.now() - started);
}

const slowest = Math.round(Math.max(...times));
console.log(summary.replace(/\n+/g, ', '));
console.log({ 'click to list, median ms': median(times), slowest });
target('under 5 s on 1,000 documents', slowest < 5000);
await Promise.all([browser.close(), site.stop()]);
