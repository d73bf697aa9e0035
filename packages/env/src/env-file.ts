import { existsSync, globSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { withAliases } from './aliases.ts';
import { decodeText } from './decode-text.ts';
import type { Env } from './values.ts';

/** The top of the repository. */
export const rootDir = resolve(import.meta.dirname, '../../..');

/** The one `.env` of the repository. Tests name another, to stay out of a real project. */
export function envFile(): string {
  return resolve(rootDir, process.env.ENV_FILE || '.env');
}

/** The variables in a file, or none if there is no such file. */
export function readEnvFile(file: string): Env {
  return existsSync(file) ? parseEnv(decodeText(readFileSync(file))) : {};
}

/** Adds the variables in `.env` to the process. Those that it already has win. */
export function loadEnvFile(root = rootDir): void {
  // `npm create sanity` writes its values into an app's folder.
  const files = process.env.ENV_FILE
    ? [envFile()]
    : ['.env', ...globSync('apps/*/.env', { cwd: root })];
  for (const file of files) {
    for (const [name, value] of Object.entries(readEnvFile(resolve(root, file)))) {
      if (value) process.env[name] ??= value;
    }
  }
  Object.assign(process.env, withAliases(process.env));
}
