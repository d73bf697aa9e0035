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
    await visit(page, site.url + path);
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

test.describe('with no JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a menu stands beside the name, under it or behind a button, and the main action stays', async ({
    page,
    uncached,
  }) => {
    const site = await uncached([pageDocument('a')]);
    const menu = page.getByRole('navigation', { name: t.mainMenu });
    async function placeAt(width) {
      await page.setViewportSize({ width, height: 800 });
      await expect(page.getByRole('link', { name: 'Book a visit' })).toBeInViewport({ ratio: 1 });
      expect(await faultsOf(page, 'header')).toEqual([]);
      const isFolded = await page.getByRole('button', { name: t.menu }).isVisible();
      expect(await menu.isVisible()).toBe(!isFolded);
      if (isFolded) return 'folded';
      const name = await page.getByRole('link', { name: siteName }).boundingBox();
      return (await menu.boundingBox()).y < name.y + name.height ? 'beside' : 'under';
    }
    for (const [entries, places] of [
      [['Shop', 'Team', 'Jobs'], 'folded under beside'],
      [labels.slice(0, 3).map((label) => `${label} for your own home`), 'folded under under'],
      [labels, 'folded folded under'],
    ]) {
      const navigation = entries.map((label) => link(label));
      await set(site, { siteName, navigation, action: link('Book a visit') });
      await page.goto(`${site.url}/a`);
      for (const dir of ['ltr', 'rtl']) {
        await page.evaluate((dir) => (document.dir = dir) && document.fonts.ready, dir);
        const found = [await placeAt(320), await placeAt(768), await placeAt(1440)];
        expect.soft(found.join(' '), `${entries} from ${dir}`).toBe(places);
        expect((await menu.boundingBox()).height, 'one line').toBeLessThan(50);
      }
    }
  });
});

test('the footer has columns and a line of legal links, and another language borrows what it lacks', async ({
  page,
  uncached,
}) => {
  const site = await uncached([pageDocument('a')]);
  const footer = page.getByRole('contentinfo');
  const plain = { text: 'Since 1962', links: [link('Jobs')] };
  await set(site, { footer: plain });
  await page.goto(site.url);
  // With neither, it is one line.
  const [text, jobs] = await Promise.all(
    [plain.text, 'Jobs'].map((each) => footer.getByText(each).boundingBox()),
  );
  expect(jobs.y).toBe(text.y);
  await expect(footer.getByRole('navigation')).toHaveCount(1);

  const column = (label, ...links) => keyed({ _type: 'menu', label, links });
  const columns = [
    column('Services', link('Heating'), link('Solar')),
    column('Unpublished', keyed({ _type: 'link', label: 'Gone', reference: ref('gone', true) })),
    column('Firm', link('Team')),
  ];
  const [action, legalLinks] = [link('Book', '/'), [link('Privacy', '/')]];
  await set(site, { action, footer: { ...plain, columns }, legalLinks });
  const abroad = site.client.patch(settingsId(otherLocale));
  await abroad.set({ action: { _type: 'link' }, footer: { columns: [] } }).commit();
  for (const path of ['/', localePath(otherLocale)]) {
    await visit(page, site.url + path);
    await expect(footer.getByRole('heading')).toHaveText(['Services', 'Firm']);
    await expect(footer.getByRole('link')).toHaveText([
      'Jobs',
      'Heating',
      'Solar',
      'Team',
      'Privacy',
    ]);
    for (const name of ['Book', 'Privacy'])
      await expect(page.getByRole('link', { name })).toHaveAttribute('href', path);
  }
  expect(await violationsOf(page)).toEqual([]);

  await abroad.set({ footer: { text: 'Seit 1962' } }).commit();
  await page.reload();
  await expect(footer.getByRole('link')).toHaveText(['Privacy']);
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
  // Its draft is left, which a preview of the site does not bring back.
  await visit(page, site.url + (await previewPath(site)));
  await expect(page.getByText(t.preview.draft)).toBeVisible();
  await expect(announcement).toHaveCount(0);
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
