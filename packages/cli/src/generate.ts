// `pnpm generate block NAME` and `pnpm generate type NAME --path /base`
import { rootDir } from '@repo/env/node';
import { parseArgs } from 'node:util';
import { runCommand } from './command.ts';
import { Draft } from './edit/draft.ts';
import { saveWithTypes } from './edit/typegen.ts';
import { addBlock } from './generate/block.ts';
import { addType } from './generate/type.ts';

const usage = `Usage:
  pnpm generate block NAME
  pnpm generate type NAME [--path /base]`;

await runCommand(async (args) => {
  const options = { path: { type: 'string' }, help: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [kind, name, ...extra] = positionals;
  if (values.help || !kind) return console.log(usage);
  const isKnown = kind === 'type' || (kind === 'block' && values.path === undefined);
  if (!isKnown || name === undefined || extra.length > 0) throw new Error(usage);

  const draft = new Draft(rootDir);
  const next = kind === 'type' ? addType(draft, name, values.path) : addBlock(draft, name);
  await draft.format();
  const before = new Draft(rootDir);
  const lines = [...draft.changes.keys()].map(
    (file) => `  ${before.has(file) ? 'Changed' : 'Created'} ${file}`,
  );
  saveWithTypes(draft);
  console.log(`\n${lines.join('\n')}\n\n${next}\n`);
});
