import { exitWith } from '@repo/core/node';
import { buildSecrets } from './build-secrets.ts';
import { runInShell } from './process.ts';

/** Runs these tasks one after the other, as both builds write .svelte-kit. Exits if one fails. */
export function buildForTests(tasks: string[]): void {
  const check = 'node packages/cli/src/check-symlinks.ts';
  if (tasks.includes('build:vercel') && !runInShell(check)) process.exit(1);
  for (const task of tasks) {
    const command = `turbo run ${task} --output-logs=errors-only --env-mode=loose`;
    if (!runInShell(command, '.', buildSecrets)) exitWith(`\`pnpm ${task}\` failed.`);
  }
}
