import { rootDir } from '@repo/core/node';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Draft } from '../edit/draft.ts';
import { addMigration } from '../generate/migration.ts';
import { sandbox } from '../test-setup.ts';
import { migrationsFolder } from './folder.ts';
import { loadMigration } from './load.ts';

/** A site that has only these migrations, and the Studio's packages. */
function siteWith(files = {}) {
  const root = sandbox().path('site');
  const folder = join(root, migrationsFolder);
  for (const [file, text] of Object.entries({ '../package.json': '{}', ...files })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  symlinkSync(
    join(rootDir, 'apps/studio/node_modules'),
    join(folder, '../node_modules'),
    'junction',
  );
  return { root, folder };
}

test('a generated migration loads under the name that was typed, and is never overwritten', async () => {
  const { root, folder } = siteWith();
  const draft = new Draft(root);
  addMigration(draft, '2027-renameBio');
  draft.save();
  expect([...draft.changes.keys()]).toEqual(['apps/studio/migrations/2027-rename-bio.ts']);
  const { name, migrate } = await loadMigration('2027-renameBio', folder);
  expect(name).toBe('2027-rename-bio');
  expect(migrate.document({ oldName: 1 })).toEqual([
    { path: ['newName'], op: { type: 'set', value: 1 } },
    { path: ['oldName'], op: { type: 'unset' } },
  ]);
  expect(() => addMigration(new Draft(root), '2027_rename_bio')).toThrow('already exists');
});

test.each(['', '../up', 'a.b', "it's", 'a--b', 'con', 'a'.repeat(81)])(
  '%j cannot be a name',
  (name) => {
    expect(() => addMigration(new Draft(rootDir), name)).toThrow('cannot be a name');
  },
);

test("a folder from Sanity's own command loads, with imports that have no extension", async () => {
  const { root, folder } = siteWith({
    'theirs/index.ts': `import { title } from './title'; export default { title, migrate: {} };`,
    'theirs/title.ts': `export const title: string = 'Theirs';`,
  });
  expect(await loadMigration('theirs', folder)).toMatchObject({ name: 'theirs', title: 'Theirs' });
  expect(() => addMigration(new Draft(root), 'theirs')).toThrow('already exists');
});

test('a migration that is missing, broken or no migration is named', async () => {
  const { folder } = siteWith({
    'broken.ts': 'export default {',
    'empty.js': 'export default {};',
  });
  await expect(loadMigration('../x', folder)).rejects.toThrow(/no migration.* has broken, empty/);
  await expect(loadMigration(undefined, join(folder, 'none'))).rejects.toThrow(
    /Name one.* has none/,
  );
  await expect(loadMigration('broken', folder)).rejects.toThrow(/Cannot load .*broken\.ts/);
  await expect(loadMigration('empty', folder)).rejects.toThrow('defineMigration');
});
