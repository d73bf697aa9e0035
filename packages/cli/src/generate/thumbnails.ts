import { rootDir } from '@repo/core/node';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { typegenScript } from '../scripts.ts';
import { findBrowser } from '../testing/find-browser.ts';

const folder = 'packages/schema/src/blocks/thumbnails';

const run = (script: string, ...args: string[]) =>
  spawnSync(process.execPath, [script, ...args], { cwd: rootDir, stdio: 'inherit' }).status === 0;

/** Draws a picture of each block for the Studio's block menu. */
export function generateThumbnails(): void {
  const browser = findBrowser();
  if (!browser || !existsSync(browser)) {
    throw new Error(`The pictures are taken with Chrome or Chromium, and ${browser ? `there is none at CHROME_PATH, ${browser}` : 'none was found'}.
Set CHROME_PATH to one, or install one with:

  pnpm exec playwright install chromium

Until then, a block with no picture shows its icon.`);
  }
  // This process has imported the old model, so a new process draws after typegen has run.
  const isDone =
    run(typegenScript) && run(fileURLToPath(import.meta.resolve('./thumbnails/draw.ts')), folder);
  if (!isDone) process.exitCode = 1;
}
