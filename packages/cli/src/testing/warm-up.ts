import { rootDir } from '@repo/core/node';
import { join } from 'node:path';
import { bareContent } from './content.ts';
import { startSite } from './site.ts';

/** Halves the start of each test's site. Node fills its compile cache only if it is not killed. */
export default async function warmUp(): Promise<void> {
  process.env.NODE_COMPILE_CACHE = join(rootDir, 'node_modules/.cache/tests');
  const site = await startSite({}, 'start', bareContent);
  await site.text('/');
  await site.process.stop('SIGTERM');
  await site.stop();
}
