import { siteUrl } from '@repo/core';
import { isAsset, releaseIdOf, type Doc } from '@repo/lake/document';
import { parseArgs } from 'node:util';
import { Backup, isBackup } from './changes/backup.ts';
import { undo } from './changes/undo.ts';
import { revisionsQuery, Writer, type Revision } from './changes/writer.ts';
import { fileArgument } from './command.ts';
import { confirmInTerminal } from './confirm.ts';
import { isContent } from './content-filter.ts';
import { withDataset, type Dataset } from './dataset.ts';
import { findAssets, likelyIdOf } from './import/find-assets.ts';
import { fitSchema } from './import/fit-schema.ts';
import { countQuery, reportQuota } from './import/quota.ts';
import { readDocuments, refuse } from './import/read-documents.ts';
import { missingReleases, writeReleases } from './import/releases.ts';
import { withRetries } from './import/retry.ts';
import { pastLimits } from './import/sanity-limits.ts';
import { routedQuery, takenUrls } from './import/taken-urls.ts';
import { unpack } from './import/unpack.ts';
import { linkAssets, uploadAssets } from './import/upload-assets.ts';
import { checkReferences, writeDocuments } from './import/write-documents.ts';
import { scratchFolder } from './scratch.ts';
import { counted } from './terminal.ts';

const options = {
  replace: { type: 'boolean' },
  yes: { type: 'boolean' },
  here: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  'allow-missing-assets': { type: 'boolean' },
  'allow-taken-urls': { type: 'boolean' },
} as const;

type Flags = Partial<Record<keyof typeof options, boolean>>;

/** `pnpm content import` */
export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const file = fileArgument(positionals);
  if (isBackup(file)) return undo(file, values);
  // A new lake's own settings would exist first, and win over those in the file.
  await withDataset((dataset) => importFile(file, dataset, values), { seed: false });
}

/** Checks all of a file, then uploads its assets, then writes its documents. */
export async function importFile(file: string, dataset: Dataset, flags: Flags = {}): Promise<void> {
  const { name, lake } = dataset;
  const client = withRetries(dataset.client);
  const { replace = false, 'dry-run': dryRun, 'allow-missing-assets': allowMissing } = flags;
  using scratch = scratchFolder('content-import');
  const source = await unpack(file, scratch.path);
  const all = readDocuments(source.dataFile);
  if (all.length === 0) console.warn(`Warning: ${file} has no documents.`);
  const content = all.filter(({ doc }) => isContent(doc));

  const stored = await client.fetch<{ all: Revision[]; routed: Doc[]; count: number }>(
    `{ "all": ${revisionsQuery}, "routed": ${routedQuery}, "count": ${countQuery} }`,
  );
  const existing = new Set(stored.all.map(({ _id }) => _id));
  const fitted = fitSchema(content.filter(({ doc }) => replace || !existing.has(doc._id)));
  const { entries } = fitted;
  const assets = findAssets(entries, source, allowMissing);
  checkReferences(entries, existing, assets);
  // Linking an asset makes a document deeper and longer. No id is longer than this one.
  const longIds = new Map([...assets.keys()].map((key) => [key, 'x'.repeat(128)]));
  const refusals = entries.flatMap(({ doc, line }) =>
    pastLimits(linkAssets(doc, longIds), `Line ${line}`),
  );
  if (!lake) refuse(refusals);
  const urls = takenUrls(entries, stored.routed, siteUrl(process.env));
  if (!replace && !flags['allow-taken-urls']) {
    const advice = 'Change these URLs, or use `pnpm content import --allow-taken-urls`.';
    refuse(urls.takeovers, advice);
  }

  const added = entries.filter(({ doc }) => !existing.has(doc._id));
  const bare = added.filter(({ doc }) => isAsset(doc));
  const ordinary = entries.filter(({ doc }) => !releaseIdOf(doc._id));
  const warnings = [
    ...urls.takeovers,
    ...urls.warnings,
    ...refusals,
    ...missingReleases(entries, existing),
    ...fitted.warnings,
  ];
  for (const warning of warnings) console.warn(`Warning: ${warning}`);
  if (bare.length > 0) {
    console.warn(
      `Warning: the file describes ${counted(bare.length, 'asset')} but has no bytes for them. A .tar.gz export has both.`,
    );
  }
  // Only its bytes tell whether the dataset has a file, unless an export named it after them.
  const uploads = [...assets.values()].filter((asset) => !existing.has(likelyIdOf(asset))).length;
  const count = added.filter(({ doc }) => !releaseIdOf(doc._id)).length + uploads;
  reportQuota(stored.count, count, { isExact: uploads === 0 });

  const replaced = entries.length - added.length;
  const backup = replace ? new Backup({ ...dataset, client }, `import ${file}`) : undefined;
  const writer = new Writer(client, stored.all, backup);
  if (!dryRun) {
    if (replaced > 0 && !flags.yes) {
      await confirmInTerminal(`Replace ${counted(replaced, 'document')} in ${name}?`);
    }
    const assetIds = await uploadAssets(writer, assets, replace ? [] : existing);
    await writeReleases(
      client,
      entries.map(({ doc }) => doc),
      backup,
    );
    const documents = ordinary.map(({ doc }) => linkAssets(doc, assetIds));
    const kept = content.flatMap(({ doc }) => (!replace && existing.has(doc._id) ? doc : []));
    await writeDocuments(writer, documents, { kept });
    writer.finish();
  }

  const what = `${counted(entries.length, 'document')} and ${counted(assets.size, 'asset')}`;
  console.log(`${dryRun ? 'Dry run: would import' : 'Imported'} ${what} into ${name}.`);
  for (const [count, note] of [
    [replaced, 'replaced'],
    [content.length - entries.length, 'skipped: already there (add --replace to overwrite)'],
    [all.length - content.length, 'dropped: preview secrets and system documents'],
  ] as const) {
    if (count > 0) console.log(`  ${counted(count, 'document')} ${note}`);
  }
}
