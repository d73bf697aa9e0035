import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

/** The tests of this site, and of the commands and importers that work on its real files and schema. */
const ofThisSite = '{e2e,{apps/*,packages/{schema,cli,wordpress}}/**}/*.test.ts';
const testSite = join(import.meta.dirname, 'packages/site/src/test-site.ts');

export default defineConfig({
  test: {
    // Vitest would leave a core idle.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'site', include: [ofThisSite] } },
      {
        extends: true,
        test: {
          name: 'machinery',
          include: ['packages/**/*.test.ts'],
          exclude: [ofThisSite, '**/node_modules/**'],
        },
        resolve: { alias: [{ find: /^@repo\/schema(\/.*)?$/, replacement: testSite }] },
      },
    ],
  },
});
