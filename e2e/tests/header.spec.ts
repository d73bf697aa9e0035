// The header and the footer, with what a client puts into the settings.
import { AxeBuilder } from '@axe-core/playwright';
import { cacheStatus, edit, noWebhooks, publishChange } from '@repo/cli/testing/changes';
import { translationGroup } from '@repo/cli/testing/content';
import {
  keyed,
  page as pageDocument,
  paragraph,
  previewPath,
  redirect,
  ref,
  write,
} from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { otherLocale, t } from '@repo/cli/testing/languages';
import { faultsOf, widths } from '@repo/cli/testing/layout';
import { strokeAndGap, uploadLogos } from '@repo/cli/testing/logos';
import {
  defaultLocale,
  isFixedPath,
  localePath,
  routedTypes,
  routes,
  settingsId,
} from '@repo/schema';
import { lightnessAt } from '../support/pixels.ts';

const siteName = 'Müller Heizungs- und Solarbau';
const labels =
  `Heating,Heat pumps,Solar panels,Bathrooms,Maintenance,Emergency service,Prices,References,About us,Careers,Questions,Contact`.split(
    ',',
  );
const link = (label, href = '/a') => keyed({ _type: 'link', label, href });
const set = (site, fields) => site.client.patch(settingsId(defaultLocale)).set(fields).commit();
const violationsOf = async (page) =>
  (await new AxeBuilder({ page }).setLegacyMode().analyze()).violations;

test('the header is at most 160 px tall with any number of entries, and the same in preview', async ({
  page,
  uncached,
}) => {
  const site = await uncached([pageDocument('a')]);
  const { wordmark, portrait } = await uploadLogos(site.client);
  async function heights(path) {
    await page.goto(site.url + path);
    await page.evaluate(() => document.fonts.ready);
    const found = [];
    for (const width of widths) {
      await page.setViewportSize({ width, height: 800 });
      found.push((await page.getByRole('banner').boundingBox()).height);
    }
    return found;
  }
  const cases = [
    [1, wordmark],
    [4, portrait],
    [7, wordmark],
    [20, portrait],
    [12, wordmark],
  ];
  for (const [count, logo] of cases) {
    const navigation = [...labels, ...labels].slice(0, count).map((label) => link(label));
    await set(site, { siteName, logo, navigation });
    expect.soft(Math.max(...(await heights('/a'))), `${count} entries`).toBeLessThanOrEqual(160);
  }
  await expect(page.getByRole('link', { name: 'Contact' })).toBeVisible();
  const forVisitors = await heights('/a');
  await visit(page, site.url + (await previewPath(site, '/a')));
  expect(await heights('/a')).toEqual(forVisitors);
});

test('the header makes room for the dark logo, alone or beside a narrower one', async ({
  page,
  uncached,
}) => {
  const site = await uncached([pageDocument('a')]);
  const { wordmark, portrait } = await uploadLogos(site.client);
  await page.emulateMedia({ colorScheme: 'dark' });
  for (const fields of [{ logoDark: wordmark }, { logo: portrait }]) {
    await set(site, { siteName: 'Müller', navigation: [], ...fields });
    await visit(page, `${site.url}/a`);
    for (let width = 320; width <= 640; width += 20) {
      await page.setViewportSize({ width, height: 800 });
      expect
        .soft(await faultsOf(page, 'header'), `${Object.keys(fields)}, ${width} px`)
        .toEqual([]);
    }
  }
});

test('on a phone, the menu leaves its button free, and closes after any link', async ({
  page,
  uncached,
}) => {
  const body = [paragraph('Menu', { style: 'h2' })];
  const blocks = [keyed({ _type: 'richText', body })];
  const text = 'We are closed from the 24th of December until the 2nd of January.';
  const site = await uncached([
    pageDocument('a', { blocks }),
    { _id: 'closed', _type: 'announcement', text },
  ]);
  const { wordmark } = await uploadLogos(site.client);
  const navigation = [...labels.map((label) => link(label)), link('Lunch', '#menu')];
  await set(site, { siteName, logo: wordmark, navigation });
  await page.setViewportSize({ width: 320, height: 568 });
  await visit(page, `${site.url}/a`);
  const button = page.getByRole('button', { name: t.menu });
  const menu = page.getByRole('navigation', { name: t.mainMenu });

  await button.click();
  await expect(menu).toBeVisible();
  expect(await violationsOf(page)).toEqual([]);
  await button.click();
  await expect(menu).toBeHidden();
  async function follow(name) {
    await button.click();
    await menu.getByRole('link', { name }).click();
    await expect(menu, name).toBeHidden();
  }
  await follow('Lunch');
  await expect(page.locator('h2:target')).toHaveText('Menu');
  // The address has that anchor already.
  await follow('Lunch');
  await visit(page, `${site.url}/a`);
  await follow('Heating');
});

test.describe('on a sharp screen', () => {
  test.use({ deviceScaleFactor: 3, viewport: { width: 390, height: 700 } });

  test('a wordmark is sharp, readable by day and by night, and names the site once', async ({
    page,
    uncached,
  }) => {
    const site = await uncached([pageDocument('a')]);
    const { wordmark, white } = await uploadLogos(site.client);
    const logo = page.getByRole('banner').getByRole('img', { name: siteName });
    async function expectReadable(fields) {
      await set(site, { siteName, hideName: true, ...fields });
      await page.goto(`${site.url}/a`);
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        const [stroke, gap] = await lightnessAt(logo, ...strokeAndGap);
        expect(Math.abs(stroke - gap), colorScheme).toBeGreaterThan(0.6);
      }
      await expect(page.getByRole('banner').getByText(siteName)).toHaveCount(0);
    }

    await expectReadable({ logo: white });
    await expectReadable({ logo: wordmark });
    const { width, currentSrc } = await logo.evaluate(({ width, currentSrc }) => ({
      width,
      currentSrc,
    }));
    expect(width).toBeGreaterThan(180);
    expect(Number(new URL(currentSrc).searchParams.get('w'))).toBeGreaterThanOrEqual(width * 3);
    await expectReadable({ logoDark: white });
    await expect(logo).toHaveAttribute('src', /600x200/);
    await page.emulateMedia({ media: 'print' });
    await expect(logo).toHaveAttribute('src', /900x120/);
  });
});

test('an announcement stands above the header of its language while it is published', async ({
  page,
  start,
}) => {
  const site = await start(noWebhooks, 'start', [pageDocument('a')]);
  const fields = {
    _type: 'announcement',
    language: defaultLocale,
    text: 'Closed on Monday.',
    link: link('Opening hours'),
  };
  await write(site, { ...fields, _id: 'drafts.closed' });
  expect(await site.text('/')).not.toContain(fields.text);
  await site.text(localePath(otherLocale));

  await publishChange(site, 'closed', { create: { ...fields, _id: 'closed' } });
  await visit(page, site.url);
  const announcement = page.getByRole('region', { name: t.announcement });
  await expect(announcement).toHaveText('Closed on Monday. Opening hours');
  const { y, height } = await announcement.boundingBox();
  expect((await page.getByRole('banner').boundingBox()).y).toBe(y + height);
  await announcement.getByRole('link').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Title of a');
  expect(await site.text(localePath(otherLocale))).not.toContain(fields.text);

  await publishChange(site, 'closed', { delete: { id: 'closed' } });
  expect(await site.text('/')).not.toContain(fields.text);
  await visit(page, site.url + (await previewPath(site)));
  await expect(announcement).toContainText(fields.text);
});

test('social profiles are in the footer and in the structured data', async ({ page, uncached }) => {
  const site = await uncached([pageDocument('a')]);
  const sameAs = [
    'https://www.instagram.com/mueller',
    'https://de.linkedin.com/company/mueller',
    'https://social.example/@mueller',
  ];
  const profiles = [...sameAs, sameAs[0], 'javascript:alert(1)', '/about', '', null];
  await set(site, { profiles });
  await page.goto(site.url);
  const links = page.getByRole('contentinfo').getByRole('link');
  await expect(links).toHaveText(['Instagram', 'LinkedIn', 'social.example']);
  expect(await links.evaluateAll((links) => links.map(({ href }) => href))).toEqual(sameAs);
  const items = JSON.parse(await page.locator('[type="application/ld+json"]').textContent());
  expect(items.find((item) => item['@type'] === 'Organization').sameAs).toEqual(sameAs);
});

test("a menu that is borrowed from the default language leads to this one's pages", async ({
  page,
  start,
}) => {
  const abroad = (path) => localePath(otherLocale, path);
  const translation = (id) => pageDocument(id, { language: otherLocale });
  const group = (id, from, to) =>
    translationGroup(id, { [defaultLocale]: from, [otherLocale]: to });
  const site = await start(noWebhooks, 'start', [
    ...['a', 'b', 'c'].map((id) => pageDocument(id)),
    ...['x', 'y', 'z'].map(translation),
    group('first', 'a', 'x'),
    group('second', 'b', 'y'),
  ]);
  const to = (fields) => keyed({ _type: 'link', label: 'Link', ...fields });
  const lists = routedTypes.filter(
    (type) => routes[type].base && isFixedPath(localePath(defaultLocale, routes[type].base)),
  );
  const typed = ['/b#team', '/', '/search?q=a', '/studio', '#top', 'https://elsewhere.example/a'];
  const links = [...lists.map((list) => to({ list })), ...typed.map((href) => to({ href }))];
  const navigation = [to({ reference: ref('a') }), keyed({ _type: 'menu', label: 'More', links })];
  await edit(site, settingsId(defaultLocale), {
    navigation,
    footer: { links: [to({ reference: ref('c') })] },
  });
  async function hrefsAt(path) {
    await page.goto(site.url + path);
    return page
      .locator('a', { hasText: /^\s*Link\s*$/ })
      .evaluateAll((all) => all.map((each) => each.getAttribute('href')));
  }

  const bases = lists.map((type) => routes[type].base);
  const own = bases.map((base) => localePath(defaultLocale, base));
  expect(await hrefsAt('/')).toEqual(['/a', ...own, ...typed, '/c']);
  const moved = ['/x', ...bases, '/y#team', '/', '/search?q=a'].map(abroad);
  expect(await hrefsAt(abroad('/'))).toEqual([...moved, ...typed.slice(3), '/c']);

  await edit(site, 'x', { title: 'Its slug is the same' });
  expect(await cacheStatus(site, abroad('/'))).toBe('HIT');
  await publishChange(site, 'third', { create: group('third', 'c', 'z') });
  expect((await hrefsAt(abroad('/'))).at(-1)).toBe(abroad('/z'));
});

test("the default language's prefix leads to the address without it", async ({ start }) => {
  const site = await start(noWebhooks, 'start', [
    pageDocument('about'),
    redirect('/old', '/about'),
  ]);
  async function answerTo(path) {
    const { status, headers } = await site.get(`/${defaultLocale}${path}`);
    return headers.get('location') ?? status;
  }
  for (const path of ['/about', '/about.md', '/search?q=a'])
    expect(await answerTo(path)).toBe(path);
  expect([await answerTo(''), await answerTo('/old')]).toEqual(['/', '/about']);
  expect([await answerTo('/new'), await answerTo('//elsewhere.example')]).toEqual([404, 404]);
  await publishChange(site, 'new', { create: pageDocument('new') });
  expect(await answerTo('/new')).toBe('/new');
});
