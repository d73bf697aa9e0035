import { page as pageDocument } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { runNode } from '@repo/cli/testing/process';
import { openDocument, publish } from '@repo/cli/testing/studio';
import { rootDir } from '@repo/core/node';
import { embedOrigins } from '@repo/schema';
import { fieldsOf, membersOf, typeOf } from '@repo/site/model';
import { once } from 'node:events';
import { globSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import sharp from 'sharp';

const blocks = membersOf(fieldsOf(typeOf('page')).find(({ name }) => name === 'blocks'));

/** Serves the Studio as if it had been built before this block had a picture. */
async function withoutPicture(page, name) {
  const key = `/thumbnails/${name}.webp`;
  const file = globSync(join(rootDir, 'apps/web/build/client/**/*.js')).find((each) =>
    readFileSync(each, 'utf8').includes(key),
  );
  const body = readFileSync(file, 'utf8').replace(key, '/thumbnails/another.webp');
  await page.route(`**/${basename(file)}`, (route) =>
    route.fulfill({ contentType: 'text/javascript', body }),
  );
}

test('an editor picks a block by its picture, and gives it options', async ({ page, start }) => {
  const site = await start({}, 'start', [pageDocument('a')]);
  await withoutPicture(page, 'quote');
  await openDocument(page, site, 'page', 'a');
  const list = page.getByTestId('field-blocks');
  await list.getByRole('button', { name: /Add item/ }).click();

  const tile = (name) => page.getByRole('menuitem', { name, exact: true });
  await expect(tile('Hero').locator('img')).toHaveJSProperty('naturalWidth', 360);
  await expect(tile('Quote').locator('svg')).toBeVisible();
  await expect(tile('Quote').locator('img')).toHaveCount(0);
  await tile('Embed').click();

  const dialog = page.getByRole('dialog').last();
  const address = dialog.getByRole('textbox', { name: 'URL or embed code' });
  await address.fill(`<iframe src="${embedOrigins[0]}/export/embed.html" width="600"></iframe>`);
  await dialog.getByRole('button', { name: 'Background, anchor and visibility' }).click();
  await dialog.getByRole('combobox', { name: 'Background' }).selectOption({ label: 'Dark' });
  await dialog.getByRole('textbox', { name: 'Anchor' }).fill('map');
  const hide = dialog.getByRole('checkbox', { name: 'Hide this block' });
  const stored = () => site.client.fetch('*[_id == "drafts.a"][0].blocks[0].blockOptions');
  await hide.click();
  await expect.poll(stored).toEqual({ tone: 'dark', anchor: 'map', hidden: true });
  await expect(list.getByText('Embed (hidden)').first()).toBeAttached();
  await hide.click();
  await expect.poll(stored).toMatchObject({ hidden: false });
  await dialog.getByRole('button', { name: /Close/ }).click();
  await publish(page);
  await expect.poll(() => site.text('/a')).toContain(`href="${embedOrigins[0]}/export/embed.html"`);
  expect(await site.text('/a')).toMatch(/<section id="map"[^>]* data-tone="dark"/);
});

test("the pictures are drawn from the site's views, and not from its content", async () => {
  const asked = [];
  const project = createServer((request, response) =>
    response.end(String(asked.push(request.url))),
  );
  await once(project.listen(0, '127.0.0.1'), 'listening');
  const [folder, lake] = ['pictures', 'lake'].map((name) => test.info().outputPath(name));
  mkdirSync(folder);
  mkdirSync(lake);
  writeFileSync(join(folder, 'removedBlock.webp'), '');

  const run = runNode(['packages/cli/src/generate/thumbnails/draw.ts', folder], {
    PUBLIC_SANITY_PROJECT_ID: 'real',
    PUBLIC_SANITY_API_HOST: `http://127.0.0.1:${project.address().port}`,
    LAKE_DIR: lake,
  });
  const code = await run.exited;
  project.close();
  expect(code, run.output()).toBe(0);
  expect([...asked, ...readdirSync(lake)]).toEqual([]);

  const drawn = blocks.filter(({ name }) => !run.output().includes(`"${name}" shows nothing`));
  const files = drawn.map(({ name }) => `${name}.webp`);
  expect(readdirSync(folder).toSorted()).toEqual(files.toSorted());
  const pictures = files.map((file) => readFileSync(join(folder, file), 'base64'));
  expect(new Set(pictures).size).toBe(files.length);

  // A button is in the brand's accent.
  const css = readFileSync(join(rootDir, 'apps/web/src/lib/styles/brand.css'), 'utf8');
  const accent = Buffer.from(/--accent: light-dark\(#(\w{6})/.exec(css)[1], 'hex');
  const pixels = await sharp(join(folder, 'hero.webp')).removeAlpha().raw().toBuffer();
  const isAccent = (_, at) =>
    at % 3 === 0 && accent.every((value, channel) => Math.abs(value - pixels[at + channel]) < 16);
  expect(pixels.some(isAccent)).toBe(true);
});

test('with no browser, `pnpm generate thumbnails` says how to get one', async () => {
  const run = runNode(['packages/cli/src/generate.ts', 'thumbnails'], { CHROME_PATH: 'no-chrome' });
  expect(await run.exited).toBe(1);
  expect(run.output()).toMatch(/none at CHROME_PATH, no-chrome[^]+install chromium/);
});
