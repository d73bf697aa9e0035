import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { create, extract } from 'tar';
import { messageOf } from '../command.ts';
import type { Draft } from '../edit/draft.ts';
import { backupDir, nameFile } from './places.ts';
import { pnpm } from './pnpm.ts';

const install = ['install', '--no-frozen-lockfile', '--prefer-offline'];
const isInstalled = '--config.verify-deps-before-run=false';
const inApp = (name: string, command: string) => [
  '-C',
  `apps/${name}`,
  'exec',
  ...command.split(' '),
];

/** The Studio's check covers the schema. A warning is no reason to refuse. */
const typeChecks = [
  ['--silent', 'typegen'],
  inApp('web', 'svelte-kit sync'),
  inApp('web', 'svelte-check --threshold error'),
  inApp('studio', 'tsc'),
];

/** There may be no Git, and the user may have edited any of these files. */
function backUp(draft: Draft): string {
  const { root, changes } = draft;
  const file = `${backupDir}/${new Date().toISOString().replace(/[:.]/g, '-')}.tar.gz`;
  const written = ['pnpm-lock.yaml', ...draft.find('packages/schema/src/*.generated.ts')];
  const files = [...changes.keys(), ...written].filter((it) => existsSync(join(root, it)));
  mkdirSync(join(root, backupDir), { recursive: true });
  create({ file: join(root, file), cwd: root, gzip: true, sync: true }, files);
  return file;
}

function removePackage(folder: string): void {
  const remove = (name = '') => rmSync(join(folder, name), { recursive: true, force: true });
  ['node_modules', '.turbo'].forEach((name) => remove(name));
  if (existsSync(folder) && readdirSync(folder).length === 0) remove();
}

/** Saves the draft, installs and checks the types. If one of them fails, all is as it was. */
export function apply(draft: Draft, run = pnpm): void {
  const { root, changes } = draft;
  const files = [...changes.keys()];
  const manifests = files.filter((file) => file.endsWith('/package.json'));
  const isCode = (file: string) => /^(apps|packages\/schema)\/.*\.(ts|svelte)$/.test(file);

  const backup = backUp(draft);
  console.log(`The files as they were are in ${backup}.`);
  const undo = draft.save();
  try {
    for (const file of manifests.filter((each) => changes.get(each) === null)) {
      removePackage(join(root, dirname(file)));
    }
    if (manifests.length > 0 && run(root, install).status !== 0) {
      throw new Error('`pnpm install` failed.');
    }
    if (!files.some((file) => isCode(file) && file !== nameFile)) return;
    console.log('Writing the types and checking them, which takes a minute or two…');
    for (const args of typeChecks) {
      const { status, stdout, stderr } = run(root, [isInstalled, ...args], 'pipe');
      if (status === 0) continue;
      const errors = `${stdout ?? ''}${stderr ?? ''}`.trim();
      throw new Error(`${errors}\n\nThe site would not compile. Fix this, and try again.`);
    }
  } catch (cause) {
    undo();
    // For the lockfile and the generated files.
    extract({ file: join(root, backup), cwd: root, sync: true });
    if (manifests.length > 0) run(root, install);
    throw new Error(`${messageOf(cause)}\nNothing was changed.`, { cause });
  }
}
