import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { create, extract } from 'tar';
import { messageOf } from '../command.ts';
import type { Draft } from '../edit/draft.ts';
import { backupDir, generatedFiles } from './places.ts';
import { pnpm } from './pnpm.ts';

export const install = ['install', '--no-frozen-lockfile', '--prefer-offline'];
const isInstalled = '--config.verify-deps-before-run=false';
const inApp = (name: string, command: string) => [
  '-C',
  `apps/${name}`,
  'exec',
  ...command.split(' '),
];

const typegen = ['--silent', 'typegen'];

/** The Studio's check covers the schema. A warning is no reason to refuse. */
const typeChecks = [
  inApp('web', 'svelte-kit sync'),
  inApp('web', 'svelte-check --threshold error'),
  inApp('studio', 'tsc'),
];

/** There may be no Git, and the user may have edited any of these files. */
function backUp(draft: Draft): string {
  const { root, changes } = draft;
  const file = `${backupDir}/${new Date().toISOString().replace(/[:.]/g, '-')}.tar.gz`;
  const written = ['pnpm-lock.yaml', ...draft.find(generatedFiles)];
  const files = [...changes.keys(), ...written].filter((it) => existsSync(join(root, it)));
  mkdirSync(join(root, backupDir), { recursive: true });
  create({ file: join(root, file), cwd: root, gzip: true, sync: true }, files);
  return file;
}

/** Removes what was installed or built in a package that has gone. Files of the user's stay. */
export function removePackage(folder: string): void {
  const remove = (name = '') => rmSync(join(folder, name), { recursive: true, force: true });
  ['node_modules', '.turbo', '.svelte-kit', 'dist', 'test-results'].forEach((name) => remove(name));
  if (existsSync(folder) && readdirSync(folder).length === 0) remove();
}

/** What a change needs done with the site's types. */
export type Types = 'nothing' | 'write' | 'check';

function updateTypes(root: string, types: Types, run: typeof pnpm): void {
  if (types === 'nothing') return;
  const checks = types === 'check';
  console.log(
    `Writing the types${checks ? ' and checking them, which takes a minute or two' : ''}…`,
  );
  for (const args of [typegen, ...(checks ? typeChecks : [])]) {
    const { status, stdout, stderr } = run(root, [isInstalled, ...args], 'pipe');
    if (status === 0) continue;
    const errors = `${stdout ?? ''}${stderr ?? ''}`.trim();
    throw new Error(`${errors}\n\nThe site would not compile. Fix this, and try again.`);
  }
}

/**
 * Saves the draft, installs and sees to the types. If one of them fails, all is as it was.
 * In a clone the draft deletes this command's own source, so nothing here may import lazily.
 */
export function apply(draft: Draft, types: Types, run: typeof pnpm): void {
  const { root, changes } = draft;
  const manifests = [...changes.keys()].filter((file) => file.endsWith('/package.json'));

  const backup = backUp(draft);
  console.log(`The files as they were are in ${backup}.`);
  // Ctrl-C then ends only pnpm, which is a failure like any other.
  const carryOn = () => {};
  process.on('SIGINT', carryOn);
  let undo;
  try {
    undo = draft.save();
    for (const file of manifests.filter((each) => changes.get(each) === null)) {
      removePackage(join(root, dirname(file)));
    }
    if (manifests.length > 0 && run(root, install).status !== 0) {
      throw new Error('`pnpm install` failed.');
    }
    updateTypes(root, types, run);
  } catch (cause) {
    undo?.();
    // For the lockfile and the generated files.
    extract({ file: join(root, backup), cwd: root, sync: true, unlink: true });
    if (manifests.length > 0) run(root, install);
    throw new Error(`${messageOf(cause)}\nNothing was changed.`, { cause });
  } finally {
    process.off('SIGINT', carryOn);
  }
}
