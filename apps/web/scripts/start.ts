import { usesLocalLake } from '@repo/env';
import { exitWith } from '@repo/env/node';
import { existsSync } from 'node:fs';
import { exitIfPortIsTaken, prepareEnv, printUrls, useLocalLake } from './local.ts';

const { env } = process;
const entry = new URL('../build/index.js', import.meta.url);
prepareEnv(3000);
if (!existsSync(entry)) exitWith('There is no build yet. Run `pnpm build` first.');

if (usesLocalLake(env)) {
  // Whoever can open the Studio can edit the local lake, so nobody else may reach the site.
  env.HOST = '127.0.0.1';
  await exitIfPortIsTaken();
  await useLocalLake();
}
await import(entry.href);
printUrls();
