// What `pnpm dev`, `pnpm start` and `pnpm lake` share. None of it is in a build.
import { secretNames, siteUrl, usesLocalLake } from '@repo/core';
import {
  exitOnEnvErrors,
  exitOnListenError,
  exitWith,
  keptSecret,
  loadEnvFile,
  localLake,
} from '@repo/core/node';
import { LakeError, startLake } from '@repo/lake';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { seedContent } from './seed.ts';

const { env } = process;

/** The origins at which this machine reaches the site with no proxy. */
const localOrigins = () =>
  ['localhost', '127.0.0.1'].map((host) => new URL(`http://${host}:${env.PORT}`).origin);

export function prepareEnv(defaultPort: number): void {
  loadEnvFile();
  env.PORT ||= String(defaultPort);
  exitOnEnvErrors();
}

/** Checked first, so that a second copy reports its port and not its locked lake. */
export async function exitIfPortIsTaken(): Promise<void> {
  const probe = createServer().listen(Number(env.PORT), env.HOST || undefined);
  await once(probe, 'listening').catch((error) => exitOnListenError(error, Number(env.PORT)));
  await once(probe.close(), 'close');
}

function fillSecrets(): void {
  for (const name of secretNames) env[name] = keptSecret(env, name);
}

/** Starts the local lake, and points the site at it as it would be pointed at Sanity. */
export async function useLocalLake(): Promise<string> {
  const options = localLake(env);
  const studioOrigins = env.PUBLIC_SANITY_STUDIO_URL ? [env.PUBLIC_SANITY_STUDIO_URL] : [];
  const { url } = await startLake({
    ...options,
    seed: seedContent,
    editorOrigins: localOrigins()
      .concat(studioOrigins)
      .map((address) => new URL(address).origin),
    webhook: {
      url: env.LAKE_WEBHOOK_URL || `http://127.0.0.1:${env.PORT}/api/webhooks/sanity`,
      secret: keptSecret(env, 'SANITY_WEBHOOK_SECRET'),
    },
  }).catch((error: unknown) => {
    if (error instanceof LakeError) exitWith(error.message);
    throw error;
  });

  env.PUBLIC_SANITY_API_HOST = url;
  env.SANITY_API_READ_TOKEN = options.token;
  env.FORM_INBOX_TOKEN ||= options.token;
  env.SCHEDULE_TOKEN ||= options.token;
  fillSecrets();
  return url;
}

/** The variables of `pnpm dev`, and its lake if it needs one. */
export async function prepareDev(): Promise<void> {
  const givenUrl = env.PUBLIC_SITE_URL;
  prepareEnv(5173);
  env.HOST ||= '127.0.0.1';
  await exitIfPortIsTaken();
  if (usesLocalLake(env)) return void (await useLocalLake());
  fillSecrets();
  // These two in `.env` are the deployed site's. Empty, and not deleted, as Vite loads that file again.
  env.SCHEDULE_TOKEN = '';
  env.PUBLIC_SITE_URL = givenUrl ?? '';
}

/** `checksOrigin` is for a server that, like the Node build, takes forms from its own origin alone. */
export function printUrls({ checksOrigin = false } = {}): void {
  const own = URL.parse(env.ORIGIN ?? '')?.origin ?? siteUrl(env);
  const origin = localOrigins().includes(own) ? own : siteUrl({ PORT: env.PORT });
  const note =
    checksOrigin && origin !== own
      ? `\n  Forms work only at ${own}. To send one from here, set ORIGIN=${origin}\n`
      : '';
  console.log(`\n  Site    ${origin}\n  Studio  ${origin}/studio\n${note}`);
}
