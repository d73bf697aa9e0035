import { expectAccessible } from '@repo/cli/testing/accessibility';
import { cacheStatus, edit, noWebhooks, publishChange } from '@repo/cli/testing/changes';
import { keyed, page as pageDocument, paragraph, slug } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { otherLocale, t } from '@repo/cli/testing/languages';
import { localePath } from '@repo/schema';
import { post, postPath } from '../support/blog.ts';
import { hosts } from '../support/hosts.ts';
import { watchQueries } from '../support/queries.ts';

const saying = (id, text) =>
  pageDocument(id, { blocks: [keyed({ _type: 'richText', body: [paragraph(text)] })] });

const nearest = (page) => page.getByRole('navigation', { name: t.nearestPages }).getByRole('link');

test('with no JavaScript, search ranks, marks near words and phrases, and offers a way on', async ({
  browser,
  start,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  const site = await start({}, 'start', [
    ...Array.from({ length: 45 }, (_, n) => saying(`a${n}`, 'Our contract has annual service.')),
    ...['y', 'z'].map((id) => saying(id, 'Sign an annual service contract today.')),
    saying('heat', 'Don’t pay 1,200 for a <b>thermostat</b> or a Gasheizung in München.'),
    pageDocument('pumps', { title: 'Heat pumps' }),
    ...Array.from({ length: 22 }, (_, n) => saying(`m${n}`, 'We fit a heat pump.')),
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

  for (const text of ['heat pump', 'heatpump']) {
    await searchFor(text);
    await expect(results.first().getByRole('heading')).toHaveText('Heat pumps');
  }

  await searchFor('heat pump rental');
  await expect(results).toHaveCount(0);
  await expect(page.getByText(t.noResultsHint)).toBeVisible();
  await expect(nearest(page).first()).toHaveText('Heat pumps');

  expect((await page.goto(`${site.url}/pmups`)).status()).toBe(404);
  await nearest(page).click();
  await expect(page).toHaveURL(`${site.url}/pumps`);

  expect(await site.text('/search?q=contract&page=3')).toContain(t.pageOf(3, 3));
  for (const path of ['/search?q=contract&page=9', '/search?q=zzz&page=2'])
    expect((await site.get(path)).status, path).toBe(404);
  await page.close();
});

const firm = [
  pageDocument('heat-pumps', { title: 'Heat pumps' }),
  post('heat-pump-grants', { title: 'Grants for a heat pump' }),
  pageDocument('contact'),
  pageDocument('drafts.heat-pump-draft'),
  pageDocument('heat-pump-offer', { title: 'An offer', seo: { noIndex: true } }),
  pageDocument('abroad', { slug: slug('heat-pumps'), language: otherLocale }),
];

test('the 404 page and an empty search are accessible, with their nearest pages', async ({
  page,
  start,
  allowedErrors,
}) => {
  allowedErrors.push(/status of 404/);
  const site = await start({}, 'start', firm);
  for (const path of ['/haet-pump', '/search?q=heat+pump+rental']) {
    await expectAccessible(page, site.url + path);
    await expect(nearest(page)).toHaveText(['Heat pumps', 'Grants for a heat pump']);
  }
});

for (const [name, variables, command] of hosts.slice(0, 2)) {
  test(`on ${name}, a 404's nearest pages stay true, and other changes leave it cached`, async ({
    start,
  }) => {
    const lake = await start(noWebhooks, 'start', firm);
    const queries = await watchQueries(lake);
    const server = await start({ ...queries.variables, ...variables }, command);
    const site = { ...server, client: lake.client };
    async function offered(path = '/heat-pump') {
      const [list = ''] = /id="nearest".*?<\/nav>/s.exec(await site.text(path)) ?? [];
      return [...list.matchAll(/href="(.*?)".*?>(.*?)</g)].map(([, to, title]) => `${to} ${title}`);
    }
    const grants = `${postPath('heat-pump-grants')} Grants for a heat pump`;
    expect(await offered()).toEqual(['/heat-pumps Heat pumps', grants]);
    expect(await offered(localePath(otherLocale, '/heat-pump'))).toEqual([
      `${localePath(otherLocale, '/heat-pumps')} Title of abroad`,
    ]);

    await edit(site, 'contact', { blocks: [] });
    if (command !== 'vercel')
      expect(await queries.countFor(site, '/heat', '/pump.php', '/cotnact', '/x9z')).toBe(0);
    await edit(site, 'contact', { title: 'Write to us' });
    await publishChange(site, 'jobs', { create: pageDocument('jobs') });
    expect(await cacheStatus(site, '/heat-pump')).toBe('HIT');

    await edit(site, 'heat-pumps', { title: 'Pumps' });
    expect(await offered()).toEqual(['/heat-pumps Pumps', grants]);
    await edit(site, 'heat-pumps', { seo: { noIndex: true } });
    expect(await offered()).toEqual([grants]);
    await edit(site, 'heat-pump-offer', { seo: {} });
    expect(await offered()).toContain('/heat-pump-offer An offer');
    await edit(site, 'jobs', { slug: slug('heat-pump-jobs') });
    expect(await offered()).toContain('/heat-pump-jobs Title of jobs');
  });
}
