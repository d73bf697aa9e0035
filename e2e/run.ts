// `pnpm test`: installs what the tests need, builds, runs them all, and counts.
// With --promises, it builds for Node alone and runs the tests of the promises there.
import { exitWith, rootDir } from '@repo/core/node';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildFixture } from './fixture/build.ts';
import { buildForTests } from './support/builds.ts';
import { installRedis } from './support/install-redis.ts';
import { installBrowser } from './support/install.ts';
import { runInShell as run } from './support/process.ts';

const results = join(rootDir, 'e2e/test-results');

const flags = process.argv.slice(2).filter((flag) => flag !== '--');
const promises = flags.includes('--promises');
const unknown = flags.find((flag) => flag !== '--promises');
if (unknown) exitWith(`\`pnpm test\` takes only --promises, not ${unknown}. See docs/testing.md.`);

installBrowser();
if (!promises) installRedis();
buildForTests(promises ? ['build'] : ['build', 'build:vercel']);
if (!promises) buildFixture();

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
