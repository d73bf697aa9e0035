import { clientConfig } from '@repo/core';
import { rootDir } from '@repo/core/node';
import { startLake } from '@repo/lake';
import { createClient, type SanityClient } from '@sanity/client';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { uploadAssets } from './assets.ts';
import { write, type Document } from './documents.ts';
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

/** `pnpm start`, `pnpm dev`, the bare Node build, or the stand-in e2e/support/NAME/serve.ts. */
export type Command = 'start' | 'dev' | 'build' | (string & {});

export type Host = [name: string, variables: Variables, command: Command];

export const node: Host = ['Node', {}, 'start'];

/** What Node runs for it, at the top of the repository. */
function argumentsOf(command: Command, root: string): string[] {
  if (command === 'build') return ['apps/web/build/index.js'];
  if (command !== 'start' && command !== 'dev') return [`e2e/support/${command}/serve.ts`];
  const cli = join(root, 'node_modules/@repo/cli');
  const { bin } = JSON.parse(readFileSync(join(cli, 'package.json'), 'utf8'));
  return [join(cli, bin.starter), command];
}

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

function clientFor(url: string, token?: string): SanityClient {
  const config = clientConfig({ PUBLIC_SANITY_API_HOST: url });
  return createClient({ ...config, token, perspective: 'raw' });
}

/** Fills a lake before its site starts, so that it gets nothing else and sends no webhooks. */
async function plant(dir: string, documents: Document[]): Promise<void> {
  const lake = await startLake({ dir, port: 0, token: 'planting', editorOrigins: [] });
  try {
    const client = clientFor(lake.url, 'planting');
    await uploadAssets(client);
    if (documents.length > 0) await write({ client }, ...documents);
  } finally {
    await lake.close();
  }
}

/**
 * Runs a site on free ports, with a lake of its own unless the variables name one.
 * A URL names another Node build, and `root` another copy of the repository.
 * Without `documents`, the lake has what a new one gets from `pnpm dev`.
 */
export async function startSite(
  variables: Variables = {},
  command: Command | URL = 'start',
  documents?: Document[],
  root = rootDir,
): Promise<Site> {
  const dir = mkdtempSync(join(tmpdir(), 'lake-'));
  if (documents && !variables.PUBLIC_SANITY_API_HOST) await plant(dir, documents);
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
    const running = runNode(
      command instanceof URL ? [fileURLToPath(command)] : argumentsOf(command, root),
      env,
      root,
    );
    await running.printed(
      command === 'build' || command instanceof URL ? /Listening/ : /Studio +http/,
    );
    return running;
  }

  const site: Site = {
    url: `http://localhost:${env.PORT}`,
    env,
    client: clientFor(`http://127.0.0.1:${env.LAKE_PORT}`, env.LAKE_TOKEN),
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
