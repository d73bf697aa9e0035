import { keyed, page as pageOf, paragraph, ref, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { field, openStudio, publish } from '@repo/cli/testing/studio';
import { defaultLocale, settingsId } from '@repo/schema';
import { author, post, postPath } from '../support/blog.ts';

const waiting = (id, type) => ({ ...ref(id, true), _strengthenOnPublish: { type } });
const linkTo = (id, reference = waiting(id, 'page')) => ({
  blocks: [
    keyed({
      _type: 'richText',
      body: [paragraph(`See ${id}`, {}, { _type: 'internalLink', reference })],
    }),
  ],
});
const settings = { _id: settingsId(defaultLocale), _type: 'settings', homePage: ref('front') };
const entry = keyed({ _type: 'link', label: 'Our offer', reference: waiting('offer', 'page') });
const news = 'The sale is on.';

test('an editor reviews a campaign, shares it, and schedules its start and its end', async ({
  page,
  visitor,
  start,
}) => {
  test.slow();
  const site = await start({}, 'start', [
    settings,
    pageOf('front'),
    pageOf('drafts.front', { title: 'A secret' }),
    pageOf('about'),
    pageOf('drafts.about', { slug: slug('team') }),
    pageOf('drafts.faulty', { title: undefined }),
    pageOf('drafts.offer', linkTo('terms')),
    pageOf('drafts.terms', linkTo('offer')),
    post('drafts.story', { author: waiting('guest', 'author') }),
    author('drafts.guest'),
    { ...settings, _id: `drafts.${settings._id}`, navigation: [entry] },
    { _id: 'drafts.news', _type: 'announcement', text: news },
  ]);
  const pane = page.getByTestId('unpublished-changes');
  const box = (name) => pane.getByRole('checkbox', { name });
  const row = (name) =>
    pane.getByRole('listitem').filter({ has: page.getByRole('checkbox', { name }) });
  const button = (name) => pane.getByRole('button', { name, exact: true });
  const dialog = page.getByRole('dialog');
  const paths = ['/offer', '/terms', postPath('story'), '/blog/author/guest'];
  const statuses = () => Promise.all(paths.map(async (path) => (await site.get(path)).status));
  const bringForward = (name) =>
    site.client
      .patch({ query: `*[_type == "schedule" && defined(${name})]` })
      .set({ [name]: new Date(Date.now() + 1000).toISOString() })
      .commit();
  await openStudio(page, site, 'structure/unpublished-changes');

  await test.step('each draft shows what changed, whether it is valid, and where', async () => {
    await expect(row('Title of about')).toContainText(/Valid.*Slug: about → team.*Shows on \/team/);
    await expect(row('Settings')).toContainText(/Navigation › Link added Our offer.*every page/);
    await expect(row('faulty')).toContainText(/Has errors.*Title: Required/);
    await box('faulty').check();
    await box('Title of about').check();
    await expect(pane.getByText('Fix these first: faulty')).toBeVisible();
    await expect(button('Publish')).toBeDisabled();
  });

  await test.step('Publish takes what is ticked, and leaves its redirect', async () => {
    await box('faulty').uncheck();
    await button('Publish').click();
    await expect(row('Title of about')).toHaveCount(0);
    await expect.poll(async () => (await site.get('/about')).headers.get('location')).toBe('/team');
  });

  await test.step('what the ticked drafts need is added and named', async () => {
    for (const name of ['Title of offer', 'Title of story', 'Settings', news])
      await box(name).check();
    await expect(pane.getByText('Taken along: Title of terms, Name of guest.')).toBeVisible();
    await expect(row('Name of guest')).toContainText('as “Title of story” refers to it');
    await box('Title of terms').check();
    await expect(pane.getByText('Taken along: Name of guest.')).toBeVisible();
  });

  await test.step('a guest sees the campaign, and no other draft', async () => {
    await button('Share…').click();
    await dialog.getByRole('button', { name: 'Create link' }).click();
    await visitor.goto(await dialog.getByRole('textbox', { name: 'Share link' }).inputValue());
    await dialog.getByRole('button', { name: /Close/ }).click();
    await visitor.goto(`${site.url}/`);
    await expect(visitor.getByText(news)).toBeVisible();
    await expect(visitor.getByRole('heading', { name: 'Title of front' })).toBeVisible();
    await visitor.getByRole('link', { name: 'Our offer' }).click();
    await visitor.getByRole('link', { name: 'See terms' }).click();
    await expect(visitor.getByRole('heading', { name: 'Title of terms' })).toBeVisible();
    await visitor.goto('about:blank');
    await visitor.context().clearCookies();
  });

  await test.step('the home page cannot end', async () => {
    await box('A secret').check();
    await button('Schedule…').click();
    await dialog.getByLabel('Publish at', { exact: true }).fill('2099-07-01T09:00');
    await dialog.getByLabel('Unpublish at').fill('2099-07-31T18:30');
    await expect(dialog.getByRole('alert')).toHaveText(/is the home page/);
    await expect(dialog.getByRole('button', { name: 'Save schedule' })).toBeDisabled();
    await dialog.getByRole('button', { name: /Close/ }).click();
    await box('A secret').uncheck();
  });

  await test.step('the dialog names what is taken along, what ends, and what links to that', async () => {
    await button('Schedule…').click();
    await dialog.getByLabel('Publish at', { exact: true }).fill('2099-07-01T09:00');
    await dialog.getByLabel('Unpublish at').fill('2099-07-31T18:30');
    await expect(dialog).toContainText(/Name of guest.*is taken along/);
    await expect(dialog).toContainText(
      `drafts: Title of offer, Title of story, ${news}, Title of terms.`,
    );
    await expect(dialog).toContainText('Linked from: Settings');
    await dialog.getByRole('button', { name: 'Save schedule' }).click();
    await expect(pane.getByText('Scheduled', { exact: true })).toHaveCount(6);
    expect(await statuses()).toEqual([404, 404, 404, 404]);
  });

  await test.step('at its start, all of it goes live in one transaction', async () => {
    await bringForward('publishAt');
    await expect.poll(statuses).toEqual([200, 200, 200, 200]);
    await expect.poll(() => site.text('/')).toMatch(/The sale is on[^]*Our offer/);
    const ids = ['offer', 'terms', 'story', 'guest', 'news', settings._id];
    expect(await site.client.fetch('array::unique(*[_id in $ids]._rev)', { ids })).toHaveLength(1);
  });

  await test.step('at its end the pages and the announcement go, whatever links to them', async () => {
    await write(site, pageOf('fan', linkTo('offer', ref('offer'))));
    await bringForward('unpublishAt');
    await expect.poll(statuses).toEqual([404, 404, 404, 200]);
    await expect.poll(() => site.text('/')).not.toContain(news);
    await visitor.goto(`${site.url}/fan`);
    await expect(visitor.getByText('See offer')).toBeVisible();
    await expect(visitor.locator('a[href="/offer"]')).toHaveCount(0);
  });

  await test.step('a page that links to one that has ended is valid, and goes alone', async () => {
    const { _rev, _updatedAt, ...fan } = await site.client.getDocument('fan');
    await write(site, { ...fan, _id: 'drafts.fan' });
    await pane.getByRole('link', { name: /Title of fan/ }).click();
    await field(page, 'title').fill('Still a fan');
    await publish(page);
    await expect.poll(() => site.text('/fan')).toContain('Still a fan');
    expect(await statuses()).toEqual([404, 404, 404, 200]);
  });

  await test.step('a set that is too large is refused', async () => {
    await write(site, ...Array.from({ length: 100 }, (_, n) => pageOf(`drafts.p${n}`)));
    await expect(pane.getByText('106 drafts')).toBeVisible();
    await button('Tick all').click();
    await expect(pane.getByText(/At most 100 documents can go together/)).toBeVisible();
    await expect(button('Publish')).toBeDisabled();
  });
});
