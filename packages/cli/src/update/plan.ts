import { posix } from 'node:path';
import { exportsOf, fileOf, importsOf, nameOf } from './imports.ts';
import { isManifest, mergeManifest } from './manifests.ts';
import { mergeLines, type Versions } from './merge.ts';
import { isGenerated, type Texts } from './texts.ts';

export interface Sides extends Versions<Texts> {
  /** What to do in a file that cannot stay as it is, by its path. */
  steps: Map<string, string>;
  merge?(path: string, versions: Versions): string | undefined;
}

export interface Plan {
  /** The site's files after the update. */
  files: Texts;
  /** Why each of these misses a change. */
  left: Map<string, string>;
  /** What the next update merges those from. */
  behind: Texts;
  /** Those that the site does not work with. */
  mustChange: Set<string>;
}

const foldersOf = (path: string): string[] =>
  path.includes('/') ? [posix.dirname(path), ...foldersOf(posix.dirname(path))] : [];

/** Tells whether the site has removed a file, the file that it was, or the folder that it would be in. */
function removals({ base, ours, theirs }: Sides): (path: string) => boolean {
  const places = (texts: Texts) => new Set(texts.keys().flatMap((it) => [it, ...foldersOf(it)]));
  const removed = places(base).difference(places(ours));
  const moved = [...removed]
    .filter((it) => base.get(it) && !theirs.has(it))
    .map((it) => base.get(it));
  return (path) =>
    [path, ...foldersOf(path)].some((it) => removed.has(it)) || moved.includes(theirs.get(path));
}

function provides(text: string | undefined, names: string[]): boolean {
  const wanted = names.filter((name) => name !== 'default');
  if (text === undefined || wanted.length === 0) return text !== undefined;
  // An `export *` may hold any of them.
  const exported = exportsOf(text, () => wanted);
  return wanted.every((name) => exported.includes(name));
}

/** What becomes of each file that the site or the starter has. */
export function planUpdate(sides: Sides): Plan {
  const { base, ours, theirs, steps, merge = (_, versions) => mergeLines(versions) } = sides;
  const plan: Plan = {
    files: new Map(ours),
    left: new Map(),
    behind: new Map(),
    mustChange: new Set(),
  };
  const { files, left, behind, mustChange } = plan;
  const put = (texts: Texts, path: string, text?: string) =>
    text === undefined ? texts.delete(path) : texts.set(path, text);
  function leave(path: string, reason: string): void {
    put(files, path, ours.get(path));
    put(behind, path, base.get(path));
    left.set(path, reason);
    const isOnlyKept = !theirs.has(path) && ours.get(path) === base.get(path);
    if (steps.has(path) && ours.has(path) && !isOnlyKept) mustChange.add(path);
  }

  const isRemoved = removals(sides);
  for (const path of new Set([...base.keys(), ...theirs.keys()].toSorted())) {
    const [was, own, next] = [base, ours, theirs].map((texts) => texts.get(path));
    if (was === next || own === next) continue;
    if (own === undefined ? isRemoved(path) : isGenerated(path)) continue;
    if (own === undefined || own === was) put(files, path, next);
    else if (next === undefined) leave(path, 'you have changed it, and the starter has deleted it');
    else if (isManifest(path)) {
      const { merged, nextBase, clashes } = mergeManifest(path, {
        base: was ?? '{}',
        ours: own,
        theirs: next,
      });
      files.set(path, merged);
      if (clashes.length === 0) continue;
      left.set(path, `only in ${clashes.join(' and ')}, which you have changed`);
      behind.set(path, nextBase);
    } else if (was === undefined)
      leave(path, "yours has nothing in common with the starter's to merge from");
    else {
      const merged = merge(path, { base: was, ours: own, theirs: next });
      if (merged === undefined) leave(path, 'you have changed the same lines');
      else files.set(path, merged);
    }
  }

  // A change that would break an import waits too, and so may one that needs it.
  const isChanged = (path: string) => files.get(path) !== ours.get(path);
  for (let count = -1; count !== left.size;) {
    count = left.size;
    for (const [path, text] of files.entries().filter(([it]) => !mustChange.has(it))) {
      for (const { id, specifiers } of importsOf(path, text)) {
        const [from = '', names] = [fileOf(path, id), specifiers.map(nameOf)];
        if (!isChanged(from) && !isChanged(path)) continue;
        if (isGenerated(from) || provides(files.get(from), names)) continue;
        if (provides(ours.get(from), names)) leave(from, `${path} needs it as it is`);
        else if (provides(theirs.get(from), names)) leave(path, `it needs the starter's ${from}`);
      }
    }
  }
  return plan;
}
