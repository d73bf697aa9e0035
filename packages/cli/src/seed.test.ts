import { localeIds, settingsId, siteName } from '@repo/site';
import { expect, test } from 'vitest';
import { withDataset } from './dataset.ts';
import { sandbox } from './test-setup.ts';

test("a new lake has the site's name, and a home page in each language", async () => {
  sandbox();
  const query = '*[_id == $id][0]{ siteName, "language": homePage->language }';
  const found = await withDataset(({ client }) =>
    Promise.all(localeIds.map((locale) => client.fetch(query, { id: settingsId(locale) }))),
  );
  expect(found).toEqual(localeIds.map((language) => ({ siteName, language })));
});
