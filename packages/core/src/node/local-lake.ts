import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Env } from '../env/env.ts';
import { readEnvFile, rootDir } from './env-file.ts';

export interface LocalLake {
  dir: string;
  port: number;
  token: string;
}

function lakeDir(env: Env): string {
  return resolve(rootDir, env.LAKE_DIR || '.lake');
}

/** A secret from the environment, or else one that is made once and kept in the lake's folder. */
export function keptSecret(env: Env, name: string): string {
  const file = join(lakeDir(env), 'secrets.env');
  const known = env[name] || readEnvFile(file)[name];
  if (known) return known;

  const secret = randomBytes(32).toString('hex');
  mkdirSync(lakeDir(env), { recursive: true });
  appendFileSync(file, `\n${name}=${secret}`, { mode: 0o600 });
  return secret;
}

/** Where the local lake keeps its data and listens, and its editor's token. */
export function localLake(env: Env): LocalLake {
  return {
    dir: lakeDir(env),
    port: Number(env.LAKE_PORT || 3344),
    token: keptSecret(env, 'LAKE_TOKEN'),
  };
}
