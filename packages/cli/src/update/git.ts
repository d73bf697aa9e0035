import { spawnSync, type SpawnSyncReturns } from 'node:child_process';

export function runGit(cwd: string, args: string[]): SpawnSyncReturns<Buffer> {
  const result = spawnSync('git', args, { cwd, maxBuffer: Infinity });
  if (result.error) throw new Error(`This command needs Git: ${result.error.message}`);
  return result;
}

/** What Git prints. If it fails, its message is thrown. */
export function git(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = runGit(cwd, args);
  if (status !== 0) throw new Error(stderr.toString().trim());
  return stdout.toString().trimEnd();
}

/** The lines that Git prints, or with -z its entries. */
export function gitList(cwd: string, ...args: string[]): string[] {
  return git(cwd, ...args)
    .split(args.includes('-z') ? '\0' : '\n')
    .filter(Boolean);
}
