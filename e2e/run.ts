// The starter's own `pnpm test`: installs what the tests need, builds, runs them, and counts.
import { installBrowser } from '@repo/cli/testing/install';
import { runInShell } from '@repo/cli/testing/process';
import { buildForTests, flagOf, runTests } from '@repo/cli/testing/run';
import { buildFixture } from './fixture/build.ts';
import { installRedis } from './support/install-redis.ts';

/** The files for every change: the promises, and what is quick and needs no Studio. */
const forEveryChange = [
  ...['promises', 'freshness', 'cost', 'redirects', 'requests', 'request-checks', 'vercel'],
  ...['bundles', 'seo', 'search', 'bad-content', 'blocks', 'blog'],
];

/** Those without the second mode of the Vercel stand-in, and the unit tests without the slow ones of updating. */
const quick = {
  vitest: '--exclude "packages/cli/src/update/**"',
  playwright: `${forEveryChange.map((name) => `${name}.spec`).join(' ')} --grep-invert "stand-in .kind"`,
};

const flag = flagOf('--all', '--promises');
installBrowser();

if (flag === '--promises') {
  buildForTests();
  runTests({ unit: false, playwright: 'promises.spec --grep-invert "Vercel stand-in"' });
} else {
  installRedis();
  if (!runInShell('starter check-symlinks')) process.exit(1);
  // One after the other, as both write .svelte-kit.
  for (const task of ['build', 'build:vercel']) buildForTests(task);
  if (flag) buildFixture();
  runTests(flag ? {} : quick);
}
