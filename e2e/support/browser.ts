import { chromium, type LaunchOptions } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findOnPath(...names: string[]): string | undefined {
  const dirs = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => dirs.flatMap((dir) => [join(dir, name), join(dir, `${name}.exe`)]))
    .find(existsSync);
}

/** `CHROME_PATH`, then PATH, then the browser that Playwright installs. */
export function findBrowser(): string | undefined {
  return (
    process.env.CHROME_PATH ||
    findOnPath('chromium', 'google-chrome', 'google-chrome-stable', 'chrome', 'chromium-browser') ||
    [chromium.executablePath()].find(existsSync)
  );
}

export const launchOptions: LaunchOptions = {
  executablePath: findBrowser(),
  // Nothing but loopback resolves, so no test can reach the network.
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
};
