import { globSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { isGenerated, isOwn, lockfile, readFiles, writeFiles, type Files } from './files.ts';
import { filesOf, planUpdate, type Caution, type Step } from './plan.ts';
import type { Steps } from './steps.ts';
import type { File } from './versions.ts';

/** What to give up, one after the other, until the site works. */
const fallbacks: [about: string, Caution][] = [
  ['with all of your files as they are', { leaveOwnFiles: true }],
  ['without your edits to the machinery', { leaveOwnFiles: true, dropEdits: true }],
];

interface Setting {
  site: string;
  temp: string;
  steps: Steps;
  executables: Set<string>;
}

/** What is wrong with the site as it now is, if anything. */
async function problemOf(
  changes: Files,
  { site, temp, steps }: Setting,
): Promise<string | undefined> {
  const install = ['install', '--no-frozen-lockfile', '--prefer-offline'];
  for (const args of [install, ['typegen'], ['build']]) {
    if (!steps.pnpm(site, ...args)) return `\`pnpm ${args[0]}\` failed`;
  }
  const status = await steps.crossSitePost(site, temp);
  const problem = `a cross-site form post got ${status ?? 'no answer'} instead of 403`;
  // A site may need variables of its own to start, and its own hooks may answer first.
  const isWrong = status !== undefined && status !== 403;
  if (isWrong && changes.keys().some(isOwn)) return problem;
  if (status === 403) console.log('The site builds, and refuses a cross-site form post.');
  else console.warn(`\nCHECK THIS before you deploy: the site builds, but ${problem}.`);
}

export const changesOf = (plan: Step[]): Files =>
  filesOf(
    plan.filter(({ ours, content }) => content !== ours),
    'content',
  );

/** Carries out a plan. If the site then has a problem, that is returned, and the files are put back. */
async function attempt(changes: Files, setting: Setting): Promise<string | undefined> {
  const { site, executables } = setting;
  const generated = () =>
    [lockfile, ...globSync('packages/schema/src/*', { cwd: site })].filter(isGenerated);
  const before = readFiles(site, [...generated(), ...changes.keys()]);
  let problem: string | undefined = 'it was interrupted';
  try {
    writeFiles(site, changes, executables);
    problem = await problemOf(changes, setting);
    return problem;
  } finally {
    const made = generated().map((path) => [path, undefined] as const);
    if (problem) writeFiles(site, new Map([...made, ...before]), executables);
  }
}

/** Carries out `whole`, or the first fallback with which the site works, and returns that plan. */
export async function apply(files: File[], whole: Step[], setting: Setting): Promise<Step[]> {
  let plan = whole;
  let problem = await attempt(changesOf(plan), setting);
  for (const [about, caution] of fallbacks) {
    if (!problem) break;
    const next = planUpdate(files, caution, setting.temp);
    if (isDeepStrictEqual(changesOf(next), changesOf(plan))) continue;
    console.log(`\nAfter the update, ${problem}. Trying again ${about}.\n`);
    plan = next;
    problem = await attempt(changesOf(plan), setting);
  }
  if (!problem) return plan;
  setting.steps.pnpm(setting.site, 'install', '--frozen-lockfile', '--prefer-offline');
  throw new Error(
    `After the update, ${problem}, so it was undone. The cause is above. Does the site build as it is?`,
  );
}
