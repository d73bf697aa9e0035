import { chromium } from '@playwright/test';
import { launchOptions } from '@repo/cli/testing/browser';
import { paragraph, write } from '@repo/cli/testing/documents';
import { startSite } from '@repo/cli/testing/site';
import { openDocument, openPreviewPane } from '@repo/cli/testing/studio';
import { post } from '../support/blog.ts';
import { median, target } from './measure.ts';

const site = await startSite();
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
const body = Array.from({ length: 12 }, (_, n) => paragraph(`Paragraph ${n}.`));
await write(site, post('edited', { body }), post('drafts.edited', { body }));
await openDocument(page, site, 'post', 'edited');
const heading = (await openPreviewPane(page)).getByRole('heading', { level: 1 });
await heading.waitFor();

const times = [];
for (let n = 0; n < 21; n++) {
  const title = `Edit ${n}.`;
  const shownAt = heading.evaluate(
    (element, title) =>
      new Promise<number>((resolve) => {
        const look = () =>
          element.textContent?.includes(title) ? resolve(Date.now()) : requestAnimationFrame(look);
        look();
      }),
    title,
  );
  await site.client.patch('drafts.edited').set({ title }).commit();
  const savedAt = Date.now();
  times.push((await shownAt) - savedAt);
}

console.log({
  'saved edit to text in the pane, median ms': median(times),
  slowest: Math.max(...times),
});
target('a median under 500 ms', median(times) < 500);
await Promise.all([browser.close(), site.stop()]);
