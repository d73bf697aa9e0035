// Every block of the schema can be hidden, linked to and given a background, with no code of its own.
import { AxeBuilder } from '@axe-core/playwright';
import { dataPath, pathTo } from '../addresses.ts';
import { fullContent, make } from '../content.ts';
import { cookiesOf, keyed, page as pageDocument, previewPath, ref } from '../documents.ts';
import { expect, test, visit } from '../fixtures.ts';
import { t } from '../languages.ts';
import { has, needs, tones } from '../parts.ts';

/** A document with every block, each with these options. */
function withAll(type, name, blockOptions, prefix) {
  const { document } = make(type, { name, prefix });
  const blocks = document.blocks.map((block) => ({ ...block, blockOptions }));
  return { ...document, title: 'Plain', seo: undefined, blocks };
}

const hidden = withAll('page', 'hidden', { hidden: true }, 'secret');
const sections = has('shared sections')
  ? [withAll('section', 'hidden', { hidden: true }, 'secret')]
  : [];
const sharing = sections.map(({ _id }) => keyed({ _type: 'sharedSection', section: ref(_id) }));
const same = withAll('page', 'same', { anchor: 'same' });

const documents = [
  ...fullContent(),
  ...tones.map((tone) => withAll('page', `tone-${tone}`, { tone })),
  { ...hidden, blocks: [...hidden.blocks, ...sharing] },
  ...sections,
  // The same words twice over, and so the same headings.
  { ...same, blocks: [...same.blocks, ...same.blocks.map((it) => ({ ...it, ...keyed() }))] },
  pageDocument('open', { title: 'secretless' }),
];

export default function () {
  test.beforeEach(() => needs('block options'));

  test('a hidden block reaches no visitor, in a shared section either, and preview marks it', async ({
    page,
    siteWith,
  }) => {
    const site = await siteWith(documents);
    const path = pathTo('page', 'hidden');
    const word = /secret[a-p]{7}/;
    for (const each of [path, dataPath(path), `${path}.md`, '/llms.txt']) {
      const text = await site.text(each);
      expect(text, each).toContain('Plain');
      expect(text, each).not.toMatch(word);
    }
    if (has('search')) {
      const results = await site.text('/search?q=secret');
      expect(results).toContain(`href="${pathTo('page', 'open')}"`);
      expect(results).not.toContain(`href="${path}"`);
    }
    await visit(page, site.url + path);
    await expect(page.getByRole('main')).toHaveText('Plain');

    const headers = cookiesOf(await site.get(await previewPath(site)));
    const preview = await site.text(path, { headers });
    expect(preview).toMatch(word);
    if (!has('t.hiddenBlock')) return;
    const marks = preview.split(`>${t.hiddenBlock}<`).length - 1;
    expect(marks).toBe([hidden, ...sections].flatMap(({ blocks }) => blocks).length);
  });

  test('an anchor is the id of its block, and no id appears twice', async ({ page, siteWith }) => {
    const site = await siteWith(documents);
    await visit(page, site.url + pathTo('page', 'same'));
    const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
    await expect(page.locator('main section').first()).toHaveId('same');
    await expect(page.locator('section[id^="same"]')).toHaveCount(2 * same.blocks.length);
  });

  /** The contrast of each pair of the brand's colours, as a block on this background gets them. */
  function contrastsIn(block) {
    const probe = block.appendChild(document.createElement('i'));
    const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    function luminance(token) {
      probe.style.color = `var(--${token})`;
      canvas.fillStyle = getComputedStyle(probe).color;
      canvas.fillRect(0, 0, 1, 1);
      const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
        .map((value) => value / 255)
        .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    }
    const inks = ['text', 'muted', 'accent', 'error', 'code-keyword', 'code-string', 'code-name'];
    const pairs = inks.flatMap((ink) => ['background', 'surface'].map((paper) => [ink, paper]));
    const contrasts = [...pairs, ['on-accent', 'accent']].map((pair) => {
      const [dark, light] = pair.map(luminance).sort((a, b) => a - b);
      return [pair.join(' on '), light / dark];
    });
    probe.remove();
    return contrasts;
  }

  for (const tone of tones) {
    test(`every block is readable on the background "${tone}", in light and in dark`, async ({
      page,
      siteWith,
    }) => {
      const site = await siteWith(documents);
      await visit(page, site.url + pathTo('page', `tone-${tone}`));
      await page.locator('main details').evaluateAll((all) => all.map((it) => (it.open = true)));
      const band = page.locator(`[data-tone="${tone}"]:visible`).first();
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        await page.waitForFunction(() =>
          document.getAnimations().every((each) => !(each instanceof CSSTransition)),
        );
        await expect(band).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
        const contrasts = await band.locator('> *').first().evaluate(contrastsIn);
        const weak = contrasts.filter(([, ratio]) => ratio < 4.5);
        expect.soft(weak, colorScheme).toEqual([]);
        const axe = new AxeBuilder({ page }).setLegacyMode().withRules('color-contrast');
        const { violations, passes } = await axe.analyze();
        const found = violations.flatMap(({ nodes }) => nodes.map(({ html }) => html));
        expect.soft(found, colorScheme).toEqual([]);
        expect(passes).not.toEqual([]);
      }
      // A printer leaves backgrounds out, and light text would be lost.
      await page.emulateMedia({ media: 'print', colorScheme: 'light' });
      const colorOf = (locator) => locator.evaluate((it) => getComputedStyle(it).color);
      expect(await colorOf(band.locator('> *').first())).toBe(await colorOf(page.locator('main')));
    });
  }
}
