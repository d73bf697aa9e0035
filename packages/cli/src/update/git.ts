import { spawnSync, type SpawnSyncReturns } from 'node:child_process';

export function runGit(cwd: string, ...args: string[]): SpawnSyncReturns<Buffer> {
  const result = spawnSync('git', args, { cwd, maxBuffer: Infinity });
  if (result.error) throw new Error(`This command needs Git: ${result.error.message}`);
  return result;
}

/** What Git prints, or undefined if it fails. */
export function askGit(cwd: string, ...args: string[]): Buffer | undefined {
  const { status, stdout } = runGit(cwd, ...args);
  return status === 0 ? stdout : undefined;
}
