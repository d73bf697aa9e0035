import { dirname, join } from 'node:path';
import { install, removePackage } from '../customize/apply.ts';
import { backupDir, generatedFiles } from '../customize/places.ts';
import { pack, writeFiles } from '../site/files.ts';
import { lockfile } from './lockfile.ts';
import type { Prepared } from './prepare.ts';
import type { Steps } from './steps.ts';
import { readFiles } from './texts.ts';

const reinstall = [...install, '--config.confirm-modules-purge=false'];

/** What is wrong with the site as it now is, if anything. */
async function problemOf(site: string, steps: Steps): Promise<string | undefined> {
  console.log('Writing the types and building, which takes a minute or two…');
  const problem = steps.pnpm(site, 'typegen') ?? steps.pnpm(site, 'build');
  if (problem) return problem;
  const status = await steps.crossSitePost(site);
  if (status === 403) console.log('The site builds, and refuses a cross-site form post.');
  else if (status) return `A cross-site form post got ${status} instead of 403.`;
  // A site may need variables of its own to start.
  else
    console.warn(
      'CHECK THIS before you deploy: the site builds, but did not start without its variables.',
    );
}

/** Saves an update, installs and checks it. If that fails, all is as it was, unless it is to be kept. */
export async function apply(
  { draft, isBlocked }: Prepared,
  steps: Steps,
  isKept = false,
): Promise<void> {
  const { root, changes } = draft;
  const written = readFiles(root, [lockfile, ...draft.find(generatedFiles)]);
  const backup = `${backupDir}/update-${new Date().toISOString().replace(/[:.]/g, '-')}.tgz`;
  writeFiles(
    root,
    new Map([[backup, pack(new Map([...written, ...readFiles(root, changes.keys())]))]]),
  );
  console.log(`The files as they were are in ${backup}.\nInstalling…`);

  // Ctrl-C then ends only the step that runs, and that counts as a failure.
  const outlive = () => {};
  process.on('SIGINT', outlive);
  const undo = draft.save();
  let problem: string | undefined = 'It was interrupted.';
  try {
    problem =
      steps.pnpm(root, ...reinstall) ?? (isBlocked ? undefined : await problemOf(root, steps));
  } finally {
    process.off('SIGINT', outlive);
    if (problem && !isKept) {
      undo();
      writeFiles(root, written);
      steps.pnpm(root, ...reinstall);
    }
  }
  if (problem && !isKept) {
    throw new Error(
      `${problem}\n\nThe update was undone. Does the site build as it is? If so, add --keep, and fix the updated site by hand.`,
    );
  }
  if (problem)
    console.warn(
      `\n${problem}\n\nThe update is kept, but THE SITE DOES NOT WORK until you fix this.`,
    );
  for (const [path, change] of changes) {
    if (change === null && path.endsWith('/package.json')) removePackage(join(root, dirname(path)));
  }
}
