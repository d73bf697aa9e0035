// `pnpm test`, with each of its flags, and with no build taken from turbo's cache.
import { cleanEnv } from '@repo/cli/testing/process';
import { rootDir } from '@repo/core/node';
import { spawnSync } from 'node:child_process';
import { target } from './measure.ts';

for (const [command, limit] of [
  ['pnpm test --promises', 3],
  ['pnpm test', 8],
  ['pnpm test --all', 17],
] as const) {
  const started = performance.now();
  const env = cleanEnv({ TURBO_FORCE: 'true' });
  const { status, stdout } = spawnSync(command, { cwd: rootDir, env, shell: true });
  const minutes = (performance.now() - started) / 60_000;
  console.log(status === 0 ? String(stdout).trim().split('\n').at(-1) : String(stdout));
  target(`${command} passes`, status === 0);
  target(`${minutes.toFixed(1)} minutes, of at most ${limit}`, minutes <= limit);
}
