import { draftId } from '@repo/site/publish';
import { parseArgs } from 'node:util';
import { Backup } from './changes/backup.ts';
import { Writer } from './changes/writer.ts';
import { fileArgument } from './command.ts';
import { confirm, confirmInTerminal } from './confirm.ts';
import { withDataset, type Dataset } from './dataset.ts';
import { countDocuments, reportQuota } from './import/quota.ts';
import { scratchFolder } from './scratch.ts';
import { check } from './sync/check.ts';
import { isLeftOver, markOf, noteId } from './sync/marks.ts';
import { changeOf, isWithdrawn, planFor, type Item, type Plan } from './sync/plan.ts';
import { readFeed, type Feed } from './sync/read-feed.ts';
import { publishChanges, unpublish } from './sync/write.ts';
import { counted, listed } from './terminal.ts';
import { documentType } from './validate/rules.ts';

export interface SyncOptions {
  type: string;
  unpublishMissing?: boolean;
  dryRun?: boolean;
  yes?: boolean;
  /** Tells apart the feeds of one type, so that none unpublishes another's documents. */
  feed?: string;
}

export interface SyncResult extends Record<'created' | 'updated' | 'unpublished', string[]> {
  unchanged: number;
  rejected: Omit<Item, 'fields'>[];
}

const options = {
  type: { type: 'string' },
  feed: { type: 'string' },
  'unpublish-missing': { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  yes: { type: 'boolean' },
} as const;

/** `pnpm content sync` */
export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { 'unpublish-missing': unpublishMissing, 'dry-run': dryRun } = values;
  const [file, type] = [fileArgument(positionals), documentType(values.type).name];
  using scratch = scratchFolder('content-sync');
  const feed = await readFeed(file, scratch.path);
  const { rejected } = await withDataset((dataset) =>
    sync(feed, dataset, { ...values, type, unpublishMissing, dryRun }),
  );
  if (rejected.length > 0)
    throw new Error(`${counted(rejected.length, 'row')} rejected: see above.`);
}

const isAccepted = ({ problems }: Pick<Item, 'problems'>): boolean => problems.length === 0;
const idsOf = (items: { id: string }[]): string[] => items.map(({ id }) => id);

/** Stops at a feed that has lost more than a third. Only a person in a terminal can overrule that. */
async function stopIfShort(
  rows: number,
  made: number,
  { yes, dryRun }: SyncOptions,
): Promise<boolean> {
  if (rows > 0 && made - rows <= 1 + made / 3) return false;
  const fact = `The feed is ${rows > 0 ? 'much shorter' : 'empty'}: it has ${counted(rows, 'usable row')} for ${counted(made, 'document')} of earlier syncs.`;
  if (!yes && !dryRun && made > 0 && (await confirm(`${fact} Unpublish the rest?`))) return true;
  throw new Error(
    `No document was changed. ${fact} If that is right, run this in a terminal without --yes.`,
  );
}

function noteOthers(plan: Plan, written: string[]): void {
  const { stored, items, unknown } = plan;
  const hasDraft = (id: string) =>
    stored.has(draftId(id)) && !isLeftOver(stored.get(draftId(id)), stored.get(noteId(id)));
  for (const [list, note] of [
    [[...unknown], 'Not in the schema, and so left out'],
    [written.filter(hasDraft), "An editor's draft stays as it is, without these changes"],
    [
      items.flatMap(({ id }) => (id && isWithdrawn(plan, id) ? id : [])),
      'Unpublished in the Studio, and left so',
    ],
  ] as const) {
    if (list.length > 0) console.warn(`Warning: ${note}: ${listed(list)}`);
  }
}

/** Makes a type's published documents match a feed. A row that is rejected holds up no other. */
export async function sync(
  feed: Feed,
  dataset: Dataset,
  options: SyncOptions,
): Promise<SyncResult> {
  const { client, name } = dataset;
  const { type, unpublishMissing, dryRun, yes } = options;
  const plan = await planFor(client, feed, documentType(type), options.feed);
  const { items, stored, others, uploads } = plan;

  const named = new Set(items.map(({ id }) => id));
  const made = [...stored.values()].filter(
    (doc) => unpublishMissing && markOf(doc).id === doc._id && markOf(doc).feed === options.feed,
  );
  const isConfirmed = await stopIfShort(items.length, made.length, options);
  // A row with no id could be any of them.
  const missing = named.has(undefined) ? [] : made.filter(({ _id }) => !named.has(_id));
  const going = missing.map((doc): Item & { id: string; doc: typeof doc } => {
    return { place: 'Not unpublished', id: doc._id, doc, fields: {}, problems: [] };
  });

  let changes = items.flatMap((item) => changeOf(plan, item) ?? []);
  const backup = new Backup(dataset, `sync ${type}${options.feed ? ` ${options.feed}` : ''}`);
  if (!dryRun && changes.length + going.length > 0) {
    const what = `Write up to ${counted(changes.length, 'document')} and unpublish ${going.length}`;
    if (!yes && !isConfirmed) await confirmInTerminal(`${what} in ${name}?`);
    // Before the rules, which may look at an image's size.
    const writer = new Writer(client, [...others.values()], backup);
    await uploads.upload(
      changes.map(({ fields }) => fields),
      writer,
      [...others.keys()],
    );
    for (const { fields, problems } of changes) problems.push(...uploads.problemsIn(fields));
    changes = changes.flatMap((change) => changeOf(plan, change) ?? []);
  }
  await check(client, plan, changes, idsOf(going));
  // New rows that are rejected make up for none that are missing.
  const usable = items.filter((item) => isAccepted(item) || stored.has(item.id ?? ''));
  if (going.length > 0 && !isConfirmed) await stopIfShort(usable.length, made.length, options);

  const added = changes.filter((change) => isAccepted(change) && !change.before).length;
  if (added > 0) reportQuota(await countDocuments(client), added, { isExact: !dryRun });
  if (!dryRun) {
    const awaited = new Set(
      items.flatMap(({ id }) => (id && !stored.has(id) && !others.has(id) ? id : [])),
    );
    await publishChanges(client, backup, changes.filter(isAccepted), { awaited, type });
    await unpublish(client, backup, going);
    backup.close();
  }

  const done = changes.filter(isAccepted);
  const result: SyncResult = {
    created: idsOf(done.filter(({ before }) => !before)),
    updated: idsOf(done.filter(({ before }) => before)),
    unpublished: idsOf(going.filter(isAccepted)),
    unchanged: items.filter(isAccepted).length - done.length,
    rejected: [...items, ...going].flatMap(({ place, id, problems }) =>
      problems.length > 0 ? { place, id, problems } : [],
    ),
  };
  for (const { place, id, problems } of result.rejected) {
    for (const problem of problems) console.warn(`${place}${id ? ` (${id})` : ''}: ${problem}`);
  }
  noteOthers(plan, idsOf(done));
  if (unpublishMissing && named.has(undefined)) {
    console.warn('Warning: Nothing is unpublished, as a row has no _id that can be read.');
  }
  const { created, updated, unpublished, unchanged, rejected } = result;
  console.log(
    `${dryRun ? 'Dry run of' : 'Synced'} ${type} in ${name}: ${created.length} created, ${updated.length} updated, ${unchanged} unchanged, ${unpublished.length} unpublished, ${rejected.length} rejected.`,
  );
  for (const [note, ids] of Object.entries({ created, updated, unpublished })) {
    if (ids.length > 0) console.log(`  ${note}: ${listed(ids)}`);
  }
  if (dryRun) console.log('Nothing was changed.');
  return result;
}
