// The site, the Studio and the lake share one process, so Ctrl-C leaves nothing behind.
import { usesLocalLake } from '@repo/env';
import { createServer } from 'vite';
import { exitIfPortIsTaken, fillSecrets, prepareEnv, printUrls, useLocalLake } from './local.ts';

const { env } = process;
prepareEnv(5173);
env.HOST ||= '127.0.0.1';
await exitIfPortIsTaken();
if (usesLocalLake(env)) await useLocalLake();
else fillSecrets();

process.chdir(`${import.meta.dirname}/..`);
const vite = await createServer({
  clearScreen: false,
  server: { port: Number(env.PORT), host: env.HOST, strictPort: true },
});
await vite.listen();
printUrls();
