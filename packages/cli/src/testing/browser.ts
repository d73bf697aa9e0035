import type { LaunchOptions } from '@playwright/test';
import { findBrowser, findOnPath } from './find-browser.ts';

export const launchOptions: LaunchOptions = {
  // A page costs half as much in the headless shell, which has no window to set up.
  executablePath: process.env.CHROME_PATH || findOnPath('chromium-headless-shell') || findBrowser(),
  args: [
    // Nothing but loopback resolves, so no test can reach the network.
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    // The shell would round each letter's width to a pixel, as no visitor's browser does.
    '--font-render-hinting=none',
  ],
};
