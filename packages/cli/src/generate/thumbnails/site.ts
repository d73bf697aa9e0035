// The site under Vite, on a lake of its own that is gone afterwards.
import { secretNames } from '@repo/core';
import { loadEnvFile, rootDir } from '@repo/core/node';
import { startLake, type LakeOptions } from '@repo/lake';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const web = join(rootDir, 'apps/web');
const secret = () => randomBytes(32).toString('hex');

/**
 * SvelteKit writes its variables to a file, so a second server in apps/web would point a running
 * `pnpm dev` at this lake. A copy below that folder still finds its packages.
 */
function copySite(): string {
  mkdirSync(join(web, '.svelte-kit'), { recursive: true });
  const copy = mkdtempSync(join(web, '.svelte-kit/thumbnails-'));
  process.once('exit', () => {
    process.chdir(web);
    rmSync(copy, { recursive: true, force: true, maxRetries: 3 });
  });
  for (const name of readdirSync(web)) {
    if (/^(\.|node_modules$|build$)/.test(name)) continue;
    cpSync(join(web, name), join(copy, name), { recursive: true });
  }
  return copy;
}

/** Keeps the site's own variables, and none that names its content. */
function useEnv(variables: Record<string, string>): void {
  const { env } = process;
  loadEnvFile();
  for (const name in env) {
    if (/SANITY_|^(LAKE|FORM|SCHEDULE)_/.test(name)) Reflect.deleteProperty(env, name);
  }
  for (const name of secretNames) env[name] = secret();
  Object.assign(env, variables);
}

/** Serves the site with these documents until the process exits, and gives its origin. */
export async function serveSite(seed: LakeOptions['seed']): Promise<string> {
  const root = copySite();
  const token = secret();
  const lake = await startLake({
    dir: join(root, '.lake'),
    port: 0,
    token,
    editorOrigins: [],
    seed,
  });
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${Object(server.address()).port}`;
  useEnv({
    ENV_FILE: join(root, 'none.env'),
    PUBLIC_SITE_URL: origin,
    PUBLIC_SANITY_API_HOST: lake.url,
    SANITY_API_READ_TOKEN: token,
  });

  process.chdir(root);
  // The site's own copy, which is the one that its plugins know.
  const vite: typeof import('vite') = createRequire(join(web, 'package.json'))('vite');
  const { middlewares } = await vite.createServer({
    logLevel: 'error',
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    // No script runs in the browser, so none is prepared.
    optimizeDeps: { noDiscovery: true },
  });
  server.on('request', middlewares);
  return origin;
}
