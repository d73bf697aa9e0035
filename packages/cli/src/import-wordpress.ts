import { limits, sanityLimits } from '@repo/lake';
import { importWordpress, type Part } from '@repo/wordpress/import';
import { globSync, mkdtempSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { Backup } from './changes/backup.ts';
import { strengthened } from './changes/references.ts';
import { revisionsQuery, Writer, type Revision } from './changes/writer.ts';
import { fileArgument } from './command.ts';
import { confirmInTerminal } from './confirm.ts';
import { withDataset } from './dataset.ts';
import { extract, formatOf } from './import/archive.ts';
import { countDocuments, reportQuota } from './import/quota.ts';
import { scratchFolder } from './scratch.ts';
import { counted, progress } from './terminal.ts';

const flag = { type: 'boolean' } as const;
const options = {
  'dry-run': flag,
  'skip-media': flag,
  replace: flag,
  yes: flag,
  tags: flag,
  verbose: flag,
  menu: { type: 'string' },
  language: { type: 'string' },
} as const;

/** The XML files in a file, a folder or an archive. */
async function partsIn(file: Part, scratch: string, isInArchive = false): Promise<Part[]> {
  const { name } = file;
  const isPacked = Boolean(await formatOf(file.path));
  // Archives within archives would multiply the limits.
  if (isPacked && isInArchive) throw new Error(`${name} is an archive in an archive. Unpack it.`);
  const path = isPacked
    ? await extract(file.path, mkdtempSync(join(scratch, 'part-')), name)
    : file.path;
  if (!statSync(path).isDirectory()) return [{ path, name }];

  // A glob skips names that begin with a dot, such as the "._export.xml" that macOS adds.
  const found = globSync('**/*', { cwd: path })
    .filter((each) => /\.(xml|wxr)(\.gz|\.zip)?$/i.test(each))
    .sort(new Intl.Collator('en', { numeric: true }).compare);
  if (found.length === 0) throw new Error(`${name} has no .xml file.`);
  const parts: Part[] = [];
  for (const each of found) {
    const inner = { path: join(path, each), name: join(name, each) };
    parts.push(...(await partsIn(inner, scratch, isInArchive || isPacked)));
  }
  return parts;
}

/** `pnpm content import-wordpress` */
export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { 'dry-run': dryRun, 'skip-media': skipMedia, verbose, yes, ...flags } = values;
  if (positionals.length === 0) throw new Error("Name the export's files, folder or archive.");
  // Left alone, V8 lets garbage grow to several times what is in use.
  setFlagsFromString('--heap-growing-percent=30 --semi-space-growth-factor=1');

  console.log('Checking the export…');
  using scratch = scratchFolder('wordpress-import');
  const parts: Part[] = [];
  const paths = [...new Set(positionals.map((typed) => fileArgument([typed])))];
  for (const path of paths) {
    parts.push(...(await partsIn({ path, name: path }, scratch.path)));
  }

  await withDataset(
    async (dataset) => {
      const { client, name, lake } = dataset;
      const stored = await client.fetch<Revision[]>(revisionsQuery);
      const earlier = stored.map(({ _id }) => _id).filter((id) => /^(drafts\.)?wp-/.test(id));
      if (flags.replace && earlier.length > 0 && !dryRun && !yes) {
        await confirmInTerminal(`Replace up to ${counted(earlier.length, 'document')} in ${name}?`);
      }
      const command = `import-wordpress ${paths.join(' ')}`;
      const backup = flags.replace ? new Backup(dataset, command) : undefined;
      const writer = new Writer(client, stored, backup);
      const { requestBytes } = lake ? limits : sanityLimits;
      const write = writer.write.bind(writer);
      const settings = { ...flags, client, write, dryRun, skipMedia, requestBytes, progress };
      const before = await countDocuments(client);
      const report = await importWordpress(parts, settings);
      // A run that was killed has left references that wait for their targets.
      const unfinished = dryRun ? [] : earlier.filter((id) => !writer.written.has(id));
      await writer.update(unfinished, (doc) => strengthened(doc, (id) => writer.has(id)));
      console.log(`\n${report.toString(verbose)}\n`);
      const { size } = report.media;
      const added = dryRun ? report.added + size : (await countDocuments(client)) - before;
      reportQuota(before, added, { isExact: size === 0 });
      if (!dryRun) writer.finish();
      console.log(dryRun ? `A dry run: nothing was written to ${name}.` : `Imported into ${name}.`);
    },
    // Sample pages would take paths, such as /about, that the export needs.
    { seed: false },
  );
}
