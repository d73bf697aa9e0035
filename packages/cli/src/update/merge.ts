import { join } from 'node:path';
import { scratchFolder } from '../scratch.ts';
import { writeFiles } from '../site/files.ts';
import { askGit, runGit } from './git.ts';
import { filesOf, isText, type Texts } from './texts.ts';

export interface Versions<Value = string> {
  /** What the site started from. */
  base: Value;
  ours: Value;
  /** The later starter's. */
  theirs: Value;
}

/** Undefined where both have changed the same lines. */
export function mergeLines({ base, ours, theirs }: Versions): string | undefined {
  if (![base, ours, theirs].every(isText)) return undefined;
  using temp = scratchFolder('merge');
  writeFiles(temp.path, filesOf(new Map(Object.entries({ base, ours, theirs }))));
  return askGit(temp.path, 'merge-file', '--stdout', 'ours', 'base', 'theirs')?.toString();
}

/** The patch from one version of these files to another. Null if there is no difference. */
export function patchOf(paths: string[], before: Texts, after: Texts): Buffer | null {
  using temp = scratchFolder('patch');
  for (const [side, texts] of Object.entries({ a: before, b: after })) {
    const wanted = texts.entries().filter(([path]) => paths.includes(path));
    writeFiles(join(temp.path, side), filesOf(new Map([...wanted, ['.keep', '']])));
  }
  const plain = ['--no-prefix', '--no-color', '--no-ext-diff', '--no-renames', '--binary'];
  const { stdout } = runGit(temp.path, 'diff', '--no-index', ...plain, 'a', 'b');
  return stdout.length > 0 ? stdout : null;
}
