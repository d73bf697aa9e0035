import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { withAliases } from '../env/aliases.ts';
import type { Env } from '../env/env.ts';
import { decodeText } from './decode-text.ts';

function workspaceOf(folder: string): string | undefined {
  if (existsSync(resolve(folder, 'pnpm-workspace.yaml'))) return folder;
  return dirname(folder) === folder ? undefined : workspaceOf(dirname(folder));
}

/** The top of the repository in which this process was started. A deployed build has none. */
export const rootDir: string = workspaceOf(process.cwd()) ?? process.cwd();

/** The one `.env` of the repository. Tests name another, to stay out of a real project. */
export function envFile(): string {
  return resolve(rootDir, process.env.ENV_FILE || '.env');
}

/** The variables in a file, or none if there is no such file. */
export function readEnvFile(file: string): Env {
  const text = existsSync(file) ? decodeText(readFileSync(file)) : '';
  if (text.includes('\0')) throw new Error(`${file} is not text. Save it as UTF-8.`);
  return parseEnv(text);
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
