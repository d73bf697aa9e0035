// What makes a page look finished, on a screen and on paper. All of it is CSS.
import { image } from '@repo/cli/testing/assets';
import { keyed, page as pageDocument, paragraph, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { faultsOf } from '@repo/cli/testing/layout';
import { uploadLogos } from '@repo/cli/testing/logos';
import { post } from '../support/blog.ts';
import { lightnessAt } from '../support/pixels.ts';

test.use({ javaScriptEnabled: false });

const block = (_type, fields) => keyed({ _type, ...fields });
const text = (...body) => block('richText', { body });
const table = (...rows) =>
  block('table', { rows: rows.map((cells) => block('tableRow', { cells })) });
const withBlocks = (id, ...blocks) => pageDocument(id, { blocks });
const times = (length, make) => Array.from({ length }, (_, index) => make(index + 1));

const lists = {
  cards: (count) =>
    block('featureCards', {
      text: 'Lead',
      items: times(count, () => block('featureCard', { text: 'Card' })),
    }),
  people: (count) =>
    block('people', {
      text: 'Lead',
      items: times(count, () => block('peopleItem', { name: 'Owner', image })),
    }),
  plans: (count) =>
    block('pricing', { items: times(count, () => block('pricingItem', { price: '€9' })) }),
  figures: (count) =>
    block('figures', { items: times(count, () => block('figuresItem', { value: '9' })) }),
  images: (count) => block('gallery', { images: times(count, () => block('figure', image)) }),
};

/** The words, or whole texts, of these elements that take more than one line. */
const brokenIn = (elements, pattern) =>
  elements.evaluateAll(
    (all, pattern) =>
      all.flatMap((element) => {
        const node = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
        return [...node.data.matchAll(new RegExp(pattern, 'g'))].flatMap(({ index, 0: run }) => {
          const range = document.createRange();
          range.setStart(node, index);
          range.setEnd(node, index + run.length);
          return new Set([...range.getClientRects()].map(({ top }) => top)).size > 1 ? run : [];
        });
      }),
    pattern,
  );

test('any number of items falls into even, full rows', async ({ page, uncached }) => {
  const site = await uncached([
    ...Object.entries(lists).map(([id, make]) => withBlocks(id, ...times(13, make))),
    ...times(4, (n) => post(`post-${n}`)),
  ]);
  const found = {};
  for (const id of [...Object.keys(lists), 'blog']) {
    await page.goto(`${site.url}/${id}`);
    for (const width of [320, 700, 768, 1024, 1440]) {
      await page.setViewportSize({ width, height: 800 });
      const grids = await page.locator('main .grid').evaluateAll((all) =>
        all.map((grid) => {
          const boxes = [...grid.children].map((item) => item.getBoundingClientRect());
          const rows = [...Map.groupBy(boxes, ({ top }) => top).values()];
          const { right } = grid.getBoundingClientRect();
          return {
            counts: rows.map(({ length }) => length),
            spare: rows.map((row) => right - row.at(-1).right),
          };
        }),
      );
      for (const { counts, spare } of grids) {
        const name = `${id} in rows of ${counts} at ${width} px`;
        const [least, most] = [Math.min(...counts), Math.max(...counts)];
        expect(least, name).toBeGreaterThanOrEqual(most > 2 ? most - 1 : most);
        expect(Math.max(...spare), name).toBeLessThan(1);
      }
      found[`${id} ${width}`] = grids.map(({ counts }) => counts.join('+'));
    }
  }
  expect(found['cards 1440'].slice(0, 7)).toEqual(['1', '2', '3', '2+2', '3+2', '3+3', '3+2+2']);
  expect([found['people 1440'][3], found['plans 768'][2], ...found['blog 1440']]).toEqual([
    '4',
    '3',
    '2+2',
  ]);
});

test('a figure or a price stays on one line', async ({ page, uncached }) => {
  const figures = (...values) =>
    block('figures', {
      items: values.map((value) => block('figuresItem', { value, label: 'done' })),
    });
  const plans = (...prices) =>
    block('pricing', {
      items: prices.map((price) => block('pricingItem', { price, period: 'a year' })),
    });
  const site = await uncached([
    withBlocks(
      'a',
      figures('1,200+', '98.7 %', '24 h', '35', '4.9 / 5'),
      figures('12 500 000 kWh', '300 万円'),
      figures('100 %', '10 MW', '8', '9'),
      plans('CHF 12’500.00'),
      plans('CHF 12’500.00', 'from 1.299,00 €', 'R$ 49'),
      plans('US$ 1,000', '€9', '€19', 'CHF 12’500.00'),
    ),
  ]);
  await page.goto(`${site.url}/a`);
  // As in a browser that cannot shrink text by itself.
  await page
    .locator('main strong')
    .evaluateAll((all) => all.forEach(({ style }) => (style.textFit = 'none')));
  await page.evaluate(() => document.fonts.ready);
  await expect(page.locator('main bdi')).toHaveCount(19);
  for (const width of [320, 375, 688, 768, 1024, 1440]) {
    await page.setViewportSize({ width, height: 800 });
    expect.soft(await brokenIn(page.locator('main bdi'), '.+'), `${width} px`).toEqual([]);
    expect.soft(await faultsOf(page, 'main'), `${width} px`).toEqual([]);
  }
});

test('a table has a shadow on each side where there is more of it', async ({ page, uncached }) => {
  const cells = ['Model', 'Efficiency', 'Installation', 'Maintenance'];
  const site = await uncached([withBlocks('a', text(table(cells, ['', '', '', ''], cells)))]);
  await page.goto(`${site.url}/a`);
  const scroller = page.getByRole('main').getByRole('group');
  async function shadows() {
    const [left, middle, right] = await lightnessAt(scroller, [0.01, 0.5], [0.5, 0.5], [0.99, 0.5]);
    return [left, right].map((edge) => Math.abs(edge - middle) > 0.15);
  }
  expect(await shadows()).toEqual([false, false]);
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await shadows()).toEqual([false, true]);
  await scroller.evaluate((element) => element.scrollTo(999, 0));
  expect(await shadows()).toEqual([true, false]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await scroller.evaluate((element) => Object.assign(element, { dir: 'rtl' }).scrollTo(0, 0));
  expect(await shadows()).toEqual([true, false]);
});

test("a hero's background starts at the header", async ({ page, uncached }) => {
  const hero = block('hero', { heading: 'Warm', blockOptions: { tone: 'accent' } });
  const site = await uncached([withBlocks('a', hero)]);
  await page.goto(`${site.url}/a`);
  for (const width of [320, 1440]) {
    await page.setViewportSize({ width, height: 800 });
    const { y, height } = await page.getByRole('banner').boundingBox();
    expect((await page.locator('[data-tone]').boundingBox()).y).toBeCloseTo(y + height, 0);
  }
});

test('on paper, words and images are whole, and a heading stays with what follows', async ({
  page,
  uncached,
}) => {
  const site = await uncached([post('one')]);
  const { portrait } = await uploadLogos(site.client);
  const prices = table(
    ['Service', 'Wartungspauschale', 'Efficiency', 'Installation', 'GUARANTEE', 'Notes'],
    ['A heat pump', '9 €', 'A', '2', '5', 'We fit, service and repair it all year. '.repeat(4)],
    ['Solar', '12.499,00 €', 'B', '1', '9', `https://example.com/${'long'.repeat(20)}`],
  );
  const faq = block('faq', { items: [block('faqItem', { question: 'Why?', answer: 'Because.' })] });
  const blocks = [
    ...[
      ...Object.values(lists).map((make) => make(3)),
      faq,
      block('latestPosts'),
      block('logos', { images: [keyed(portrait)] }),
    ].map((each) => ({ ...each, heading: each._type })),
    text(paragraph('Before'), paragraph('A table', { style: 'h2' }), prices),
    text(paragraph('Before'), paragraph('A tall image', { style: 'h2' }), keyed(portrait)),
  ];
  await write(
    site,
    withBlocks('a', block('quote', { text: 'It pushes the rest down.' }), ...blocks),
  );
  await page.setViewportSize({ width: 700, height: 800 });
  await page.emulateMedia({ media: 'print' });
  await page.goto(`${site.url}/a`);
  await page.evaluate(() => document.fonts.ready);
  expect(await brokenIn(page.getByRole('columnheader'), '\\S+')).toEqual([]);
  expect(await faultsOf(page)).toEqual([]);

  // Columns stand in for sheets, since a browser fills both by the same rules.
  const faults = await page.locator('.site').evaluate((site) => {
    document.body.style.cssText =
      'height: 800px; columns: 700px auto; column-gap: 0; column-fill: auto';
    const sheetOf = (element) => Math.floor(element.getClientRects()[0].left / 700);
    const found = new Set();
    for (let above = 0; above < 800; above += 20) {
      site.querySelector('blockquote').style.paddingTop = `${above}px`;
      for (const section of site.querySelectorAll('main section:has(h2)')) {
        const heading = section.querySelector('h2');
        const first = section.querySelector('li, figure, summary, td');
        if (sheetOf(heading) !== sheetOf(first)) found.add(`${heading.textContent} is left behind`);
      }
      for (const image of site.querySelectorAll('main img')) {
        if (image.getBoundingClientRect().bottom > 801 || image.getClientRects().length > 1)
          found.add(`${image.alt} is cut`);
      }
    }
    return [...found];
  });
  expect(faults).toEqual([]);
});
