import { image } from '@repo/cli/testing/assets';
import { translationGroup } from '@repo/cli/testing/content';
import {
  keyed,
  page as pageDocument,
  paragraph,
  redirect,
  ref,
  write,
} from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { otherLocale } from '@repo/cli/testing/languages';
import { openStudio } from '@repo/cli/testing/studio';
import { defaultLocale, settingsId } from '@repo/schema';

test('the site check finds nothing in a new lake', async ({ page, sample }) => {
  await openStudio(page, sample, 'site-check');
  const tool = page.getByTestId('site-check');
  await expect(tool.getByRole('status')).toContainText('documents checked');
  await expect(tool.getByRole('link')).toHaveText([]);
  await expect(tool.getByRole('status')).toContainText('Nothing to fix');
});

test('the site check lists each kind of fault, and a row opens its field', async ({
  page,
  start,
  allowedErrors,
}) => {
  const link = (label, fields) => keyed({ _type: 'link', label, ...fields });
  const site = await start({}, 'start', [
    pageDocument('a', {
      blocks: [
        keyed({
          _type: 'hero',
          text: 'Words',
          image: { _type: 'figure', ...image },
          links: [link('Soon', { reference: ref('soon', true) })],
        }),
        keyed({
          _type: 'richText',
          body: [paragraph('Gone', {}, { _type: 'link', href: '/gone' })],
        }),
        keyed({
          _type: 'gallery',
          images: [{ decorative: true }, {}].map((more) =>
            keyed({ _type: 'figure', ...image, ...more }),
          ),
        }),
      ],
    }),
    pageDocument('b', { title: 'Title of a' }),
    pageDocument('drafts.soon'),
    pageDocument('old', {
      language: otherLocale,
      seo: { noIndex: true },
      _updatedAt: '2020-01-01T00:00:00Z',
    }),
    translationGroup('group', { [defaultLocale]: 'a', [otherLocale]: 'old' }),
    redirect('/before', '/after'),
  ]);
  await site.client
    .patch(settingsId(defaultLocale))
    .set({ navigation: [link('A', { href: '/a' })] })
    .commit();
  await openStudio(page, site, 'site-check');
  const tool = page.getByTestId('site-check');
  const rows = (name) => tool.getByRole('region', { name }).getByRole('link');

  await expect(tool.getByRole('status')).toContainText('things to look at');
  await expect(rows(/^Links/)).toHaveText([
    /“Title of soon”, which is not on/,
    /\/gone, which does not/,
  ]);
  await expect(rows('Redirects')).toHaveText([/\/before.*\/after/]);
  await expect(rows('Images')).toHaveText([/Title of a › Hero 1 › Image/, /Gallery 3 › Image 2/]);
  await expect(rows('Titles')).toHaveText([
    /same title as \/b/,
    /same title as \/a/,
    /no description/,
  ]);
  await expect(rows('nothing links to')).toHaveText([/links to \/b/]);
  await expect(rows('Translations').filter({ hasText: 'older' })).toContainText('Title of old');
  await expect(
    rows('Translations').filter({ hasText: /^Title of a.*no translation/ }),
  ).not.toHaveCount(0);

  for (const [name, text, id] of [
    ['Images', 'Hero', 'image.alt'],
    ['Images', 'Gallery', '].alt'],
    [/^Links/, '/gone', 'href'],
    ['Titles', 'no description', 'seo.description'],
    ['Redirects', '/after', 'to'],
  ]) {
    await rows(name).filter({ hasText: text }).click();
    const input = page.locator(`[id$="${id}"]:focus`);
    await expect(input).toBeInViewport();
    // Fails if another dialog covers it.
    await input.click({ trial: true });
    if (id !== 'to') await page.goBack();
  }

  await test.step('a failed request is explained, and the next check sees what was mended', async () => {
    await write(site, pageDocument('after'));
    allowedErrors.push(/400.*data\/query/);
    const isCheck = (url) => url.searchParams.has('$after');
    await page.route(isCheck, (route) => {
      const headers = {
        'access-control-allow-origin': site.url,
        'access-control-allow-credentials': 'true',
      };
      return route.fulfill({ status: 400, headers, json: { message: 'Out of order' } });
    });
    await page.getByRole('link', { name: 'Site check' }).click();
    await expect(tool.getByRole('alert')).toContainText('Out of order');
    await page.unroute(isCheck);
    await tool.getByRole('button', { name: 'Check again' }).click();
    await expect(rows('Images')).toHaveCount(2);
    await expect(rows('Redirects')).toHaveCount(0);
  });

  await test.step('a row that is marked as fine stays aside, until it is listed again or its source changes', async () => {
    const press = (hasText, name) =>
      tool.getByRole('listitem').filter({ hasText }).getByRole('button', { name }).click();
    const checkAgain = () => tool.getByRole('button', { name: 'Check again' }).click();
    for (const [before, text] of ['Hero 1 › Image', 'Gallery', 'older'].entries()) {
      await press(text, 'Mark as fine');
      await expect(rows('Marked as fine')).toHaveCount(before + 1);
    }
    await press('Gallery', 'List again');
    await expect(rows('Images')).toHaveText([/Gallery/]);
    await checkAgain();
    await expect(rows('Marked as fine')).toHaveText([/Hero/, /older/]);
    await site.client.patch('a').set({ title: 'Reworded' }).commit();
    await checkAgain();
    await expect(rows('Marked as fine')).toHaveText([/Hero/]);
    await expect(rows('Translations').filter({ hasText: 'older' })).toHaveCount(1);
  });
});
