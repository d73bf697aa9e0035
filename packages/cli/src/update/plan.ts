import { posix } from 'node:path';
import {
  isGenerated,
  isMachinery,
  isOwn,
  lockfile,
  notAFile,
  type Content,
  type Files,
} from './files.ts';
import { importsOf, provides, wordsOf } from './imports.ts';
import { linksOf, typeClashes } from './links.ts';
import { merge } from './merge.ts';
import type { File } from './versions.ts';

export interface Step extends File {
  outcome: 'same' | 'taken' | 'merged' | 'partly' | 'left' | 'replaced' | 'restored' | 'away';
  /** What the file will hold. */
  content: Content;
  reason?: string;
}

/** What to give up, if the site does not work otherwise. */
export interface Caution {
  leaveOwnFiles?: boolean;
  dropEdits?: boolean;
}

type Plan = Map<string, Step>;

const isTaken = ({ outcome }: Step) => ['taken', 'merged', 'partly'].includes(outcome);

const left = (file: File, reason: string): Step => ({
  ...file,
  outcome: 'left',
  content: file.ours,
  reason,
});

/** Tells whether the site has removed a file, or what a new one would belong to. */
function removals(files: File[]): (file: File) => boolean {
  const foldersOf = (path: string): string[] =>
    path.includes('/') ? [posix.dirname(path), ...foldersOf(posix.dirname(path))] : [];
  const places = (side: 'base' | 'ours') =>
    new Set(
      files.flatMap((it) => (it[side] === undefined ? [] : [it.path, ...foldersOf(it.path)])),
    );
  const removed = places('base').difference(places('ours'));
  return ({ path, ours, movedFrom = path }) =>
    ours === undefined && [path, movedFrom, ...foldersOf(path)].some((it) => removed.has(it));
}

function decide(file: File, caution: Caution, temp: string): Step {
  const { path, base, ours, theirs } = file;
  if (caution.dropEdits && isMachinery(path) && /\.(tsx?|svelte)$/.test(path)) {
    const isEdited = base !== undefined && ours !== base && ours !== theirs && ours !== notAFile;
    if (isEdited) return { ...file, outcome: 'replaced', content: theirs };
  }
  if (base === theirs || ours === theirs) return { ...file, outcome: 'same', content: ours };
  if (ours === notAFile || (base === undefined && ours !== undefined)) {
    return left(file, 'the starter has a new file with the name of yours');
  }
  const { content, isClean } = merge(path, file, temp);
  if (isClean) return { ...file, outcome: base === ours ? 'taken' : 'merged', content };
  if (isMachinery(path)) return { ...file, outcome: 'replaced', content };
  if (theirs === undefined)
    return left(file, 'you have changed it, and the starter has deleted it');
  if (content === ours) return left(file, 'you have changed the same lines');
  return { ...file, outcome: 'partly', content, reason: 'only in entries that you have changed' };
}

function leaveClashes(plan: Plan): void {
  const steps = [...plan.values()];
  for (const step of steps.filter((it) => isTaken(it) && it.ours === undefined)) {
    const twin = steps.find(
      (it) => it !== step && it.content && it.path.toLowerCase() === step.path.toLowerCase(),
    );
    if (twin) plan.set(step.path, left(step, `its name clashes with your ${twin.path}`));
  }
  for (const { path, type, ownFile } of typeClashes(steps)) {
    const adds = (it: File) =>
      wordsOf(it.theirs).includes(type) && !wordsOf(it.base).includes(type);
    const reason = `the new type "${type}" clashes with yours in ${ownFile}`;
    for (const step of steps.filter((it) => isTaken(it) || it.outcome === 'left')) {
      if (isOwn(step.path) && (step.path === path || adds(step)))
        plan.set(step.path, left(step, reason));
      // The machinery's types are not in the schema until one of the site's files adds them.
      else if (step.path === path) plan.set(path, { ...step, reason });
    }
  }
}

/** Leaves each change that needs one which is left, and each that would break an import. */
function leaveDependents(plan: Plan): void {
  const own = [...plan.values()].filter(({ path }) => isOwn(path) && !isGenerated(path));
  const links = linksOf(own);
  for (const { path, movedFrom } of own) {
    if (movedFrom) links.push([path, movedFrom], [movedFrom, path]);
  }

  let isSettled = false;
  const leave = (path: string, reason: string): boolean => {
    const step = plan.get(path);
    if (!step || !isTaken(step) || !isOwn(path)) return false;
    plan.set(path, left(step, reason));
    isSettled = false;
    return true;
  };
  while (!isSettled) {
    isSettled = true;
    for (const [path, needs] of links) {
      if (plan.get(needs)?.outcome === 'left') leave(path, `it goes with ${needs}`);
    }
    for (const { path, content } of own.flatMap((it) => plan.get(it.path) ?? [])) {
      for (const wanted of importsOf(path, content)) {
        const other = plan.get(wanted.from);
        if (!other || isGenerated(other.path) || provides(other.content, wanted)) continue;
        if (provides(other.ours, wanted)) leave(other.path, `${path} still needs it as it is`);
        else if (provides(other.theirs, wanted))
          leave(path, `it needs the starter's ${other.path}`);
      }
    }
  }
}

/** The machinery must be whole, so a file that its new code imports comes back. */
function restoreImported(plan: Plan): void {
  const isTest = (path: string) => /\.(test|spec|bench)\.ts$/.test(path);
  const queue = [...plan.values()].filter((it) => isMachinery(it.path) && it.content !== it.ours);
  for (const { path, content } of queue) {
    for (const { from } of isTest(path) ? [] : importsOf(path, content)) {
      const step = plan.get(from);
      if (step?.outcome !== 'away' || !isMachinery(from)) continue;
      const reason = `${path} imports it`;
      const restored: Step = { ...step, outcome: 'restored', content: step.theirs, reason };
      plan.set(from, restored);
      queue.push(restored);
    }
  }
}

export const hasMissed = ({ outcome }: Step): boolean => outcome === 'left' || outcome === 'partly';

export const filesOf = (steps: Step[], side: 'base' | 'ours' | 'theirs' | 'content'): Files =>
  new Map(steps.map((step) => [step.path, step[side]]));

/** What becomes of each file that the site or the starter has. */
export function planUpdate(files: File[], caution: Caution, temp: string): Step[] {
  const isRemoved = removals(files);
  const stepOf = (file: File): Step => {
    // The starter's lockfile has the versions that were tested, and the site's own has its choices.
    const isPlainLock = file.path === lockfile && file.ours === file.base;
    if (isGenerated(file.path)) {
      return { ...file, outcome: 'same', content: isPlainLock ? file.theirs : file.ours };
    }
    if (isRemoved(file)) {
      return { ...file, outcome: file.theirs === undefined ? 'same' : 'away', content: undefined };
    }
    return decide(file, caution, temp);
  };
  const plan = new Map(files.map((file) => [file.path, stepOf(file)]));
  leaveClashes(plan);
  leaveDependents(plan);
  restoreImported(plan);
  return [...plan.values()].map((step) =>
    caution.leaveOwnFiles && isOwn(step.path) && isTaken(step)
      ? left(step, 'the site did not work with your files updated')
      : step,
  );
}
