// `pnpm generate block NAME`, `pnpm generate type NAME --path /base` and `pnpm generate migration NAME`
import { rootDir } from '@repo/core/node';
import { parseArgs } from 'node:util';
import { runCommand } from './command.ts';
import { Draft } from './edit/draft.ts';
import { saveWithTypes } from './edit/typegen.ts';
import { addBlock } from './generate/block.ts';
import { addMigration } from './generate/migration.ts';
import { addType } from './generate/type.ts';

const usage = `Usage:
  pnpm generate block NAME
  pnpm generate type NAME [--path /base | --no-page] [--ordered] [--shared]
  pnpm generate migration NAME
  pnpm generate thumbnails`;

const generators = new Map<string, typeof addType>([
  ['block', addBlock],
  ['type', addType],
  ['migration', addMigration],
]);

await runCommand(async (args) => {
  const flag = { type: 'boolean' } as const;
  const options = {
    path: { type: 'string' },
    'no-page': flag,
    ordered: flag,
    shared: flag,
    help: flag,
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [kind, name, ...extra] = positionals;
  if (values.help || !kind) return console.log(usage);
  if (args.join(' ') === 'thumbnails') {
    return (await import('./generate/thumbnails.ts')).generateThumbnails();
  }
  const add =
    kind === 'type' || Object.keys(values).length === 0 ? generators.get(kind) : undefined;
  if (!add || name === undefined || extra.length > 0) throw new Error(usage);

  const draft = new Draft(rootDir);
  const next = add(draft, name, values.path, {
    hasNoPage: values['no-page'],
    isOrdered: values.ordered,
    isShared: values.shared,
  });
  await draft.format();
  const before = new Draft(rootDir);
  const lines = [...draft.changes.keys()].map(
    (file) => `  ${before.has(file) ? 'Changed' : 'Created'} ${file}`,
  );
  if (kind === 'migration') draft.save();
  else saveWithTypes(draft);
  console.log(`\n${lines.join('\n')}\n\n${next}\n`);
});
