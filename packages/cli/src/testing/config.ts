import type { PlaywrightTestConfig } from '@playwright/test';
import { launchOptions } from './browser.ts';

/** For e2e/playwright.config.ts. `pnpm test` counts from the JSON report. */
export const playwrightConfig: PlaywrightTestConfig = {
  testDir: 'tests',
  globalSetup: '@repo/cli/testing/warm-up',
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // The Studio is large, and CI machines are small.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: [
    ['@repo/cli/testing/short-paths'],
    ['list'],
    ['json', { outputFile: 'test-results/e2e.json' }],
  ],
  outputDir: 'test-results/traces',
  use: {
    launchOptions,
    viewport: { width: 1400, height: 900 },
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
    // Recording the Studio's DOM at every step would double the time that tests take.
    trace: { mode: 'retain-on-failure', snapshots: false, screenshots: false },
  },
};
