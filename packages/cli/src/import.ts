import { isAsset } from '@repo/lake/document';
import { mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fileArgument } from './command.ts';
import { isContent } from './content-filter.ts';
import { withDataset, type Dataset } from './dataset.ts';
import { findAssets } from './import/find-assets.ts';
import { readDocuments } from './import/read-documents.ts';
import { schemaWarnings } from './import/schema-warnings.ts';
import { unpack } from './import/unpack.ts';
import { linkAssets, uploadAssets } from './import/upload-assets.ts';
import { checkReferences, writeDocuments } from './import/write-documents.ts';
import { counted } from './terminal.ts';

const options = {
  replace: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  'allow-missing-assets': { type: 'boolean' },
} as const;

type Flags = Partial<Record<keyof typeof options, boolean>>;

/** `pnpm content import` */
export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const file = fileArgument(positionals);
  // In a new lake the sample's settings would exist first, and win over those in the file.
  await withDataset((dataset) => importFile(file, dataset, values), { seed: false });
}

/** Checks all of a file, then uploads its assets, then writes its documents. */
export async function importFile(file: string, dataset: Dataset, flags: Flags = {}): Promise<void> {
  const { client, name } = dataset;
  const { replace = false, 'dry-run': dryRun, 'allow-missing-assets': allowMissing } = flags;
  await using scratch = await mkdtempDisposable(join(tmpdir(), 'content-import-'));
  const source = await unpack(file, scratch.path);
  const all = readDocuments(source.dataFile);
  if (all.length === 0) console.warn(`Warning: ${file} has no documents.`);
  const content = all.filter(({ doc }) => isContent(doc));

  const existing = new Set(await client.fetch<string[]>('*[]._id'));
  const entries = content.filter(({ doc }) => replace || !existing.has(doc._id));
  const assets = findAssets(entries, source, allowMissing);
  checkReferences(entries, existing, assets);

  const added = entries.filter(({ doc }) => !existing.has(doc._id));
  const bare = added.filter(({ doc }) => isAsset(doc));
  for (const warning of schemaWarnings(entries)) console.warn(`Warning: ${warning}`);
  if (bare.length > 0) {
    console.warn(
      `Warning: the file describes ${counted(bare.length, 'asset')} but has no bytes for them. A .tar.gz export has both.`,
    );
  }

  if (!dryRun) {
    const assetIds = await uploadAssets(client, assets, replace ? [] : existing);
    const documents = entries.map(({ doc }) => linkAssets(doc, assetIds));
    await writeDocuments(client, documents, existing, replace);
  }

  const what = `${counted(entries.length, 'document')} and ${counted(assets.size, 'asset')}`;
  console.log(`${dryRun ? 'Dry run: would import' : 'Imported'} ${what} into ${name}.`);
  for (const [count, note] of [
    [entries.length - added.length, 'replaced'],
    [content.length - entries.length, 'skipped: already there (add --replace to overwrite)'],
    [all.length - content.length, 'dropped: preview secrets and system documents'],
  ] as const) {
    if (count > 0) console.log(`  ${counted(count, 'document')} ${note}`);
  }
}
