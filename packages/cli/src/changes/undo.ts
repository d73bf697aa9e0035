// `pnpm content import BACKUP`
import { clientConfig, type Env } from '@repo/core';
import { localLake } from '@repo/core/node';
import { isSchedule } from '@repo/core/schedules';
import { isAsset, mapObjects, releaseIdOf, type Doc } from '@repo/lake/document';
import { createClient } from '@sanity/client';
import { existsSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { confirmInTerminal } from '../confirm.ts';
import { withDataset, type Dataset } from '../dataset.ts';
import { findAssets, startOfId, startOfName, type Assets } from '../import/find-assets.ts';
import { writeReleases } from '../import/releases.ts';
import { unpack } from '../import/unpack.ts';
import { uploadAssets } from '../import/upload-assets.ts';
import { writeDocuments } from '../import/write-documents.ts';
import { scratchFolder } from '../scratch.ts';
import { counted, listed } from '../terminal.ts';
import { Backup, exportsIn, originOf, projectOf, transactionsIn, type Origin } from './backup.ts';
import { fingerprint } from './fingerprint.ts';
import type { State } from './mutations.ts';
import { documentsWith, pagesOf } from './read.ts';
import { targetsOf } from './references.ts';
import { deletable, rewind } from './rewind.ts';
import { revisionsQuery, Writer, type Revision } from './writer.ts';

type Flags = Partial<Record<'replace' | 'dry-run' | 'yes' | 'here', boolean>>;

/** The environment that reaches the dataset which a backup was made of. */
function envFor({ name, lake, project }: Origin): Env {
  const { env } = process;
  const otherwise = 'To put it into the dataset that the environment names, add --here.';
  if (!lake) {
    if (project === projectOf(createClient(clientConfig(env)).config())) return env;
    throw new Error(
      `Nothing was changed. This is a backup of ${name}, so run this where .env names that dataset. ${otherwise}`,
    );
  }
  if (!existsSync(lake.dir)) {
    throw new Error(
      `Nothing was changed. This is a backup of the local lake in ${lake.dir}, which is gone. ${otherwise}`,
    );
  }
  const port = (localLake(env).dir === lake.dir && env.LAKE_PORT) || String(lake.port);
  return { LAKE_DIR: lake.dir, LAKE_PORT: port, LAKE_TOKEN: env.LAKE_TOKEN };
}

/** Takes back the command that made a backup, in the dataset that it changed. */
export async function undo(dir: string, flags: Flags): Promise<void> {
  const env = flags.here ? process.env : envFor(originOf(dir));
  await withDataset((dataset) => undoIn(dataset, dir, flags), { env, seed: false });
}

/** The files of these assets, by their ids. */
async function filesOf(assets: Doc[], dir: string, scratch: string): Promise<Assets> {
  const wanted = new Map(assets.map((doc) => [startOfId(doc._id), doc]));
  const files: Assets = new Map();
  for (const file of assets.length > 0 ? exportsIn(dir) : []) {
    const source = await unpack(file, mkdtempSync(join(scratch, 'export-')));
    for (const { kind, url } of findAssets([], source).values()) {
      const details = wanted.get(startOfName({ kind, url }));
      if (details) files.set(details._id, { kind, url, details });
    }
  }
  return files;
}

async function undoIn(dataset: Dataset, dir: string, flags: Flags): Promise<void> {
  const { client, lake } = dataset;
  const name = lake ? `${dataset.name} in ${lake.dir}` : dataset.name;
  const transactions = transactionsIn(dir);
  const ids = new Set(transactions.flat().map(({ id }) => id));
  const stored = await client.fetch<Revision[]>(revisionsQuery);
  const current = await documentsWith(client, [...ids]);
  const { targets, originals } = rewind(transactions, current);

  const differsIn = (state: State) => (id: string) =>
    fingerprint(targets.get(id)) !== fingerprint(state.get(id));
  const differing = [...ids].filter(differsIn(current));
  const due = new Set(differing.filter((id) => flags.replace || !current.has(id)));
  const restored = [...due].flatMap((id) => targets.get(id) ?? []);
  const created = [...due].filter((id) => !targets.get(id) && !releaseIdOf(id));
  const pages = created.length > 0 ? await Array.fromAsync(pagesOf(client, 'true', {})) : [];
  const going = deletable(created, [...pages.flat(), ...restored]);
  const edited = [...originals.keys()].filter(differsIn(originals));

  const what = `${counted(restored.length, 'document')} to restore and ${going.size} to delete`;
  console.log(`Undoing "${originOf(dir).command}" in ${name}: ${what}.`);
  for (const [list, note] of [
    [edited, 'edited since, and the edits stay'],
    [created.filter((id) => !going.has(id)), 'new, but still referenced, and so kept'],
    [differing.filter((id) => !due.has(id)), 'skipped (add --replace to overwrite)'],
  ] as const) {
    if (list.length > 0)
      console.log(`  ${counted(list.length, 'document')} ${note}: ${listed(list)}`);
  }
  if (flags['dry-run']) return console.log('This was a dry run. Nothing was changed.');
  if (due.size > 0 && flags.replace && !flags.yes) await confirmInTerminal(`Change ${name}?`);

  const backup = new Backup(dataset, `import ${dir}`);
  const read = [...stored.filter(({ _id }) => !ids.has(_id)), ...current.values()];
  const writer = new Writer(client, read, backup);
  // A run that was killed may have left these half restored.
  const kept = [...originals].flatMap(([id, doc]) => (doc && !due.has(id) ? doc : []));

  using scratch = scratchFolder('content-undo');
  const assets = [
    ...restored.filter(({ _id }) => !current.has(_id)),
    ...kept.filter(({ _id }) => current.has(_id) && edited.includes(_id)),
  ].filter(isAsset);
  const files = await filesOf(assets, dir, scratch.path);
  const uploaded = await uploadAssets(writer, files, current.keys());
  // Sanity cleans an SVG, which can give it another id.
  const documents = restored
    .filter(({ _id }) => !uploaded.has(_id))
    .map((doc) =>
      mapObjects(doc, (object) => {
        const _ref = uploaded.get(String(object._ref));
        return _ref ? { ...object, _ref } : object;
      }),
    );

  await writeReleases(client, documents, backup);
  const known = new Set(documents.map(({ _id }) => _id));
  const gone = documents.flatMap(targetsOf).filter((id) => !known.has(id) && !writer.has(id));
  // Schedules last, or one that is due would be carried out before its draft is back.
  const { schedules = [], others = [] } = Object.groupBy(
    documents.filter(({ _id }) => !releaseIdOf(_id)),
    (doc) => (isSchedule(doc) ? 'schedules' : 'others'),
  );
  const absent = new Set([...gone, ...going]);
  await writeDocuments(writer, others, { kept, absent });
  await writeDocuments(writer, schedules, { absent });
  // All or none, as a document that an edit has saved may refer to any of them.
  const deletions = writer.left.size === 0 ? [...going].map((id) => ({ delete: { id } })) : [];
  for (const id of await writer.commit(deletions)) writer.left.add(id);
  writer.finish();
  console.log(`Undone in ${name}.`);
}
