import type { Reporter, Suite } from '@playwright/test/reporter';
import { rootDir } from '@repo/core/node';
import { join } from 'node:path';

/** Has the reporters after it name a promise test by pnpm's link, as its real path fills two lines. */
export default class ShortPaths implements Reporter {
  onBegin(_: unknown, suite: Suite): void {
    for (const { location } of suite.allTests()) {
      const [linked] = /node_modules[\\/]@repo[\\/]testing.*/.exec(location.file) ?? [];
      if (linked) location.file = join(rootDir, 'e2e', linked);
    }
  }
}
