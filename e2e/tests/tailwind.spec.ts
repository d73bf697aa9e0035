// The manual's recipe for Tailwind, applied as it is written, and its line for no dark mode.
import { pathTo } from '@repo/cli/testing/addresses';
import { bareContent, fullContent } from '@repo/cli/testing/content';
import { keyed, page as pageDocument } from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { startSite } from '@repo/cli/testing/site';
import { openDocument } from '@repo/cli/testing/studio';
import { rootDir } from '@repo/core/node';
import { globSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { postPath } from '../support/blog.ts';
import { buildWithTailwind, plainStyles } from '../support/tailwind.ts';

const markup = `<div id="designed" class="mx-auto w-[60rem] space-y-6 p-8">
  <nav><ul class="flex gap-4"><li><a href="/">Home</a></li><li class="hidden md:block">Buy</li></ul></nav>
  <h1>Bare</h1><h2 class="text-3xl font-bold">Houses</h2><h3>Bare</h3>
  <div class="grid"><p>One <small>column</small></p><p>Of <code>two</code> rows</p></div>
  <div class="grid grid-cols-2 gap-2">
    <a href="/" class="block rounded border bg-white p-4 shadow dark:bg-black print:hidden">A card</a>
    <figure><svg width="20" height="20"></svg><figcaption>A caption</figcaption></figure>
  </div>
  <form class="flex"><input placeholder="Town" /><select><option>Any</option></select><button>Find</button></form>
  <hr /><ol><li>First</li></ol><blockquote>Said</blockquote><pre>Code</pre>
  <details><summary>More</summary>Text</details>
  <table><tbody><tr><th>Rooms</th><td>3</td></tr></tbody></table>
</div>`;

const media = [
  { media: 'screen', colorScheme: 'light' },
  { media: 'screen', colorScheme: 'dark' },
  { media: 'print', colorScheme: 'light' },
];

/** The computed styles of these elements and their pseudo-elements. Of a mere wrapper, only its box. */
async function stylesOf(page, selector, wrapper = ':not(*)') {
  await page.evaluate(() => document.fonts.ready);
  const json = await page.locator(selector).evaluateAll((all, wrapper) => {
    // An `auto` margin's pixels depend on what the last layout reused, so this one starts anew.
    for (const display of ['none', '']) {
      document.documentElement.style.display = display;
      document.documentElement.getBoundingClientRect();
    }
    const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'));
    const read = (style) => names.map((name) => `${name}: ${style.getPropertyValue(name)}`);
    const found = all.map((element) => {
      const hasText = [...element.childNodes].some((it) => it.nodeType === 3 && it.data.trim());
      const name = `${element.localName}.${element.getAttribute('class')}`;
      const { width, height } = element.getBoundingClientRect();
      if (element.matches(wrapper) && !hasText) return [name, `${width} by ${height}`];
      const pseudos = ['::before', '::after'].map((it) => getComputedStyle(element, it));
      const shown = pseudos.filter(({ content }) => content !== 'none');
      return [name, ...[getComputedStyle(element), ...shown].flatMap(read)];
    });
    return JSON.stringify(found);
  }, wrapper);
  return JSON.parse(json);
}

/** An image's own size counts once it has loaded. */
const loadImages = (page) =>
  page
    .locator('img')
    .evaluateAll((all) =>
      Promise.all(all.map((image) => Object.assign(image, { loading: 'eager' }).decode())),
    );

function differences(found, wanted, ignored = /^$/) {
  expect(found.length).toBeGreaterThan(10);
  expect(found.length).toBe(wanted.length);
  const all = found.flatMap(([name, ...styles], index) =>
    styles.flatMap((style, at) => {
      const other = wanted[index][at + 1];
      return style === other || ignored.test(style) ? [] : `${name} has ${style}, not ${other}`;
    }),
  );
  return [...new Set(all)].slice(0, 25);
}

let root, site;

test.beforeAll(async () => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'tailwind-')));
  buildWithTailwind(root, {
    'src/lib/blocks/RichText.svelte': (text) => `${text}{#if !block.body?.length}${markup}{/if}`,
  });
  const designed = pageDocument('designed', {
    blocks: [keyed({ _type: 'richText' })],
  });
  site = await startSite({}, 'start', [...bareContent, ...fullContent(), designed], root);
});

test.afterAll(async () => {
  await site?.stop();
  rmSync(root, { recursive: true, force: true });
});

test("a designer's markup looks as in a new Tailwind project", async ({ page, visitor }) => {
  await visit(page, `${site.url}/designed`);
  await visitor.setViewportSize(page.viewportSize());
  const css = await plainStyles(join(root, 'plain'), markup);
  await visitor.setContent(`<!doctype html><html lang="en"><style>${css}</style>${markup}`);
  await expect(visitor.getByRole('heading', { name: 'Houses' })).toHaveCSS('margin-bottom', '24px');

  for (const medium of media) {
    for (const each of [page, visitor]) await each.emulateMedia(medium);
    // The page's own two colours are all that the markup inherits.
    const colors = await page.locator('main').evaluate((main) => {
      const { color, colorScheme } = getComputedStyle(main);
      return { color, colorScheme };
    });
    await visitor.evaluate((colors) => void Object.assign(document.body.style, colors), colors);
    const [found, wanted] = await Promise.all(
      [page, visitor].map((it) => stylesOf(it, '#designed *')),
    );
    expect.soft(differences(found, wanted), JSON.stringify(medium)).toEqual([]);
  }
});

test('our blocks and pages look the same with Tailwind and without', async ({
  page,
  visitor,
  full,
}) => {
  await visitor.setViewportSize(page.viewportSize());
  // Preflight sets these two for phones, on the whole page.
  const pageWide = /^(-webkit-tap-highlight-color|text-size-adjust):/;
  for (const path of [pathTo('page', 'one'), postPath('one'), '/blog', '/search?q=one']) {
    await Promise.all([visit(page, site.url + path), visit(visitor, full.url + path)]);
    for (const medium of media) {
      const [found, wanted] = await Promise.all(
        [page, visitor].map(async (each) => {
          await each.emulateMedia(medium);
          await loadImages(each);
          return stylesOf(each, '.site *', ':not(.branded, .branded *)');
        }),
      );
      expect.soft(differences(found, wanted, pageWide), path + JSON.stringify(medium)).toEqual([]);
    }
  }
});

test("the Studio looks the same with the site's Tailwind styles", async ({ page, full }) => {
  const sheets = globSync(join(root, 'apps/web/build/client/**/*.css')).map((file) =>
    readFileSync(file, 'utf8'),
  );
  const css = sheets.find((text) => text.includes('@scope'));
  await openDocument(page, full, 'settings', 'settings');
  // In one step, as the Studio goes on changing.
  const changed = await page.evaluate((textContent) => {
    const all = [...document.querySelectorAll('html, body, body *')];
    const names =
      /^(margin|padding|border|font|list-style|text-decoration|display|position|box-sizing|line-height|color)/;
    const read = [...getComputedStyle(document.body)].filter((name) => names.test(name));
    // Not `getComputedStyle`, whose pixels for an `auto` margin depend on the last layout.
    const styles = () =>
      all.map((it) => it.computedStyleMap()).map((it) => read.map((name) => it.get(name)).join());
    const before = styles();
    document.head.append(Object.assign(document.createElement('style'), { textContent }));
    return styles().flatMap((it, at) => (it === before[at] ? [] : all[at].cloneNode().outerHTML));
  }, css);
  expect(css).toContain('space-y-6');
  expect(changed).toEqual([]);
});

test('with light-only.css, a page looks the same by night as by day', async ({ page, full }) => {
  const input = join(rootDir, 'apps/web/src/lib/styles/light-only.css');
  // A build adds what its own form of light-dark() needs.
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, rolldownOptions: { input } },
  });
  await visit(page, full.url + pathTo('page', 'one'));
  await loadImages(page);
  const byDay = await stylesOf(page, '.site *');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(differences(await stylesOf(page, '.site *'), byDay)).not.toEqual([]);
  await page.addStyleTag({ content: output.find((it) => it.fileName.endsWith('.css')).source });
  expect(differences(await stylesOf(page, '.site *'), byDay, /^color-scheme:/)).toEqual([]);
});
