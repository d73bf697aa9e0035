import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export function findOnPath(...names: string[]): string | undefined {
  const dirs = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => dirs.flatMap((dir) => [join(dir, name), join(dir, `${name}.exe`)]))
    .find(existsSync);
}

/** Chrome's own installers for macOS and Windows leave PATH alone. */
const installed = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** `CHROME_PATH`, then PATH, then the browser that Playwright installs, then the user's Chrome. */
export function findBrowser(): string | undefined {
  return (
    process.env.CHROME_PATH ||
    findOnPath('chromium', 'google-chrome', 'google-chrome-stable', 'chrome', 'chromium-browser') ||
    [chromium.executablePath(), ...installed].find(existsSync)
  );
}
