import { expectAccessible } from '@repo/cli/testing/accessibility';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { crawl } from '@repo/cli/testing/heads';

const h1 = (page) => page.getByRole('heading', { level: 1 });

test('the sample pages show every kind of block', async ({ page, sample }) => {
  await visit(page, sample.url);
  await expect(h1(page)).toHaveText('Write it. See it. Publish it.');
  await expect(page.getByRole('img', { name: 'schema' })).toBeVisible();
  await expect(page.getByRole('heading', { level: 3, name: 'It runs at once' })).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Pages are made of blocks' })).toBeVisible();
  await page.getByText('Do I need a Sanity account?').click();
  await expect(page.getByText('Not until you go live.')).toBeVisible();

  await page.getByRole('link', { name: 'About the starter' }).click();
  await expect(page.getByRole('heading', { name: 'What is inside' })).toBeVisible();
  await expect(page.getByRole('blockquote')).toContainText('A publish changes exactly');
  await expect(page.getByRole('figure', { name: 'Sized for the screen' })).toBeVisible();

  await page.getByRole('contentinfo').getByRole('link', { name: 'Blocks' }).click();
  await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([
    'The starter in figures',
    'Prices',
    'People',
    'A map',
  ]);
});

test('an address with nothing behind it is a 404, inside the layout', async ({ sample }) => {
  const paths =
    '/nope /a/b/c /blog/nope /blog/page/3 /blog/page/0 /blog/page/02 /blog/page/x /blog/category/guides/page/2 /blog/author/nope /en/nope /de/about /%C3%BCber-uns';
  for (const path of paths.split(' ')) {
    const response = await sample.get(path);
    expect(response.status, path).toBe(404);
    expect(await response.text(), path).toMatch(
      /<nav[^]*<h1[^>]*>(Page not found|Seite nicht gefunden)/,
    );
  }
});

test('no link is broken, and the sitemap and the structured data are whole', async ({
  page,
  sample,
}) => {
  const { indexable, types } = await crawl(page, sample);
  expect(indexable.size).toBeGreaterThan(25);
  expect(types).toEqual(['BlogPosting', 'BreadcrumbList', 'FAQPage', 'Organization', 'WebSite']);
  expect(indexable.get('/about')).toContain(`x-default ${sample.url}/about`);
});

test('two pages and a post are accessible, and follow the colour scheme', async ({
  page,
  sample,
}) => {
  for (const path of ['/de', '/blocks', '/blog/your-first-edit'])
    await expectAccessible(page, sample.url + path);
  for (const [colorScheme, background] of [
    ['dark', /^rgb\(\d\d?,/],
    ['light', /^rgb\(2\d\d,/],
  ]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveCSS('background-color', background);
  }
});
