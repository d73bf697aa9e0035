import type { LaunchOptions } from '@playwright/test';
import { findBrowser } from '@repo/cli/find-browser';

export const launchOptions: LaunchOptions = {
  executablePath: findBrowser(),
  // Nothing but loopback resolves, so no test can reach the network.
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
};
