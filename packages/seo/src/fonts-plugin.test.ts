import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import satori from 'satori';
import { createLogger, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { headingFaces } from './font-faces.ts';
import { fontsPlugin } from './fonts-plugin.ts';
import { box, drawableIn } from './glyphs.ts';

const face = (family, url, more = '') =>
  `@font-face { font-family: ${family}; src: local(A), url(${url}); ${more} }\r\n`;

test.each([
  ['the headings come first', `a { --font: A; --font-heading: 'B b', var(--font) }`, ['b', 'a']],
  ['no font for headings', `\ufeffa { --font: "a", serif; /* --font: 'B b' */ }`, ['a']],
  ['a system font', 'a { --font: Georgia, serif }', []],
  ['a circle', 'a { --font: var(--font-heading), A; --font-heading: var(--font) }', ['a']],
  [
    'the upright weight nearest to bold',
    face('A', 'a600', 'font-weight: 600') +
      face('A', 'a900', 'font-weight: 900') +
      face('A', 'italic', 'font-weight: bold; font-style: italic') +
      'a { --font: A }',
    ['a600'],
  ],
  [
    'old and remote sources',
    `${face('C', `'c.eot?#iefix'), url("https://a.b/c"), url("#lib/c.woff?v=2"`)} a { --font: C }`,
    ['#lib/c.woff'],
  ],
])('the faces of a stylesheet: %s', (_, css, urls) => {
  const sheets = new Map([
    ['brand.css', css],
    ['fonts.css', face('A', 'a') + face('"B b"', 'b')],
  ]);
  expect(headingFaces(sheets).map(({ url }) => url)).toEqual(urls);
});

const { resolve } = createRequire(import.meta.url);
const inter = (name) => resolve(`@expo-google-fonts/inter/${name}/Inter_${name}.ttf`);

/** The fonts that a site with this brand.css gets, and the warnings. */
async function fontsOf(css) {
  const root = mkdtempSync(join(tmpdir(), 'fonts-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'public'));
  cpSync(inter('100Thin'), join(root, 'public/my thin.ttf'));
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(root, 'node_modules'), 'junction');
  writeFileSync(join(root, 'brand.css'), css);
  const warn = vi.fn();
  const vite = await createServer({
    root,
    cacheDir: join(root, 'cache'),
    configFile: false,
    customLogger: { ...createLogger(), warn },
    plugins: [fontsPlugin('brand.css')],
    server: { middlewareMode: true, watch: null, ws: false },
  });
  onTestFinished(() => vite.close());
  const { brandFonts } = await vite.ssrLoadModule(join(import.meta.dirname, 'brand-fonts.ts'));
  const fonts = brandFonts.map((name) => ({ name, data: readFileSync(join(root, name)) }));
  return { fonts, warnings: warn.mock.calls.join() };
}

async function widthIn(fonts) {
  let width = 0;
  const onNodeDetected = (node) => (width = node.width);
  await satori(box({}, [box({ fontSize: 100 }, 'Hamburg')]), { width: 900, fonts, onNodeDetected });
  return width;
}
const widthOf = (name) => widthIn([{ name, data: readFileSync(inter(name)) }]);

test('a variable web font from a package is drawn in bold, with all of its scripts', async () => {
  const { fonts } = await fontsOf(
    `@import '@fontsource-variable/inter'; :root { --font: 'Inter Variable', serif }`,
  );
  expect(await drawableIn(fonts, 'Żółć, Ελλάδα')).toBe('Żółć, Ελλάδα');
  expect((await widthIn(fonts)) / (await widthOf('700Bold'))).toBeCloseTo(1, 1);
  expect(await widthIn(fonts)).toBeGreaterThan(await widthOf('600SemiBold'));
});

test("a font among the site's static files is used, and a missing one is named", async () => {
  const { fonts, warnings } = await fontsOf(
    `${face('Mine', '"/my%20thin.ttf"')} ${face('Gone', 'gone.woff2')} :root { --font: Gone, Mine }`,
  );
  expect(await widthIn(fonts)).toBe(await widthOf('100Thin'));
  expect(warnings).toContain('gone.woff2');
});
