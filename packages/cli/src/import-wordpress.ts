import { importWordpress } from '@repo/wordpress/import';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { fileArgument } from './command.ts';
import { withDataset } from './dataset.ts';
import { rehearse } from './import/sanity-limits.ts';
import { progress } from './terminal.ts';

export async function run(args: string[]): Promise<void> {
  const flag = { type: 'boolean' } as const;
  const options = { 'dry-run': flag, 'skip-media': flag, replace: flag };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { 'dry-run': dryRun, 'skip-media': skipMedia, replace } = values;
  const file = fileArgument(positionals);
  // Left alone, V8 lets garbage grow to several times what is in use.
  setFlagsFromString('--heap-growing-percent=30 --semi-space-growth-factor=1');

  await withDataset(
    async ({ client, name, isLocal }) => {
      console.log('Checking the export…');
      // A post's size is known only once it is converted.
      if (!isLocal) {
        await rehearse(client, (client) =>
          importWordpress(file, { client, replace, skipMedia: true }),
        );
      }
      const settings = { client, dryRun, skipMedia, replace, progress };
      console.log(`\n${await importWordpress(file, settings)}\n`);
      console.log(dryRun ? `A dry run: nothing was written to ${name}.` : `Imported into ${name}.`);
    },
    // Sample pages would take addresses, such as /about, that the export needs.
    { seed: false },
  );
}
