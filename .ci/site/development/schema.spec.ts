import { expect, field, openDocument, pageDocument, test } from '@repo/cli/testing';
import { readFileSync, writeFileSync } from 'node:fs';

const pathOf = (file) => `../packages/schema/src/${file}`;
const read = (file) => readFileSync(pathOf(file), 'utf8');
const edit = (file, find, added) =>
  writeFileSync(pathOf(file), read(file).replace(find, find + added));

const touched = [
  'documents/page',
  'routes',
  'groq.generated',
  'model.generated',
  'sanity.generated',
];
const before = touched.map((name) => [`${name}.ts`, read(`${name}.ts`)]);
test.afterAll(() => before.forEach(([file, text]) => writeFileSync(pathOf(file), text)));

test('`pnpm dev` serves the Studio, which follows an edit to the schema, as the site does', async ({
  page,
  start,
}) => {
  const site = await start({}, 'dev', [pageDocument('hello')]);
  expect(await site.text('/sitemap.xml')).toContain('/hello<');
  await openDocument(page, site, 'page', 'hello');
  await expect(page.getByRole('link', { name: 'Inbox' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Schedules' })).toBeVisible();

  edit('documents/page.ts', 'fields: [', "{ name: 'motto', type: 'string' },");
  await expect(field(page, 'motto')).toBeVisible({ timeout: 90_000 });
  await expect.poll(() => read('sanity.generated.ts'), { timeout: 90_000 }).toContain('motto');
  await page.close();

  edit('routes.ts', 'guardedPaths: string[] = [', "'/hello'");
  await expect.poll(() => site.text('/sitemap.xml')).toMatch(/^(?![^]*\/hello<)[^]*<urlset/);
  // A dependency that is found late reloads the page under an editor's hands.
  expect(site.process.output()).not.toMatch(/optimized dependencies changed/);
});
