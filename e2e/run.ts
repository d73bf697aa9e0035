// `pnpm test`: installs what the tests need, builds, runs them all, and counts.
// With --promises, it builds for Node alone and runs the tests of the promises there.
import { rootDir } from '@repo/env/node';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser, findOnPath } from './support/browser.ts';
import { buildForTests } from './support/builds.ts';
import { runInShell as run } from './support/process.ts';

const results = join(rootDir, 'e2e/test-results');

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function aptInstall(name: string): boolean {
  const canInstall = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  return (
    canInstall &&
    run(`apt-get update -qq && apt-get install -qq -y --no-install-recommends ${name}`)
  );
}

const flags = process.argv.slice(2).filter((flag) => flag !== '--');
const promises = flags.includes('--promises');
const unknown = flags.find((flag) => flag !== '--promises');
if (unknown) fail(`\`pnpm test\` takes only --promises, not ${unknown}. See docs/testing.md.`);

if (!findBrowser() && !aptInstall('chromium')) run('playwright install chromium', 'e2e');
if (!findBrowser()) fail('No browser could be installed. Set CHROME_PATH to Chrome or Chromium.');

// The Redis tests go with Redis, if the site does without it.
const needsRedis = !promises && existsSync(join(import.meta.dirname, 'tests/redis.spec.ts'));
if (needsRedis && !findOnPath('redis-server') && !aptInstall('redis-server')) {
  if (process.env.CI) fail('redis-server is not installed, and CI skips nothing.');
  console.warn('redis-server is not installed, so the Redis tests are skipped.');
}

buildForTests(promises ? ['build'] : ['build', 'build:vercel']);

rmSync(results, { recursive: true, force: true });
const report = (name: string) => JSON.parse(readFileSync(join(results, name), 'utf8'));
const counts = { passed: 0, failed: 0, skipped: 0 };

if (!promises) {
  const reporters = '--reporter=default --reporter=json --outputFile=e2e/test-results/unit.json';
  if (!run(`vitest run ${reporters}`)) process.exitCode = 1;
  const unit = report('unit.json');
  counts.passed += unit.numPassedTests;
  counts.failed += unit.numFailedTests;
  counts.skipped += unit.numPendingTests;
}

const only = promises ? 'tests/promises/ --grep-invert vercel' : '';
if (!run(`playwright test ${only}`, 'e2e')) process.exitCode = 1;
const { stats } = report('e2e.json');
counts.passed += stats.expected;
counts.failed += stats.unexpected + stats.flaky;
counts.skipped += stats.skipped;

const { passed, failed, skipped } = counts;
console.log(`\n${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
