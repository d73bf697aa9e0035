import { expectAccessible } from '@repo/cli/testing/accessibility';
import { image } from '@repo/cli/testing/assets';
import {
  keyed,
  page as pageDocument,
  paragraph,
  previewPath,
  ref,
} from '@repo/cli/testing/documents';
import { expect, test as base, visit } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
import { embedOrigins } from '@repo/schema';
import { scriptsOf } from '../support/scripts.ts';

const block = (_type, fields, blockOptions) => keyed({ _type, ...fields, blockOptions });
const pageOf = (id, ...blocks) => pageDocument(id, { blocks });
const shared = (id) => block('sharedSection', { section: ref(id) });
const items = (_type, ...all) => all.map((fields) => keyed({ _type, ...fields }));

const questions = items('faqItem', { question: 'Why?', answer: 'Because.' });
const faq = (options) => block('faq', { heading: 'Questions', items: questions }, options);
const cards = (options) =>
  block('featureCards', { heading: 'Cards', items: items('featureCard', { text: 'A' }) }, options);
const hero = (heading, options) => block('hero', { heading, image }, options);

const [origin] = embedOrigins;
const map = `${origin}/export/embed.html?a=1&b=2`;
const load = t.loadFrom(new URL(origin).host);
const button = { _type: 'link', label: 'Book', href: '/embed' };

const firstBlocks = {
  faq: [faq(), cards()],
  quote: [block('quote', { text: 'Said' }), cards()],
  wide: [cards(), faq()],
  toned: [faq({ tone: 'accent' })],
  'shared-narrow': [shared('narrow')],
  'shared-wide': [shared('wide'), faq()],
  'after-empty': [block('quote'), block('gone'), faq()],
  'after-hidden': [cards({ hidden: true }), faq()],
};

const documents = [
  // A section before the page's own, which must not count as a block.
  { _id: 'closed', _type: 'announcement', text: 'Closed on Monday.' },
  { _id: 'narrow', _type: 'section', blocks: [faq(), cards()] },
  { _id: 'wide', _type: 'section', blocks: [cards(), faq()] },
  ...Object.entries(firstBlocks).map(([id, blocks]) => pageOf(`first-${id}`, ...blocks)),
  pageOf('hidden', hero('Winter', { hidden: true }), hero('Summer'), faq({ hidden: true })),
  pageOf(
    'ids',
    hero('Welcome'),
    faq(),
    block('richText', { body: ['Menu', 'Questions'].map((it) => paragraph(it, { style: 'h2' })) }),
    shared('narrow'),
    shared('narrow'),
    cards({ anchor: 'prices' }),
  ),
  pageOf('embed', block('embed', { heading: 'Find us', url: map })),
  pageOf(
    'pasted',
    block('embed', { url: `<iframe onload="alert(1)" src="${map.replace('&', '&amp;')}">` }),
    ...[
      'https://elsewhere.example/map',
      `${origin}.elsewhere.example/`,
      `${origin}@elsewhere.example/`,
      map.replace('https', 'http'),
      `blob:${origin}/a`,
      'javascript:alert(1)',
      '<script>alert(1)</script>',
      42,
    ].map((url) => block('embed', { url })),
  ),
  // With no headings of their own, so that the items' must not skip a level.
  pageOf(
    'firm',
    block('pricing', {
      items: items(
        'pricingItem',
        { name: 'Basic', price: '€49', period: 'a month', features: ['One visit'], link: button },
        { name: 'Plus', price: '€99', featured: true, link: button },
      ),
    }),
    block('people', { items: items('peopleItem', { name: 'Owner', role: 'Baker', image }, {}) }),
    block('figures', { items: items('figuresItem', { value: '1,200+', label: 'loaves' }) }),
    block('embed', { url: map, height: '1px; color: red' }),
  ),
];

const test = base.extend({ site: async ({ siteWith }, use) => use(await siteWith(documents)) });

/** Stands in for the widget's host, and notes what it is asked. */
async function standIn(page) {
  const asked = [];
  await page.route(`${origin}/**`, (route) => {
    asked.push(route.request().url());
    return route.fulfill({ contentType: 'text/html', body: '<title>Map</title>The map' });
  });
  return asked;
}

test('the title lines up with the first block that shows', async ({ page, site }) => {
  for (const id of Object.keys(firstBlocks)) {
    await page.goto(`${site.url}/first-${id}`);
    const first = await page.locator('main section :is(.wide, .narrow)').first().boundingBox();
    const title = await page.getByRole('heading', { level: 1 }).boundingBox();
    expect.soft([title.x, title.width], id).toEqual([first.x, first.width]);
  }
});

test('the title, the first image and the structured data pass over a hidden block', async ({
  page,
  site,
}) => {
  await visit(page, `${site.url}/hidden`);
  await expect(page.getByRole('main').getByRole('heading')).toHaveText(['Summer']);
  await expect(page.locator('main img')).toHaveAttribute('fetchpriority', 'high');
  expect(await site.text('/hidden')).not.toContain('FAQPage');
  expect(await site.text('/first-faq')).toContain('FAQPage');

  await expectAccessible(page, site.url + (await previewPath(site, '/hidden')));
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Summer');
  const marked = page.locator('section', { hasText: t.hiddenBlock });
  await expect(marked).toContainText(['Winter', 'Questions']);
});

test("blocks' headings have ids, which leave those of rich text alone", async ({ page, site }) => {
  await visit(page, `${site.url}/ids#prices`);
  await expect(page.locator('#prices')).toBeInViewport();
  const ids = await page.locator('main :is(h1, h2)').evaluateAll((all) => all.map(({ id }) => id));
  expect(ids.join(' ')).toBe(
    'welcome questions-2 menu questions questions-3 cards questions-4 cards-2 cards-3',
  );
  await expect(page.locator('#menu')).toHaveCount(1);
});

test('an embed loads when the visitor asks, and the CSP lets it', async ({ page, site }) => {
  const asked = await standIn(page);
  await visit(page, `${site.url}/embed`);
  await page.getByRole('link', { name: load }).hover();
  await expect(page.locator('iframe')).toHaveCount(0);
  expect(asked).toEqual([]);
  await page.getByRole('link', { name: load }).press('Enter');
  await expect(page.frameLocator('[title="Find us"]').getByText('The map')).toBeVisible();
  await expect(page.locator('iframe')).toBeFocused();
  expect(asked).toEqual([map]);
});

test('without JavaScript it is a link, and loads no sooner', async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  const asked = await standIn(page);
  await page.goto(`${site.url}/embed`);
  expect(asked).toEqual([]);
  await page.getByRole('link', { name: load }).click();
  await expect(page.getByText('The map')).toBeVisible();
  await page.close();
});

test('of pasted code only the URL is used, and no other origin gets a frame', async ({
  page,
  site,
}) => {
  await standIn(page);
  await visit(page, `${site.url}/pasted`);
  const links = page.getByRole('main').getByRole('link');
  const { host } = new URL(origin);
  const elsewhere = 'elsewhere.example';
  await expect(links).toHaveText([load, elsewhere, `${host}.${elsewhere}`, elsewhere, host]);
  await links.first().click();
  await expect(page.locator('iframe')).toHaveAttribute('src', map);
  expect(await page.getByRole('main').innerHTML()).not.toContain('alert');
});

test('pricing, people and figures show their items, and only their page loads them', async ({
  page,
  site,
}) => {
  expect((await scriptsOf(page, `${site.url}/first-faq`)).code).not.toMatch(/<bdi|sandbox=/);
  expect((await scriptsOf(page, `${site.url}/firm`)).code).toMatch(/<bdi/);
  await expectAccessible(page, `${site.url}/firm`);
  const text = (await page.getByRole('main').innerText()).replace(/\s+/g, ' ');
  expect(text).toContain(
    'Basic €49 a month One visit Book Plus €99 Book Owner Baker 1,200+ loaves',
  );
  expect(await site.text('/firm.md')).toMatch(/# Basic\s+€49[^]+# Owner[^]+loaves/);
});
