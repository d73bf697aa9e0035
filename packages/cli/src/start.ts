import { usesLocalLake } from '@repo/core';
import { exitWith, rootDir } from '@repo/core/node';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exitIfPortIsTaken, prepareEnv, printUrls, useLocalLake } from './local.ts';

const { env } = process;
const entry = pathToFileURL(join(rootDir, 'apps/web/build/index.js'));
prepareEnv(3000);
if (!existsSync(entry)) exitWith('There is no build yet. Run `pnpm build` first.');

const hasLake = usesLocalLake(env);
if (hasLake) {
  // Whoever can open the Studio can edit the local lake, so nobody else may reach the site.
  env.HOST = '127.0.0.1';
  await exitIfPortIsTaken();
  await useLocalLake();
}
const { server }: { server: Server } = await import(entry.href);
if (!server.listening) await once(server, 'listening');
// The local lake would keep the process for all the time that a shutdown's listeners may take.
if (hasLake) server.once('close', () => setTimeout(process.exit, 5000).unref());
printUrls({ checksOrigin: true });
