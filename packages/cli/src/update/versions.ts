import { readFiles, type Files } from './files.ts';
import { gitList } from './git.ts';
import type { Versions } from './merge.ts';
import type { Starter } from './starter.ts';

export interface File extends Versions {
  path: string;
  /** The commit of `base`. */
  since: string;
  /** Its former path, if the starter has moved it. */
  movedFrom?: string;
}

/** Each file of the site or the starter. One that was left `behind` starts from its own commit. */
export async function readVersions(
  site: string,
  starter: Starter,
  base: string,
  behind: Record<string, string> = {},
): Promise<File[]> {
  const tailoring = await starter.tailoringOf(site, base);
  const commits = new Map<string, Files>();
  const moves = new Map<string, string>();
  for (const commit of new Set([starter.head, base, ...Object.values(behind)])) {
    commits.set(commit, await starter.files(commit, tailoring));
    for (const [to, from] of starter.moves(commit)) moves.set(to, from);
  }
  const theirPaths = [...commits.values()].flatMap((files) => [...files.keys()]);
  const paths = new Set([...gitList(site, 'ls-files', '-z'), ...theirPaths].toSorted());
  return [...readFiles(site, paths)].map(([path, ours]) => {
    const since = behind[path] ?? base;
    const [was, theirs] = [since, starter.head].map((commit) => commits.get(commit)?.get(path));
    return { path, since, base: was, ours, theirs, movedFrom: moves.get(path) };
  });
}
