import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, visit } from '../../support/fixtures.ts';
import { startRelay } from '../../support/relay.ts';

const kinds = [
  '/',
  '/about',
  '/blog',
  '/blog/your-first-edit',
  '/blog/category/guides',
  '/de/blog/author/core-team',
  '/search?q=cache',
  '/nope',
];

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing on any kind of page, in ${colorScheme}`, async ({
    page,
    sample,
    start,
    allowedErrors,
  }) => {
    const down = await start({ PUBLIC_SANITY_API_HOST: (await startRelay(() => 503)).url });
    allowedErrors.push(/status of (404|500)/);
    await page.emulateMedia({ colorScheme });
    for (const url of [...kinds.map((path) => sample.url + path), down.url]) {
      await visit(page, url);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        url,
      ).toEqual([]);
    }
    const background = colorScheme === 'dark' ? /^rgb\(\d\d?,/ : /^rgb\(2\d\d,/;
    await expect(page.locator('html')).toHaveCSS('background-color', background);
  });
}

test('no page scrolls sideways at 320 px', async ({ page, sample, allowedErrors }) => {
  allowedErrors.push(/status of 404/);
  await page.setViewportSize({ width: 320, height: 640 });
  for (const path of [...kinds, '/de']) {
    await page.goto(sample.url + path);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(320);
  }
});

test('the site works by keyboard', async ({ page, sample }) => {
  await visit(page, `${sample.url}/blog`);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.locator(':focus')).toHaveText('Your first edit');
  await expect(page.locator(':focus')).toHaveCSS('outline-style', 'solid');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Your first edit');
});
