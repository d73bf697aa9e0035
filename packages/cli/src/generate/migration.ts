import type { Draft } from '../edit/draft.ts';
import { kebabCase, migrationsFolder } from '../migrate/folder.ts';
import { capital, isDeviceName } from './names.ts';
import { fill } from './template.ts';

/** Adds a migration's file, and says what to do next. Its name may start with a date or a number. */
export function addMigration(draft: Draft, input: string): string {
  const name = kebabCase(input);
  if (!/^[a-z\d]+(-[a-z\d]+)*$/.test(name) || name.length > 80 || isDeviceName(name)) {
    throw new Error(
      `"${input}" cannot be a name. Use up to 80 letters from a to z, digits and dashes, such as rename-bio.`,
    );
  }
  const file = `${migrationsFolder}/${name}`;
  if (draft.has(file)) throw new Error(`${file} already exists.`);
  const title = capital(name.replaceAll('-', ' '));
  draft.create(`${file}.ts`, fill('migration.ts', { name, title }));
  return `Name its types and fields, then see what it would change: pnpm content migrate ${name} --dry-run`;
}
