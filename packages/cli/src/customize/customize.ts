import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { create } from 'tar';
import { Draft } from '../edit/draft.ts';
import { saveWithTypes } from '../edit/typegen.ts';
import { ask, counted } from '../terminal.ts';
import { readOptions, usage } from './options.ts';
import { backupDir, localesFile } from './places.ts';
import { plan } from './plan.ts';

/** What is written, and what is deleted, with the files of one package on one line. */
function describe({ changes }: Draft): string {
  const files = [...changes.keys()].toSorted();
  const written = files.filter((file) => changes.get(file) !== null);
  const removed = Map.groupBy(
    files.filter((file) => changes.get(file) === null),
    (file) => file.split('/').slice(0, 2).join('/'),
  );
  const deletions = [...removed].flatMap(([folder, all]) =>
    all.length > 10 ? `${counted(all.length, 'file')} in ${folder}` : all,
  );
  const lines = [
    ...written.map((file) => `Write  ${file}`),
    ...deletions.map((it) => `Delete ${it}`),
  ];
  return lines.map((line) => `  ${line}`).join('\n');
}

/** There may be no Git, and the user may have edited any of these files. */
function backUp({ root, changes }: Draft): string {
  const file = `${backupDir}/${new Date().toISOString().replace(/[:.]/g, '-')}.tar.gz`;
  const files = [...changes.keys(), 'pnpm-lock.yaml'].filter((it) => existsSync(join(root, it)));
  mkdirSync(join(root, backupDir), { recursive: true });
  create({ file: join(root, file), cwd: root, gzip: true, sync: true }, files);
  return file;
}

function updateDependencies({ root, changes }: Draft): void {
  const manifests = [...changes.keys()].filter((file) => file.endsWith('/package.json'));
  if (manifests.length === 0) return;
  for (const file of manifests.filter((each) => changes.get(each) === null)) {
    const folder = join(root, dirname(file));
    const remove = (name = '') => rmSync(join(folder, name), { recursive: true, force: true });
    ['node_modules', '.turbo'].forEach((name) => remove(name));
    if (existsSync(folder) && readdirSync(folder).length === 0) remove();
  }

  // The pnpm that runs this command, which under npx is not on the PATH.
  const pnpm = process.env.npm_execpath ?? 'pnpm';
  const [command, ...first] = /\.[cm]?js$/.test(basename(pnpm)) ? [process.execPath, pnpm] : [pnpm];
  const args = [...first, 'install', '--no-frozen-lockfile', '--prefer-offline'];
  if (spawnSync(command, args, { cwd: root, stdio: 'inherit' }).status !== 0) {
    throw new Error('The files are changed, but not yet the lockfile. Run `pnpm install`.');
  }
}

/** Says what the options would change in the site at `root`, and changes it once that is agreed. */
export async function customize(root: string, args: string[]): Promise<void> {
  const draft = new Draft(root);
  const { help, yes, dryRun, wishes } = await readOptions(draft, args);
  if (help) return console.log(usage);

  const notes = await plan(draft, wishes);
  if (draft.changes.size === 0) return console.log('There is nothing to change.');
  console.log(`\n${describe(draft)}\n\n${notes.map((note) => `- ${note}`).join('\n')}\n`);
  if (dryRun) return console.log('A dry run: nothing was changed.');
  if (!yes && !/^y(es)?$/i.test((await ask('Go on? (y/N) ')) ?? '')) {
    throw new Error('Nothing was changed. To go on, confirm in a terminal or add --yes.');
  }

  console.log(`The files as they were are in ${backUp(draft)}.`);
  if (draft.changes.has(localesFile)) saveWithTypes(draft);
  else draft.save();
  updateDependencies(draft);
  console.log('\nDone. `pnpm dev` starts the site.');
}
