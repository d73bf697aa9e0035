import type { Doc } from '@repo/lake/document';
import { parseArgs } from 'node:util';
import { Backup } from './changes/backup.ts';
import { Writer } from './changes/writer.ts';
import { messageOf } from './command.ts';
import { requireYes } from './confirm.ts';
import { withDataset, type Dataset } from './dataset.ts';
import { describeChanges } from './migrate/describe.ts';
import { loadMigration, type NamedMigration } from './migrate/load.ts';
import { planMigration, type Plan } from './migrate/plan.ts';
import { isMarked, readDocuments, readNewcomers } from './migrate/scope.ts';
import { writePlan } from './migrate/write.ts';
import { counted } from './terminal.ts';

/** How many documents are listed. A dry run lists all. */
const SHOWN = 20;

interface Options {
  'dry-run'?: boolean;
  yes?: boolean;
}

/** `pnpm content migrate` */
export async function run(args: string[]): Promise<void> {
  const options = { 'dry-run': { type: 'boolean' }, yes: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const migration = await loadMigration(positionals.length === 1 ? positionals[0] : undefined);
  await withDataset((dataset) => migrate(migration, dataset, values));
}

/** Shows what a migration changes, asks, backs up, and writes. */
export async function migrate(
  migration: NamedMigration,
  dataset: Dataset,
  { 'dry-run': dryRun, yes }: Options,
): Promise<void> {
  const documents = await readDocuments(dataset.client, migration);
  const planned = (dryRun: boolean) =>
    planMigration(migration, documents, dataset, { dryRun }).catch((cause: Error) => {
      throw new Error(`${cause.message}\n\nNothing was changed.`, { cause });
    });

  let plan = await planned(true);
  show(plan, migration, documents, dryRun ? Infinity : SHOWN);
  if (plan.readsDryRun) console.log('It reads context.dryRun, so the real run may do more.');
  if (dryRun) return console.log(`This was a dry run. Nothing was changed in ${dataset.name}.`);
  const backup = new Backup(dataset, `migrate ${migration.name}`);
  if (plan.changes.length === 0 && !plan.readsDryRun) return backup.close();
  if (!yes) await requireYes(`Migrate ${dataset.name}?`, 'migrate');

  if (plan.readsDryRun) {
    // Side effects that it skips in a dry run can reach any document, and must wait for this.
    await backup.saveAll();
    plan = await planned(false);
  }

  const read = plan.changes.flatMap(({ before }) => before ?? []);
  const writer = new Writer(dataset.client, read, backup);
  const failure = await writePlan(writer, plan).catch(messageOf);
  console.log(`Migrated ${counted(writer.written.size, 'document')} in ${dataset.name}.`);
  const again = `pnpm content migrate ${migration.name}`;
  if (failure) throw new Error(`The migration stopped: ${failure}\nTo go on from there: ${again}`);

  // Such as the draft that an editor began from a document which had not been migrated yet.
  const known = new Set([...documents.map(({ _id }) => _id), ...writer.written]);
  const newcomers = await readNewcomers(dataset.client, migration, known);
  for (const { _id } of newcomers) writer.left.add(_id);
  writer.finish(`run it again: ${again}`);
}

function show(plan: Plan, { name }: NamedMigration, documents: Doc[], limit: number): void {
  const { changes, given, marks } = plan;
  if (changes.length > 0) console.log(`\n${describeChanges(changes, limit)}\n`);
  const outcome = changes.length > 0 ? counted(changes.length, 'document') : 'nothing';
  console.log(`${name} looked at ${counted(given, 'document')}, and would change ${outcome}.`);
  const marked = documents.filter((doc) => isMarked(doc, name)).length;
  if (marked > 0) {
    console.log(`It skipped ${counted(marked, 'document')} with "${name}" in _migrations.`);
  }
  if (marks) {
    console.log(
      'A second run would not leave the result as it is, so _migrations records this one.',
    );
  }
}
