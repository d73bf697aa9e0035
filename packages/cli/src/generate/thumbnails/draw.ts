// `node draw.ts FOLDER` shows each block on a page of its own, and saves a picture of it.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { messageOf, runCommand } from '../../command.ts';
import { findBrowser } from '../../testing/find-browser.ts';
import { anchor, exampleContent, examplePaths } from './examples.ts';
import { placeholderImage, toThumbnail } from './pictures.ts';
import { serveSite } from './site.ts';

/** As narrow as a page can be while its blocks keep their columns. */
const viewport = { width: 1040, height: 800 };

async function pictureAt(page: Page, url: string): Promise<Buffer | undefined> {
  const response = await page.goto(url, { timeout: 120_000 });
  if (!response?.ok()) throw new Error(`Its page answered with ${response?.status()}.`);
  const block = page.locator(`#${anchor}`);
  if (!(await block.isVisible())) return;
  return toThumbnail(await block.screenshot({ animations: 'disabled' }));
}

process.once('SIGINT', () => process.exit(130));

await runCommand(async ([given = '']) => {
  const folder = resolve(given);
  const paths = examplePaths();
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const page = await browser.newPage({ viewport, colorScheme: 'light', javaScriptEnabled: false });
  console.log(`Drawing ${paths.size} blocks…`);
  const origin = await serveSite(async (upload) => {
    const images: string[] = [];
    for (const index of [0, 1, 2])
      images.push(await upload(await placeholderImage(index), 'a.png'));
    const file = await upload(Buffer.from('%PDF-1.7'), 'example.pdf', 'file');
    return exampleContent({ images, file });
  });

  const pictures = new Map<string, Buffer>();
  for (const [name, path] of paths) {
    try {
      const picture = await pictureAt(page, origin + path);
      if (picture) pictures.set(name, picture);
      else console.log(`  "${name}" shows nothing with made-up content, so it was not drawn.`);
    } catch (error) {
      console.error(`  "${name}" was not drawn. ${messageOf(error)}`);
      process.exitCode = 1;
    }
  }
  await browser.close();

  // All at once, since a Studio under `pnpm dev` reloads at each change.
  mkdirSync(folder, { recursive: true });
  for (const [name, picture] of pictures) writeFileSync(join(folder, `${name}.webp`), picture);
  const isOfNoBlock = (file: string) => file.endsWith('.webp') && !paths.has(file.slice(0, -5));
  for (const file of readdirSync(folder).filter(isOfNoBlock)) rmSync(join(folder, file));
  console.log(`\nSaved ${pictures.size} pictures in ${given}. Commit them with the blocks.\n`);
});
// That ends the site and its lake too.
process.exit();
