import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.ts';
import { article, articleType, paragraph, write } from '../support/documents.ts';
import { startSite } from '../support/site.ts';
import { openDocument, openPreviewPane } from '../support/studio.ts';
import { median, target } from './measure.ts';

const site = await startSite();
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
const body = Array.from({ length: 12 }, (_, n) => paragraph(`Paragraph ${n}.`));
await write(site, article('edited', { body }), article('drafts.edited', { body }));
await openDocument(page, site, articleType, 'edited');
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
