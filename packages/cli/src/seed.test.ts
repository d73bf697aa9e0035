import { localeIds, settingsId, siteName } from '@repo/site';
import { expect, test } from 'vitest';
import { testSite } from './customize/test-site.ts';
import { withDataset } from './dataset.ts';
import { seedContent } from './seed.ts';
import { sandbox } from './test-setup.ts';

test("a new lake has the site's name, and a home page in each language", async () => {
  sandbox();
  const query = '*[_id == $id][0]{ siteName, "language": homePage->language }';
  const found = await withDataset(({ client }) =>
    Promise.all(localeIds.map((locale) => client.fetch(query, { id: settingsId(locale) }))),
  );
  expect(found).toEqual(localeIds.map((language) => ({ siteName, language })));
});

test('a site that was customised without the sample gets only settings and empty home pages', async () => {
  const site = testSite();
  const typesIn = async () =>
    new Set((await seedContent(async () => 'asset', site.root)).map(({ _type }) => _type));
  expect(await typesIn()).toContain('post');
  await site.apply({ without: ['sample'] });
  expect(await typesIn()).toEqual(new Set(['page', 'settings', 'translation.metadata']));
});
