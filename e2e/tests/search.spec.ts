import { keyed, page as pageDocument, paragraph } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';

const saying = (id, text) =>
  pageDocument(id, { blocks: [keyed({ _type: 'richText', body: [paragraph(text)] })] });

test.use({ javaScriptEnabled: false });

test('search finds a phrase and near words, marks them, and has no page after the last', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [
    ...Array.from({ length: 45 }, (_, n) => saying(`a${n}`, 'Our contract has annual service.')),
    ...['y', 'z'].map((id) => saying(id, 'Sign an annual service contract today.')),
    saying('heat', 'Don’t pay 1,200 for a <b>thermostat</b> or a Gasheizung in München.'),
  ]);
  const [results, marks] = [page.getByRole('main').getByRole('listitem'), page.locator('mark')];
  async function searchFor(text) {
    await page.getByRole('main').getByRole('searchbox').fill(text);
    await page.getByRole('main').getByRole('button', { name: t.search }).click();
    await expect(page.locator('main q')).toHaveText(text);
  }
  await page.goto(`${site.url}/search`);

  await searchFor('"annual service contract"');
  await expect(results).toHaveCount(2);
  await expect(marks).toHaveText(['annual service contract', 'annual service contract']);

  await searchFor('termostat thermostats Muenchen heizung dont 1200');
  await expect(marks).toHaveText(['Don’t', '1,200', 'thermostat', 'Gasheizung', 'München']);
  await expect(results).toContainText('Don’t pay 1,200 for a <b>thermostat</b> or a Gasheizung');

  expect(await site.text('/search?q=contract&page=3')).toContain(t.pageOf(3, 3));
  for (const path of ['/search?q=contract&page=9', '/search?q=zzz&page=2'])
    expect((await site.get(path)).status, path).toBe(404);
});
