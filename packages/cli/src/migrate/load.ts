import { isObject } from '@repo/core/json';
import { rootDir } from '@repo/core/node';
import type { Migration } from '@sanity/migrate';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { messageOf } from '../command.ts';
import { kebabCase, migrationsFolder } from './folder.ts';

export interface NamedMigration extends Migration {
  name: string;
}

const nameOf = (file: string): string => file.replace(/([\\/]index)?\.\w+$/, '');

function isMigration(value: unknown): value is Migration {
  if (!isObject(value)) return false;
  const { migrate, filter = '', documentTypes = [] } = value;
  const canRun = typeof migrate === 'function' || isObject(migrate);
  return canRun && typeof filter === 'string' && Array.isArray(documentTypes);
}

/** Loads `NAME.ts`, or `NAME/index.ts` as Sanity's own command writes it. */
export async function loadMigration(
  input: string | undefined,
  folder = join(rootDir, migrationsFolder),
): Promise<NamedMigration> {
  const files = globSync('{*,*/index}.{ts,js,mjs}', { cwd: folder }).toSorted();
  const wanted = nameOf(input ?? '');
  const file =
    files.find((each) => nameOf(each) === wanted) ??
    files.find((each) => kebabCase(nameOf(each)) === kebabCase(wanted));
  if (!file) {
    const problem = input ? `There is no migration "${input}".` : 'Name one migration.';
    const known = files.length > 0 ? files.map(nameOf).join(', ') : 'none';
    throw new Error(
      `${problem} ${migrationsFolder} has ${known}. To add one: pnpm generate migration NAME`,
    );
  }

  // Node alone would refuse what Sanity's command takes, such as an import with no extension.
  const { module } = await runnerImport<{ default?: unknown }>(join(folder, file), {
    root: folder,
    logLevel: 'silent',
  }).catch((cause: unknown) => {
    throw new Error(`Cannot load ${migrationsFolder}/${file}: ${messageOf(cause)}`, { cause });
  });
  if (isMigration(module.default)) return { ...module.default, name: nameOf(file) };
  throw new Error(
    `${migrationsFolder}/${file} must have \`export default defineMigration({ title, migrate })\`, with any documentTypes as a list and any filter as a string.`,
  );
}
