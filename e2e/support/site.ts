import { clientConfig } from '@repo/env';
import { createClient, type SanityClient } from '@sanity/client';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, runNode, type Running, type Variables } from './process.ts';

export interface Site {
  url: string;
  /** The variables that it was started with. */
  env: Variables;
  /** Writes to the site's lake as an editor. */
  client: SanityClient;
  process: Running;
  /** An anonymous request, which follows no redirect. */
  get(path: string, init?: RequestInit): Promise<Response>;
  text(path: string, init?: RequestInit): Promise<string>;
  restart(): Promise<void>;
  stop(): Promise<void>;
}

const scripts = {
  start: 'packages/cli/src/start.ts',
  build: 'apps/web/build/index.js',
  dev: 'packages/cli/src/dev.ts',
  vercel: 'e2e/support/vercel/serve.ts',
};

export type Command = keyof typeof scripts;

/** Both builds, with the stand-in for Vercel in both of its modes. */
export const hosts: [name: string, variables: Variables, command: Command][] = [
  ['Node', {}, 'start'],
  ['the Vercel stand-in (harsh)', { STAND_IN: 'harsh' }, 'vercel'],
  ['the Vercel stand-in (kind)', { STAND_IN: 'kind' }, 'vercel'],
];

/** Variables for a second instance that serves a site's content under that site's name. */
export function twinOf({ env, url }: Site): Variables {
  const { PORT, LAKE_DIR, ...shared } = env;
  return {
    ...shared,
    PUBLIC_SITE_URL: url,
    PUBLIC_SANITY_API_HOST: `http://127.0.0.1:${env.LAKE_PORT}`,
    SANITY_API_READ_TOKEN: env.LAKE_TOKEN,
  };
}

/** Runs a site on free ports, with a lake of its own unless the variables name one. */
export async function startSite(
  variables: Variables = {},
  command: Command = 'start',
): Promise<Site> {
  const dir = mkdtempSync(join(tmpdir(), 'lake-'));
  const env = {
    PORT: String(await freePort()),
    LAKE_PORT: String(await freePort()),
    LAKE_DIR: dir,
    LAKE_TOKEN: randomUUID(),
    PREVIEW_SECRET: randomUUID(),
    SANITY_WEBHOOK_SECRET: randomUUID(),
    REVALIDATE_TOKEN: randomUUID(),
    ...variables,
  };
  async function launch(): Promise<Running> {
    const running = runNode([scripts[command]], env);
    await running.printed(command === 'build' ? /Listening/ : /Studio +http/);
    return running;
  }

  const site: Site = {
    url: `http://localhost:${env.PORT}`,
    env,
    client: createClient({
      ...clientConfig({ PUBLIC_SANITY_API_HOST: `http://127.0.0.1:${env.LAKE_PORT}` }),
      token: env.LAKE_TOKEN,
      perspective: 'raw',
    }),
    process: await launch(),
    get: (path, init) => fetch(site.url + path, { redirect: 'manual', ...init }),
    text: async (path, init) => (await site.get(path, init)).text(),
    async restart() {
      await site.process.stop();
      site.process = await launch();
    },
    async stop() {
      await site.process.stop('SIGKILL');
      rmSync(dir, { recursive: true, force: true });
    },
  };
  return site;
}
