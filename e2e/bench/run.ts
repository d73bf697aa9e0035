// `pnpm bench [name…]`: runs the *.bench.ts files here, one process each, on new builds.
import { cleanEnv } from '@repo/cli/testing/process';
import { buildForTests } from '@repo/cli/testing/run';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';

const known = readdirSync(import.meta.dirname).flatMap(
  (file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [],
);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark named ${unknown}. Choose from: ${known.join(', ')}.`);
  process.exit(1);
}

for (const task of ['build', 'build:vercel']) buildForTests(task);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of names) {
  console.log(`\n# ${name}\n`);
  const file = join(import.meta.dirname, `${name}.bench.ts`);
  const { status } = spawnSync(process.execPath, [file], { env: cleanEnv(), stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
