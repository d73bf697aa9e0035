// The blocks with a client's content, on paper, and after Back.
import { AxeBuilder } from '@axe-core/playwright';
import { file, image } from '@repo/cli/testing/assets';
import { keyed, page as pageDocument, paragraph, write } from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
import { faultsOf } from '@repo/cli/testing/layout';
import { strokeAndGap, uploadLogos } from '@repo/cli/testing/logos';
import { embedOrigins } from '@repo/schema';
import { lightnessAt } from '../support/pixels.ts';
import { scriptsOf } from '../support/scripts.ts';

const block = (_type, fields) => keyed({ _type, ...fields });
const text = (...body) => block('richText', { body });
const withBlocks = (id, ...blocks) => pageDocument(id, { blocks });
const faq = block('faq', {
  items: [1, 2, 3, 4].map((n) =>
    block('faqItem', { question: `Question ${n}`, answer: `Answer ${n}\n`.repeat(12) }),
  ),
});
const code = `const price = ${'12499 + '.repeat(30)}0;\n\n\treturn "<b>";`;
const gallery = block('gallery', {
  images: ['Van', 'Roof', 'Boiler'].map((alt) =>
    block('figure', { ...image, alt, caption: `Our ${alt}` }),
  ),
});

/** How many lines each of these elements' text takes. */
const linesOf = (elements) =>
  elements.evaluateAll((all) =>
    all.map((element) => {
      const range = document.createRange();
      range.selectNodeContents(element);
      return new Set([...range.getClientRects()].map(({ top }) => top)).size;
    }),
  );

test('a long word in a heading is hyphenated or made to fit', async ({ page, uncached }) => {
  const heading = 'Datenschutzerklärung';
  const site = await uncached([
    pageDocument('a', { title: heading, blocks: [block('callToAction', { heading })] }),
    withBlocks('b', block('hero', { heading })),
  ]);
  await page.setViewportSize({ width: 320, height: 640 });
  for (const path of ['/a', '/b']) {
    await page.goto(site.url + path);
    const headings = page.getByRole('heading');
    await expect(headings.first()).toHaveCSS('hyphens', 'auto');
    expect(await faultsOf(page)).toEqual([]);
    // With no dictionary to hyphenate by, a second line would be a bare break.
    await page.addStyleTag({ content: 'h1, h2 { hyphens: manual }' });
    if (await page.evaluate(() => CSS.supports('text-fit', 'shrink'))) {
      expect(new Set(await linesOf(headings))).toEqual(new Set([1]));
    }
  }
});

test('print has all of the content and none of the controls', async ({ page, uncached }) => {
  const row = (...cells) => block('tableRow', { cells });
  const link = (label, href) => block('link', { label, href });
  const heading = 'Over a control';
  const prices = Array(7).fill('12.499,00 €');
  const rows = [
    row('Service', ...Array(7).fill('Wartungspauschale')),
    row('A heat pump with its tank, fitted', ...prices),
  ];
  const site = await uncached([
    withBlocks(
      'a',
      faq,
      text(block('table', { rows }), block('code', { code })),
      gallery,
      block('form', { heading, fields: [block('formField', { label: 'Name', kind: 'text' })] }),
      block('embed', { heading, url: `${embedOrigins[0]}/export/embed.html` }),
      block('callToAction', {
        links: [link('Book', '/b'), link('0163 2960', 'tel:01632960'), link('Mail', 'a@b.example')],
      }),
    ),
  ]);
  await visit(page, `${site.url}/a`);
  // A4, less its margins.
  await page.setViewportSize({ width: 700, height: 1000 });
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });

  await expect(page.getByText(/^Answer/).filter({ visible: true })).toHaveCount(4);
  expect(await linesOf(page.getByRole('cell', { name: prices[0] }))).toEqual(prices.map(() => 1));
  const scrollers = page.getByRole('main').getByRole('group');
  expect(
    await scrollers.evaluateAll(
      (all) => all.filter((each) => each.scrollWidth > each.clientWidth).length,
    ),
  ).toBe(0);
  expect(await faultsOf(page)).toEqual([]);
  await expect(page.getByRole('img')).toHaveCount(3);
  // A phone number and an email address are of use on paper.
  await expect(page.locator('nav, input, .button').filter({ visible: true })).toHaveText([
    '0163 2960',
    'Mail',
  ]);
  await expect(page.getByText(heading).filter({ visible: true })).toHaveCount(0);
  const [paper] = await lightnessAt(page.getByRole('banner'), [0.9, 0.1]);
  expect(paper).toBe(1);
});

test('Back returns to the answers that were open, the same place and the same link', async ({
  page,
  uncached,
  allowedErrors,
}) => {
  allowedErrors.push(/favicon\.ico/);
  const link = (label, href) => paragraph(label, {}, { _type: 'link', href });
  const site = await uncached([
    withBlocks('a', faq, text(link('A page', '/b'), link('A file', '/robots.txt')), gallery),
    pageDocument('b'),
  ]);
  await page.setViewportSize({ width: 375, height: 667 });
  await visit(page, `${site.url}/a`);
  for (const n of [1, 2, 4]) await page.getByText(`Question ${n}`).click();

  for (const [name, there] of [
    ['A page', 'Title of b'],
    ['A file', 'User-agent'],
  ]) {
    const link = page.getByRole('link', { name });
    await link.focus();
    const { y } = await link.boundingBox();
    await link.press('Enter');
    await expect(page.getByText(there).first()).toBeVisible();
    await page.goBack();
    await expect(link).toBeFocused();
    await expect(page.locator('[open] summary')).toHaveText([/1/, /2/, /4/]);
    await expect.poll(async () => (await link.boundingBox()).y).toBeCloseTo(y, -1);
  }
});

test('logos are of even size, and readable on any background', async ({ page, uncached }) => {
  const site = await uncached();
  const { portrait, white, jpeg, wordmark } = await uploadLogos(site.client);
  const images = [portrait, white, jpeg, wordmark].map(keyed);
  await write(
    site,
    withBlocks(
      'a',
      block('logos', { images }),
      block('logos', { images, blockOptions: { tone: 'accent' } }),
    ),
  );
  await page.goto(`${site.url}/a`);
  await expect(page.getByRole('img')).toHaveCount(8);
  const areas = await page
    .getByRole('img')
    .evaluateAll((all) => all.map(({ width, height }) => width * height));
  expect(Math.max(...areas) / Math.min(...areas)).toBeLessThan(2);

  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    for (const list of await page.getByRole('main').getByRole('list').all()) {
      const [around] = await lightnessAt(list, [0.02, 0.5]);
      for (const logo of await list.getByRole('img').all()) {
        const [stroke, gap] = await lightnessAt(logo, ...strokeAndGap);
        const name = `${await logo.getAttribute('alt')} in ${colorScheme}`;
        expect.soft(Math.abs(stroke - gap), name).toBeGreaterThan(0.35);
        expect.soft(Math.abs(gap - around), `a box around ${name}`).toBeLessThan(0.04);
      }
    }
  }
});

test('a block with little in it looks meant', async ({ page, uncached }) => {
  const heading = 'Over nothing';
  const site = await uncached([
    withBlocks(
      'a',
      block('featureCards', { items: [block('featureCard', { heading: 'One card' })] }),
      block('textWithImage', { heading: 'No image', align: 'left' }),
      text(paragraph('Plain text')),
      block('video', { title: 'Uploaded', file }),
      block('gallery', { heading, images: [block('figure')] }),
      ...['gallery', 'logos', 'faq', 'featureCards'].map((type) => block(type, { heading })),
    ),
  ]);
  await page.goto(`${site.url}/a`);
  const spanOf = async (element) => {
    const { x, width } = await element.boundingBox();
    return { x, width };
  };
  expect(await spanOf(page.getByRole('listitem'))).toEqual(await spanOf(page.getByRole('banner')));
  expect(await spanOf(page.getByText('No image'))).toEqual(
    await spanOf(page.getByText('Plain text')),
  );
  await expect(page.getByText(heading)).toHaveCount(0);
  const [corner] = await lightnessAt(page.getByLabel('Uploaded'), [0.1, 0.1]);
  expect(corner).toBeGreaterThan(0.8);
});

test('four cards are two rows of two, and people line up with or without a photo', async ({
  page,
  uncached,
}) => {
  const cards = [1, 2, 3, 4].map((n) => block('featureCard', { heading: `Card ${n}` }));
  const people = [{ name: 'Pictured', image }, { name: 'Shy' }];
  const site = await uncached([
    withBlocks(
      'a',
      block('featureCards', { items: cards }),
      block('people', { items: people.map((person) => block('peopleItem', person)) }),
    ),
  ]);
  await page.goto(`${site.url}/a`);
  const topsOf = (name) =>
    page
      .getByRole('heading', { name })
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));
  const tops = await topsOf(/^Card/);
  expect(tops.map((top) => tops.indexOf(top))).toEqual([0, 0, 2, 2]);
  const [pictured, shy] = await topsOf(/Pictured|Shy/);
  expect(shy).toBeCloseTo(pictured);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'with no JavaScript', () => {
    test.use({ javaScriptEnabled, permissions: ['clipboard-read', 'clipboard-write'] });

    test('a gallery image opens large, and code can be copied if a script can do it', async ({
      page,
      uncached,
    }) => {
      const site = await uncached([
        withBlocks('a', gallery, text(block('code', { code, language: 'ts' }))),
        withBlocks('b', text(paragraph('Plain'))),
      ]);
      await (javaScriptEnabled ? visit(page, `${site.url}/a`) : page.goto(`${site.url}/a`));
      const [opener, dialog] = [
        page.getByRole('button', { name: 'Roof' }),
        page.getByRole('dialog'),
      ];
      await opener.press('Enter');
      await expect(dialog).toContainText('Our Roof');
      const large = dialog.getByRole('img', { name: 'Roof' });
      await expect(large).toBeInViewport({ ratio: 0.99 });
      const { width, height } = await large.boundingBox();
      expect(width).toBeGreaterThan(1000);
      expect(width / height).toBeCloseTo(1536 / 1024);
      if (javaScriptEnabled)
        expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
      await page.keyboard.press('Escape');
      await expect(opener).toBeFocused();
      // Closing it also leaves its entry in the history.
      if (javaScriptEnabled) await page.waitForFunction(() => navigation.canGoForward);
      await opener.click();
      await dialog.getByRole('button', { name: t.close }).click();
      await expect(dialog).toBeHidden();

      const copy = page.getByRole('button', { name: t.copy, exact: true });
      if (!javaScriptEnabled) return expect(copy).toBeHidden();
      await page.clock.install();
      await page.clock.pauseAt(Date.now() + 60_000);
      await copy.click();
      await expect(page.getByRole('button', { name: t.copied })).toBeVisible();
      expect((await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', '')).toBe(
        code,
      );
      await page.clock.resume();
      expect((await scriptsOf(page, `${site.url}/b`)).code).not.toMatch(/clipboard|showModal/);
    });
  });
}
