// `pnpm test`: installs what the tests need, builds, runs them all, and counts.
import { rootDir } from '@repo/env/node';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser, findOnPath } from './support/browser.ts';
import { buildSecrets } from './support/build-secrets.ts';
import { cleanEnv, type Variables } from './support/process.ts';

const results = join(rootDir, 'e2e/test-results');

function run(command: string, cwd = '.', variables: Variables = {}): boolean {
  const env = cleanEnv({
    TURBO_TELEMETRY_DISABLED: '1',
    DO_NOT_TRACK: '1',
    DEBIAN_FRONTEND: 'noninteractive',
    ...variables,
  });
  return (
    spawnSync(command, { cwd: join(rootDir, cwd), env, shell: true, stdio: 'inherit' }).status === 0
  );
}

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

if (!findBrowser() && !aptInstall('chromium')) run('playwright install chromium', 'e2e');
if (!findBrowser()) fail('No browser could be installed. Set CHROME_PATH to Chrome or Chromium.');

if (!findOnPath('redis-server') && !aptInstall('redis-server')) {
  if (process.env.CI) fail('redis-server is not installed, and CI skips nothing.');
  console.warn('redis-server is not installed, so the Redis tests are skipped.');
}

// One after the other, as both builds write .svelte-kit.
for (const task of ['build', 'build:vercel']) {
  const command = `turbo run ${task} --output-logs=errors-only --env-mode=loose`;
  if (!run(command, '.', buildSecrets)) fail(`\`pnpm ${task}\` failed.`);
}

rmSync(results, { recursive: true, force: true });
const unitPassed = run(
  'vitest run --reporter=default --reporter=json --outputFile=e2e/test-results/unit.json',
);
const e2ePassed = run('playwright test', 'e2e');

const report = (name: string) => JSON.parse(readFileSync(join(results, name), 'utf8'));
const [unit, { stats }] = [report('unit.json'), report('e2e.json')];
const passed = unit.numPassedTests + stats.expected;
const failed = unit.numFailedTests + stats.unexpected + stats.flaky;
const skipped = unit.numPendingTests + stats.skipped;
console.log(`\n${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
process.exitCode = unitPassed && e2ePassed ? 0 : 1;
