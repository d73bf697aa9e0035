// `pnpm pack-starter [--out DIR]`
import { rootDir } from '@repo/core/node';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand, typedPath } from './command.ts';
import { isStarter, versionOf } from './site/new-site.ts';
import { packageName, packStarter } from './site/package.ts';

await runCommand(async (args) => {
  const options = { out: { type: 'string' }, help: { type: 'boolean' } } as const;
  const { out, help } = parseArgs({ args, options }).values;
  if (help) return console.log('Usage: pnpm pack-starter [--out DIR]');
  if (!isStarter(rootDir)) throw new Error('This is a site. Run it in a clone of the starter.');

  const folder = out ? typedPath(out) : rootDir;
  const file = join(folder, `${packageName}-${versionOf(rootDir)}.tgz`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, packStarter(rootDir));
  console.log(file);
});
