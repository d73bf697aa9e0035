import { confirm } from '../confirm.ts';
import { Draft } from '../edit/draft.ts';
import { counted } from '../terminal.ts';
import { apply } from './apply.ts';
import { readOptions, usage } from './options.ts';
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

/** Says what the options would change in the site at `root`, and changes it once that is agreed. */
export async function customize(root: string, args: string[]): Promise<void> {
  const draft = new Draft(root);
  const { help, yes, dryRun, wishes } = await readOptions(draft, args);
  if (help) return console.log(usage);

  const notes = await plan(draft, wishes);
  if (draft.changes.size === 0) return console.log('There is nothing to change.');
  console.log(`\n${describe(draft)}\n\n${notes.map((note) => `- ${note}`).join('\n')}\n`);
  if (dryRun) return console.log('A dry run: nothing was changed.');
  if (!yes && !(await confirm('Go on?'))) {
    throw new Error('Nothing was changed. To go on, confirm in a terminal or add --yes.');
  }

  apply(draft);
  console.log('\nDone. `pnpm dev` starts the site.');
}
