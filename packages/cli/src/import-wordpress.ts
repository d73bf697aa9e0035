import { importWordpress } from '@repo/wordpress/import';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { fileArgument } from './command.ts';
import { withDataset } from './dataset.ts';

/** One line that counts up in a terminal, and a line for each tenth in a log. */
function showProgress(done: number, total: number): void {
  const line = `${done} of ${total} posts and pages`;
  if (process.stderr.isTTY) process.stderr.write(`\r${line}${done === total ? '\n' : ''}`);
  else if (done === total || done % Math.max(100, Math.ceil(total / 10)) === 0) console.error(line);
}

export async function run(args: string[]): Promise<void> {
  const flag = { type: 'boolean' } as const;
  const options = { 'dry-run': flag, 'skip-media': flag, replace: flag };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { 'dry-run': dryRun, 'skip-media': skipMedia, replace } = values;
  const file = fileArgument(positionals);
  // Left alone, V8 lets garbage grow to several times what is in use.
  setFlagsFromString('--heap-growing-percent=30 --semi-space-growth-factor=1');

  await withDataset(
    async ({ client, name }) => {
      console.error('Checking the export…');
      const settings = { client, dryRun, skipMedia, replace, onProgress: showProgress };
      console.log(`\n${await importWordpress(file, settings)}\n`);
      console.log(dryRun ? `A dry run: nothing was written to ${name}.` : `Imported into ${name}.`);
    },
    // Sample pages would take addresses, such as /about, that the export needs.
    { seed: false },
  );
}
