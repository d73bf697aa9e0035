import sharp from 'sharp';
import { post, write } from '../../support/documents.ts';
import { expect, test } from '../../support/fixtures.ts';
import {
  field,
  openDocument,
  openPreviewPane,
  publish,
  typeBody,
  untilEditable,
} from '../../support/studio.ts';

test('an editor writes, previews and publishes a post, and it survives a restart', async ({
  page,
  visitor,
  start,
  allowedErrors,
}) => {
  const site = await start();
  const url = `${site.url}/blog/a-day-at-the-lake`;

  await page.goto(`${site.url}/studio`);
  await page.getByRole('link', { name: 'Posts' }).click();
  await page.getByTestId('multi-action-intent-button').click();
  await page.getByRole('menuitem', { name: /English/ }).click();
  await untilEditable(page);
  await field(page, 'title').pressSequentially('A day at the lake');

  await test.step('with no slug, the pane says what to do', async () => {
    await openPreviewPane(page);
    await expect(page.getByText('Give this document a slug')).toBeVisible();
    await page.getByRole('tab', { name: 'Editor' }).click();
  });

  await page.getByRole('button', { name: 'Generate' }).click();
  await expect(field(page, 'slug')).toHaveValue('a-day-at-the-lake');
  await typeBody(page, 'The water was cold.');

  const create = { width: 900, height: 600, channels: 3, background: 'teal' } as const;
  const buffer = await sharp({ create }).png().toBuffer();
  await page
    .getByTestId('file-button-input')
    .first()
    .setInputFiles({ name: 'lake.png', mimeType: 'image/png', buffer });
  const draft = '*[slug.current == "a-day-at-the-lake" && defined(mainImage.asset)][0]';
  await expect.poll(() => site.client.fetch(`pt::text(${draft}.body)`)).toBe('The water was cold.');

  await test.step('the editor sees the draft, and a visitor does not', async () => {
    const pane = await openPreviewPane(page);
    await expect(pane.getByRole('heading', { level: 1 })).toContainText('A day at the lake');
    await expect(pane.getByText('The water was cold.')).toBeVisible();
    allowedErrors.push(/404.*a-day-at-the-lake/);
    expect((await visitor.goto(url))?.status()).toBe(404);
  });

  await publish(page);
  await expect.poll(async () => (await visitor.goto(url))?.status()).toBe(200);
  await expect(visitor).toHaveTitle('A day at the lake · Starter Blog');
  await expect(visitor.getByText('The water was cold.')).toBeVisible();
  await expect(visitor.locator('article figure img')).not.toHaveJSProperty('naturalWidth', 0);
  await visitor.goto(`${site.url}/blog`);
  await expect(visitor.getByRole('link', { name: 'A day at the lake' })).toBeVisible();
  expect(await site.text('/sitemap.xml')).toContain(`<loc>${url}</loc>`);

  // An open page would log the images that it could not load meanwhile.
  await Promise.all([page.close(), visitor.goto('about:blank')]);
  await site.restart();
  await visitor.goto(url);
  await expect(visitor.getByText('The water was cold.')).toBeVisible();
});

test('a changed slug leaves a redirect and no loop, and the Translations menu adds a language', async ({
  page,
  start,
}) => {
  const site = await start();
  await write(site, post('a', { language: 'en' }));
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

  await page.getByRole('button', { name: 'Translations' }).click();
  await page.getByRole('button', { name: /Deutsch/ }).click();
  const german = '*[_type == "post" && language == "de" && title == "Title of a"][0]._id';
  await expect.poll(() => site.client.fetch(german)).toBeTruthy();
  await openDocument(page, site, 'post', (await site.client.fetch(german)).replace('drafts.', ''));
  await field(page, 'slug').fill('a-auf-deutsch');
  await expect
    .poll(() => site.client.fetch(german.replace('._id', '.slug.current')))
    .toBe('a-auf-deutsch');
  await publish(page);
  await expect.poll(() => site.text('/blog/a')).toContain('href="/de/blog/a-auf-deutsch"');
});

test('the Studio has singleton settings, Vision, slug rules and an "Open preview" link', async ({
  page,
  context,
  start,
}) => {
  const site = await start();
  await openDocument(page, site, 'page', 'about-en');

  await test.step('a slug is unique in its language, and is no route', async () => {
    const problems = page.getByTestId('field-slug').getByTestId('input-validation-icon-error');
    for (const [slug, count] of Object.entries({
      home: 1,
      'über-uns': 0,
      blog: 1,
      start: 0,
      de: 1,
      free: 0,
    })) {
      await field(page, 'slug').fill(slug);
      await expect(problems, slug).toHaveCount(count);
    }
  });

  await test.step('"Open preview" shows the draft in a new tab', async () => {
    await expect
      .poll(() => site.client.fetch('*[_id == "drafts.about-en"][0].slug.current'))
      .toBe('free');
    await page.getByTestId('document-pane').getByTestId('pane-context-menu-button').click();
    const opened = context.waitForEvent('page');
    await page.getByRole('menuitem', { name: 'Open preview' }).click();
    const tab = await opened;
    await expect(tab).toHaveURL(`${site.url}/free`);
    await expect(tab.getByRole('heading', { level: 1 })).toContainText('About the starter');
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
