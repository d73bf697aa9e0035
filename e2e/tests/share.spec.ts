import {
  cookiesOf,
  keyed,
  page as pageDocument,
  paragraph,
  previewPath,
  ref,
  shareLink,
  write,
} from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
import { field, openDocument, openPreviewPane, openStudio } from '@repo/cli/testing/studio';
import { defaultLocale, settingsId } from '@repo/schema';
import { post, postPath } from '../support/blog.ts';

const h1 = (page) => page.getByRole('heading', { level: 1 });
const announcement = (_id, text) => ({ _id, _type: 'announcement', text });
const section = (_id, text) => ({
  _id,
  _type: 'section',
  title: 'Hours',
  blocks: [keyed({ _type: 'richText', body: [paragraph(text)] })],
});
const withSection = (_id, fields) =>
  pageDocument(_id, {
    blocks: [keyed({ _type: 'sharedSection', section: ref('hours') })],
    ...fields,
  });

test('an editor shares a post with its new author, sees the link, and ends it', async ({
  page,
  visitor,
  context,
  start,
}) => {
  const author = { ...ref('ada', true), _strengthenOnPublish: { type: 'author' } };
  const site = await start({}, 'start', [
    post('drafts.a', { author }),
    { _id: 'drafts.ada', _type: 'author', name: 'Ada', slug: { current: 'ada' } },
    post('b'),
    post('drafts.b', { title: 'Secret' }),
  ]);
  const daysLeft = async () =>
    (await site.client.fetch('*[_type == "preview.shareLink"] | order(expiresAt).expiresAt')).map(
      (end) => Math.round((Date.parse(end) - Date.now()) / 86_400_000),
    );
  await openDocument(page, site, 'post', 'a');
  await page.getByTestId('pane-footer').getByTestId('action-menu-button').click();
  await page.getByRole('menuitem', { name: 'Share…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Share drafts' });
  await expect(dialog).toContainText(/Title of a.*Also shared.*Ada/);
  await dialog.getByRole('button', { name: 'Create link' }).click();
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await dialog.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByText('The link is copied')).toBeVisible();
  const url = await page.evaluate(() => navigator.clipboard.readText());
  await dialog.getByLabel('The link lasts').selectOption('30 days');
  await dialog.getByRole('button', { name: 'Create link' }).click();
  await expect.poll(daysLeft).toEqual([7, 30]);
  await page.keyboard.press('Escape');

  await test.step('the guest sees those two, follows edits, and finds the rest as published', async () => {
    await visit(visitor, url);
    await expect(visitor).toHaveURL(site.url + postPath('a'));
    await expect(visitor.getByRole('main')).toContainText('Ada');
    await field(page, 'title').fill('Edited');
    await expect(h1(visitor)).toHaveText('Edited');
    const banner = visitor.getByRole('complementary', { name: t.preview.exit });
    await banner.getByRole('link', { name: 'Ada' }).click();
    await expect(h1(visitor)).toHaveText('Ada');
    await visit(visitor, `${site.url}/blog`);
    await expect(visitor.getByRole('main')).toContainText('Edited');
    await expect(visitor.getByRole('main')).toContainText('Title of b');
  });

  await test.step('the list of links ends one, and with it a page that is open', async () => {
    await page.getByRole('link', { name: 'Share links' }).click();
    const links = page.getByTestId('share-link');
    await expect(links).toHaveCount(2);
    await expect(links.last()).toContainText('Edited');
    await links.last().getByRole('button', { name: 'End link' }).click();
    await expect(visitor.getByText(t.preview.ended)).toBeVisible();
    await expect(visitor.getByRole('main')).not.toContainText('Edited');
    await expect(links).toHaveCount(1);
    expect(await daysLeft()).toEqual([30]);
  });
});

test('settings, a shared section and an announcement each have a preview that shows them', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [
    announcement('drafts.coming', 'Coming soon.'),
    section('hours', 'Nine to five'),
    section('drafts.hours', 'Ten to six'),
    withSection('visit'),
  ]);
  await write(site, announcement('live', 'Open today.'));
  const pane = page.frameLocator('iframe[title="preview"]');

  await openStudio(page, site, `structure/${settingsId(defaultLocale)}`);
  await field(page, 'siteName').fill('Renamed');
  await openPreviewPane(page);
  await expect(pane.getByRole('banner')).toContainText('Renamed');
  await expect(pane.getByRole('region', { name: t.announcement })).toContainText('Open today.');

  await page.getByRole('link', { name: 'Announcements' }).click();
  await page.getByRole('link', { name: 'All languages' }).click();
  await page.getByRole('link', { name: /Coming soon/ }).click();
  await openPreviewPane(page);
  await expect(pane.getByRole('region', { name: t.announcement })).toContainText('Coming soon.');
  await site.client.patch('drafts.coming').set({ text: 'Very soon.' }).commit();
  await expect(pane.getByRole('region', { name: t.announcement })).toContainText('Very soon.');

  await openDocument(page, site, 'section', 'hours');
  await openPreviewPane(page);
  await expect(pane.getByRole('main')).toContainText('Ten to six');
});

test('a preview has the live announcement, and not one that has ended, unless that is shared', async ({
  uncached,
}) => {
  const site = await uncached([announcement('live', 'Open today.')]);
  const ended = announcement('drafts.ended', 'Sale.');
  await write(site, { ...ended, _updatedAt: '2999-01-01T00:00:00Z' });
  const home = async (path) => site.text('/', { headers: cookiesOf(await site.get(path)) });

  expect(await home(await previewPath(site))).toContain('Open today.');
  expect(await home((await shareLink(site, pageDocument('a'))).path)).toContain('Open today.');
  await write(site, announcement('drafts.live', 'Open tonight.'));
  expect(await home(await previewPath(site))).toContain('Open tonight.');
  expect(await home((await shareLink(site, ended)).path)).toContain('Sale.');
});

test('a guest gets a shared section in a published page, and hears of no other draft', async ({
  start,
}) => {
  const hidden = keyed({ _type: 'quote', text: 'Secret', blockOptions: { hidden: true } });
  const site = await start({}, 'start', [
    section('hours', 'Nine to five'),
    section('drafts.hours', 'Ten to six'),
    withSection('visit'),
    withSection('drafts.visit', { title: 'Secret' }),
    pageDocument('quiet', { blocks: [hidden] }),
    {
      _id: 'sanity-preview-url-secret.share-access',
      _type: 'sanity.previewUrlShareAccess',
      secret: 'old',
    },
  ]);
  const link = await shareLink(site, section('hours', ''));
  const headers = cookiesOf(await site.get(link.path));
  const text = await site.text('/visit', { headers });
  expect(text).toContain('Title of visit');
  expect(text).toContain('Ten to six');
  expect(text + (await site.text('/quiet', { headers }))).not.toContain('Secret');

  await test.step("a link from Presentation's share menu no longer works", async () => {
    expect((await site.get('/api/preview?sanity-preview-secret=old')).status).toBe(401);
  });

  await test.step('the events tell of the shared draft, and stop when the link expires', async () => {
    const { body } = await site.get('/api/preview/events', { headers });
    let heard = '';
    for await (const chunk of body.pipeThrough(new TextDecoderStream())) {
      const isWelcome = !heard;
      heard += chunk;
      if (!isWelcome) continue;
      await write(site, pageDocument('drafts.other'));
      await write(site, section('drafts.hours', 'Ten to seven'));
      await site.client.patch(link.id).set({ expiresAt: '2020-01-01T00:00:00Z' }).commit();
    }
    expect(heard.match(/data: change/g)).toHaveLength(3);
    expect((await site.get('/api/preview/events', { headers })).status).toBe(204);
    expect(await site.text('/visit', { headers })).toContain('Nine to five');
    expect((await site.get(link.path)).status).toBe(401);
  });
});
