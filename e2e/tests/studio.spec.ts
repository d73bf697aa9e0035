import { defaultLocale, locales } from '@repo/schema';
import { pathTo } from '../support/addresses.ts';
import { page as pageDocument, post, slug } from '../support/documents.ts';
import { expect, test } from '../support/fixtures.ts';
import { hasOneLocale, otherLocale } from '../support/languages.ts';
import { field, openDocument, publish } from '../support/studio.ts';

test('a changed slug leaves a redirect and no loop, and the Translations menu adds a language', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [post('a', { language: defaultLocale })]);
  const answer = async (path: string) => {
    const response = await site.get(path);
    return response.headers.get('location') ?? response.status;
  };
  await openDocument(page, site, 'post', 'a');

  for (const [from, to] of ['ab', 'ba']) {
    await field(page, 'slug').fill(to!);
    await expect.poll(() => site.client.fetch('*[_id == "drafts.a"][0].slug.current')).toBe(to);
    await publish(page);
    await expect.poll(() => answer(`/blog/${from}`)).toBe(`/blog/${to}`);
    await expect.poll(() => answer(`/blog/${to}`)).toBe(200);
  }
  expect(await site.client.fetch('*[_type == "redirect"].from')).toEqual(['/blog/b']);

  if (hasOneLocale) return;
  await page.getByRole('button', { name: 'Translations' }).click();
  await page.getByRole('button', { name: locales[1].title }).click();
  const copy = `*[_type == "post" && language == "${otherLocale}" && title == "Title of a"][0]._id`;
  await expect.poll(() => site.client.fetch(copy)).toBeTruthy();
  await openDocument(page, site, 'post', (await site.client.fetch(copy)).replace('drafts.', ''));
  await field(page, 'slug').fill('translated');
  await expect
    .poll(() => site.client.fetch(copy.replace('._id', '.slug.current')))
    .toBe('translated');
  await publish(page);
  await expect
    .poll(() => site.text('/blog/a'))
    .toContain(`href="${pathTo('post', 'translated', otherLocale)}"`);
});

test('the Studio has singleton settings, Vision, slug rules and an "Open preview" link', async ({
  page,
  context,
  start,
}) => {
  const site = await start({}, 'start', [
    pageDocument('about'),
    pageDocument('other', { slug: slug('start'), language: hasOneLocale ? 'xx' : otherLocale }),
  ]);
  await openDocument(page, site, 'page', 'about');

  await test.step('a slug is unique in its language, and is no route', async () => {
    const problems = page.getByTestId('field-slug').getByTestId('input-validation-icon-error');
    for (const [slug, count] of Object.entries({
      home: 1,
      'über-uns': 0,
      blog: 1,
      start: 0,
      [otherLocale]: 1,
      free: 0,
    })) {
      await field(page, 'slug').fill(slug);
      await expect(problems, slug).toHaveCount(count);
    }
  });

  await test.step('"Open preview" shows the draft in a new tab', async () => {
    await expect
      .poll(() => site.client.fetch('*[_id == "drafts.about"][0].slug.current'))
      .toBe('free');
    await page.getByTestId('document-pane').getByTestId('pane-context-menu-button').click();
    const opened = context.waitForEvent('page');
    await page.getByRole('menuitem', { name: 'Open preview' }).click();
    const tab = await opened;
    await expect(tab).toHaveURL(`${site.url}/free`);
    await expect(tab.getByRole('heading', { level: 1 })).toContainText('Title of about');
    await tab.close();
  });

  await test.step('settings cannot be created or deleted', async () => {
    await page.getByRole('button', { name: 'Create new document' }).first().click();
    await expect(page.getByTestId('create-new-author')).toBeVisible();
    await expect(page.getByTestId('create-new-settings')).toHaveCount(0);
    await page.keyboard.press('Escape');
    await page.getByRole('link', { name: 'Settings', exact: true }).click();
    await field(page, 'siteName').fill('Renamed');
    await page.getByTestId('action-menu-button').click();
    await expect(page.getByRole('menu').last().getByRole('menuitem')).toHaveText([/Discard/]);
    await page.keyboard.press('Escape');
  });

  await page.getByRole('link', { name: 'Vision' }).click();
  await expect(page.getByRole('button', { name: 'Fetch' })).toBeVisible();
});
