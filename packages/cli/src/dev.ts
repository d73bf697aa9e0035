// The site, the Studio and the lake share one process, so Ctrl-C leaves nothing behind.
import { rootDir } from '@repo/core/node';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { prepareDev, printUrls } from './local.ts';
import { watchLostFields } from './lost-fields/watch.ts';

const { env } = process;
await prepareDev();

const site = join(rootDir, 'apps/web');
process.chdir(site);
// The site's own copy, which is the one that its plugins know.
const { createServer }: typeof import('vite') = createRequire(join(site, 'package.json'))('vite');
const vite = await createServer({
  clearScreen: false,
  server: { port: Number(env.PORT), host: env.HOST, strictPort: true },
});
await vite.listen();
printUrls();
watchLostFields();
// Vite loads the app at the first request, and a schedule that is due must not wait for one.
if (env.SCHEDULE_TOKEN)
  fetch(new URL('/healthz', vite.resolvedUrls?.local[0] ?? vite.resolvedUrls?.network[0])).catch(
    () => {},
  );
