// The steps of `pnpm test`.
import type { JSONReport, JSONReportSuite } from '@playwright/test/reporter';
import { exitWith, rootDir } from '@repo/core/node';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSecrets } from './build-secrets.ts';
import { runInShell } from './process.ts';

/** The one of these flags that `pnpm test` was given, if any. Exits on another argument. */
export function flagOf(...known: string[]): string | undefined {
  const given = process.argv.slice(2).filter((flag) => flag !== '--');
  if (given.length < 2 && given.every((flag) => known.includes(flag))) return given[0];
  exitWith(
    `\`pnpm test\` takes only ${known.join(' or ')}, not ${given.join(' ')}. See docs/testing.md.`,
  );
}

/** Runs one of the build scripts with none of the developer's settings. Exits if it fails. */
export function buildForTests(task = 'build'): void {
  const command = `turbo run ${task} --output-logs=errors-only --env-mode=loose`;
  if (!runInShell(command, '.', buildSecrets)) exitWith(`\`pnpm ${task}\` failed.`);
}

const results = join(rootDir, 'e2e/test-results');

/** Runs a test runner, and reads its report. One that leaves none ends the run. */
function reportOf(command: string, cwd: string, name: string): string {
  const file = join(results, name);
  if (!runInShell(command, cwd)) process.exitCode = 1;
  return existsSync(file)
    ? readFileSync(file, 'utf8')
    : exitWith(`\`${command}\` wrote no ${file}.`);
}

function skippedIn({ specs, suites = [] }: JSONReportSuite): string[] {
  const own = specs.flatMap(({ title, tests }) =>
    tests
      .filter(({ status }) => status === 'skipped')
      .map(({ annotations }) => `${title}. ${annotations[0]?.description ?? ''}`),
  );
  return [...own, ...suites.flatMap(skippedIn)];
}

/** Runs Vitest and Playwright, with these arguments. Names what was skipped, and counts the rest. */
export function runTests({ unit = true, vitest = '', playwright = '' }): void {
  rmSync(results, { recursive: true, force: true });
  const command = `vitest run ${vitest} --reporter=default --reporter=json --outputFile=e2e/test-results/unit.json`;
  const {
    numPassedTests = 0,
    numFailedTests = 0,
    numPendingTests = 0,
  } = unit ? JSON.parse(reportOf(command, '.', 'unit.json')) : {};
  const { stats, suites }: JSONReport = JSON.parse(
    reportOf(`playwright test ${playwright}`, 'e2e', 'e2e.json'),
  );

  if (numPendingTests > 0) console.log(`Skipped: ${numPendingTests} of the unit tests.`);
  for (const line of suites.flatMap(skippedIn)) console.log(`Skipped: ${line}`);
  // A file that does not load fails, though none of its tests does.
  const failed = numFailedTests + stats.unexpected + stats.flaky;
  console.log(
    `\n${numPassedTests + stats.expected} passed, ${Math.max(failed, process.exitCode ? 1 : 0)} failed`,
  );
}
