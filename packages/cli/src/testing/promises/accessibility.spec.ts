import { localePath } from '@repo/site';
import { expectAccessible } from '../accessibility.ts';
import { fixedPaths, pathTo } from '../addresses.ts';
import { shownTypes } from '../content.ts';
import { expect, test, visit } from '../fixtures.ts';
import { otherLocale, t } from '../languages.ts';
import { has, needs } from '../parts.ts';
import { startRelay } from '../relay.ts';

export default function () {
  test('every kind of page and block is accessible, in light, in dark and at 320 px', async ({
    page,
    full,
    start,
    allowedErrors,
  }) => {
    allowedErrors.push(/status of (404|50\d)/, /elsewhere\.example/);
    const paths = new Set([
      ...fixedPaths().map((path) => (path === '/search' ? `${path}?q=word` : path)),
      ...shownTypes.map((type) => pathTo(type, 'one')),
      // Every block, in a language that may be written from right to left.
      pathTo('page', 'one', otherLocale),
      pathTo('page', 'one/two'),
      '/nope',
    ]);
    for (const path of paths) await expectAccessible(page, full.url + path);

    const down = await start({ PUBLIC_SANITY_API_HOST: (await startRelay(() => 503)).url });
    await expectAccessible(page, down.url + localePath(otherLocale));
    if (has('t.notFound'))
      await expect(page.getByRole('heading', { level: 1 })).not.toHaveText(t.notFound);
  });

  test('every kind of page and block has its styles without JavaScript', async ({
    browser,
    full,
  }) => {
    const [scripted, plain] = await Promise.all(
      [true, false].map((javaScriptEnabled) => browser.newPage({ javaScriptEnabled })),
    );
    async function layoutOf(path, page) {
      await (page === scripted ? visit(page, full.url + path) : page.goto(full.url + path));
      return page.evaluate(() =>
        [...document.querySelectorAll('main [class*="svelte-"]')].map((element) => {
          const { display, gap, padding, fontSize } = getComputedStyle(element);
          return [element.className, display, gap, padding, fontSize].join(' ');
        }),
      );
    }
    for (const path of ['/', ...shownTypes.map((type) => pathTo(type, 'one'))]) {
      const hydrated = await layoutOf(path, scripted);
      expect(await layoutOf(path, plain), path).toEqual(hydrated);
      if (path === pathTo('page', 'one')) expect(hydrated.length).toBeGreaterThan(0);
    }
    await Promise.all([scripted.close(), plain.close()]);
  });

  test('the site works by keyboard', async ({ page, full, allowedErrors }) => {
    needs('t.skip', 't.toHome');
    allowedErrors.push(/status of 404/);
    await visit(page, `${full.url}/nope`);
    await page.keyboard.press('Tab');
    await expect(page.getByRole('link', { name: t.skip })).toBeInViewport();
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    await expect(page.locator(':focus')).toHaveText(t.toHome);
    await expect(page.locator(':focus')).toHaveCSS('outline-style', 'solid');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('The home page');
  });
}
