import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { post } from '../../support/blog.ts';

const h1 = (page) => page.getByRole('heading', { level: 1 });

test('the home page shows the latest posts', async ({ page, sample }) => {
  await page.goto(sample.url);
  await expect(page.getByRole('heading', { level: 3, name: 'Your first edit' })).toBeVisible();
});

test('a post has all of rich text, already highlighted in its HTML', async ({ page, sample }) => {
  const path = '/blog/your-first-edit';
  expect(await sample.text(path)).toMatch(/<span class="keyword[^>]*>export</);
  await visit(page, sample.url + path);
  const article = page.getByRole('article');

  await expect(article.getByText('November 24, 2026 · 1 min read')).toBeVisible();
  await expect(article.getByRole('link', { name: 'Docs Team' })).toHaveAttribute(
    'href',
    '/blog/author/docs-team',
  );
  await expect(article.getByRole('listitem')).toHaveCount(4);
  await expect(article.getByRole('blockquote')).toBeVisible();
  await expect(article.getByRole('figure', { name: /can have a caption/ })).toBeVisible();
  await expect(article.getByRole('columnheader')).toHaveText(['Folder', 'Holds']);
  await expect(article.getByRole('link', { name: 'another site' })).toHaveAttribute(
    'href',
    'https://svelte.dev/',
  );
  await article.getByRole('link', { name: 'Link to this section' }).first().click();
  await expect(page.locator(':target')).toHaveText('Change something');

  await test.step('a link to another post shows that post', async () => {
    await article.getByRole('link', { name: 'another post' }).click();
    await expect(h1(page)).toHaveText('Preview without leaks');
    await expect(article).toContainText('Editors see their words');
    await expect(article).not.toContainText('Change something');
  });
});

test('the blog is paged, and has category and author pages', async ({ page, sample }) => {
  const titles = page.getByRole('main').getByRole('heading', { level: 2 });
  await visit(page, `${sample.url}/blog`);
  await expect(titles).toHaveCount(6);
  await page.getByRole('link', { name: 'Older posts' }).click();
  await expect(page).toHaveURL(`${sample.url}/blog/page/2`);
  await expect(titles).toHaveText(['One site, two languages', 'Found by default']);

  await page.getByRole('link', { name: 'Found by default' }).click();
  await page.getByRole('article').getByRole('link', { name: 'Concepts' }).click();
  await expect(h1(page)).toHaveText('Concepts');
  await expect(titles).toHaveCount(4);
  await page.goto(`${sample.url}/de/blog/author/core-team`);
  await expect(page.getByText('wie der Starter im Inneren arbeitet')).toBeVisible();
  await expect(titles).toHaveCount(4);
});

test('the language switcher leads to the translation, and everything follows', async ({
  page,
  sample,
}) => {
  await visit(page, `${sample.url}/blog/your-first-edit`);
  await page.getByRole('link', { name: 'Deutsch' }).click();
  await expect(page).toHaveURL(`${sample.url}/de/blog/deine-erste-änderung`);
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page.getByText('24. November 2026 · 1 Min. Lesezeit')).toBeVisible();
  await expect(page.getByRole('contentinfo')).toContainText('Anleitungen');
  await page
    .getByRole('navigation', { name: 'Hauptmenü' })
    .getByRole('link', { name: 'Über uns' })
    .click();
  await expect(h1(page)).toHaveText('Über den Starter');
  await page.getByRole('link', { name: 'English' }).click();
  await expect(page).toHaveURL(`${sample.url}/about`);

  await test.step('also where nothing but the locale differs', async () => {
    await visit(page, `${sample.url}/blog`);
    await page.getByRole('link', { name: 'Deutsch' }).click();
    await expect(page.getByRole('link', { name: 'Deine erste Änderung' })).toBeVisible();
    await page.goBack();
    await expect(page.getByRole('link', { name: 'Your first edit' })).toBeVisible();
  });

  expect(await sample.text('/de')).toContain('<html lang="de">');
});

test('a post with no translation has no hreflang, and its switcher leads home', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [post('alone')]);
  await page.goto(`${site.url}/blog/alone`);
  await expect(page.getByRole('link', { name: 'Deutsch' })).toHaveAttribute('href', '/de');
  await expect(page.locator('link[hreflang]')).toHaveCount(0);
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('search is ranked, and keeps to its locale', async ({ page, sample }) => {
    const results = page.getByRole('main').getByRole('heading', { level: 2 });
    await page.goto(sample.url);
    await page.getByRole('link', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('cache');
    await page.keyboard.press('Enter');
    await expect(results.first()).toHaveText('A cache that knows what changed');
    await expect(results).toContainText(['Preview without leaks']);
    await expect(results.filter({ hasText: 'A starter for' })).toHaveCount(1);
    await expect(results.filter({ hasText: 'Ein Cache' })).toHaveCount(0);

    await page.goto(`${sample.url}/de/search?q=änderung`);
    await expect(results).toContainText(['Deine erste Änderung']);
  });

  test('the FAQ opens, and the blog pages', async ({ page, sample }) => {
    await page.goto(sample.url);
    await page.getByText('Where can I host it?').click();
    await expect(page.getByText('On Vercel, or on any server')).toBeVisible();
    await page.getByRole('link', { name: 'All posts' }).click();
    await page.getByRole('link', { name: 'Older posts' }).click();
    await expect(page.getByText('Page 2 of 2')).toBeVisible();
  });
});

test('images are responsive, sized, blurred and modern, and only the first has priority', async ({
  page,
  sample,
}) => {
  for (const [path, first] of [
    ['/', 0],
    ['/blog', 0],
    ['/blog/your-first-edit', 1],
  ]) {
    await visit(page, sample.url + path);
    const images = page.locator('img');
    await expect(images.nth(first)).toHaveAttribute('fetchpriority', 'high');
    await expect(page.locator('img[fetchpriority], img:not([loading=lazy])')).toHaveCount(1);
    await expect(page.locator('img:not([width][height][srcset][sizes][alt])')).toHaveCount(0);
  }

  const image = page.locator('img[fetchpriority]');
  await expect(image).toHaveCSS('background-image', /^url\("data:image/);
  const url = await image.evaluate((element) => element.currentSrc);
  expect(url).toContain('w=960&h=480');
  const response = await fetch(url, { headers: { accept: 'image/webp' } });
  expect(response.headers.get('content-type')).toBe('image/webp');
});
