import { exportDataset } from '@sanity/export';
import { existsSync } from 'node:fs';
import { mkdir, mkdtempDisposable, open, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { extract } from 'tar';
import { fileArgument } from './command.ts';
import { isContent, isSubmission } from './content-filter.ts';
import { withDataset, type Dataset } from './dataset.ts';
import { counted } from './terminal.ts';

/** `pnpm content export` */
export async function run(args: string[]): Promise<void> {
  const options = { overwrite: { type: 'boolean' }, submissions: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const file = fileArgument(positionals);
  if (!/\.(tar\.gz|tgz|ndjson)$/i.test(file)) {
    throw new Error('End the name in .tar.gz for documents and assets, or .ndjson for documents.');
  }
  if (existsSync(file) && !values.overwrite) {
    throw new Error(`${file} exists. Choose another name, or add --overwrite.`);
  }
  await withDataset((dataset) => exportTo(file, dataset, { submissions: !!values.submissions }));
}

/** Writes a dataset to a file in the format that its name asks for, whole or not at all. */
export async function exportTo(
  file: string,
  { client, name }: Dataset,
  { submissions = true } = {},
): Promise<void> {
  const raw = /\.ndjson$/i.test(file);
  await mkdir(dirname(file), { recursive: true });
  // Beside the file, because a rename cannot cross disks.
  await using scratch = await mkdtempDisposable(`${file}.partial-`);
  const archive = join(scratch.path, 'export.tar.gz');

  let secrets = 0;
  let withheld = 0;
  console.log(`Exporting ${name}…`);
  const { documentCount, assetCount } = await exportDataset({
    client,
    dataset: client.config().dataset ?? '',
    outputPath: archive,
    raw,
    compress: !raw,
    // The exporter has already dropped the system documents, and kept the releases.
    filterDocument(doc) {
      if (!isContent(doc)) secrets++;
      else if (!submissions && isSubmission(doc)) withheld++;
      else return true;
      return false;
    },
  });
  if (raw) await extract({ file: archive, cwd: scratch.path, strip: 1 });
  const result = raw ? join(scratch.path, 'data.ndjson') : archive;

  // `reset` deletes the original next, so the copy has to be on the disk first.
  const handle = await open(result, 'r+');
  await handle.sync().finally(() => handle.close());
  await rename(result, file);
  const assets = raw ? ', without the files of assets,' : ` and ${counted(assetCount, 'asset')}`;
  console.log(`Wrote ${counted(documentCount, 'document')}${assets} to ${file}`);
  const leftOut = secrets > 0 ? `${counted(secrets, 'preview secret')}, history` : 'history';
  console.log(`  Left out: ${leftOut}, and system documents other than releases`);
  if (withheld > 0) {
    console.log(
      `  Left out: ${counted(withheld, 'form submission')}, which --submissions includes`,
    );
  }
}
