import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { basename } from 'node:path';

export type Outcome = Pick<SpawnSyncReturns<string>, 'status' | 'stdout' | 'stderr'>;

/** Runs the pnpm that runs this command, which under npx is not on the PATH. */
export function pnpm(root: string, args: string[], stdio: 'inherit' | 'pipe' = 'inherit'): Outcome {
  const path = process.env.npm_execpath ?? 'pnpm';
  const [command, ...first] = /\.[cm]?js$/.test(basename(path)) ? [process.execPath, path] : [path];
  return spawnSync(command, [...first, ...args], { cwd: root, stdio, encoding: 'utf8' });
}
