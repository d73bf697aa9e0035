import { rootDir } from '@repo/core/node';
import { wxr } from '@repo/wordpress/test-export';
import { at, del, set } from '@sanity/migrate';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withDataset } from '../dataset.ts';
import { run as exportContent } from '../export.ts';
import { run as importRedirects } from '../import-redirects.ts';
import { run as importWordpress } from '../import-wordpress.ts';
import { run as importContent } from '../import.ts';
import { migrate } from '../migrate.ts';
import { run as reset } from '../reset.ts';
import { ask } from '../terminal.ts';
import { standInProject } from '../test-project.ts';
import { sandbox, setEnv } from '../test-setup.ts';

vi.mock('../terminal.ts', async (original) => ({ ...(await original()), ask: vi.fn() }));

const note = (_id, fields = {}) => ({ _id, _type: 'note', ...fields });
const ref = (_ref) => ({ _type: 'reference', _ref });
const ndjson = (documents) => documents.map((doc) => JSON.stringify(doc)).join('\n');
const local = {
  PUBLIC_SANITY_PROJECT_ID: '',
  PUBLIC_SANITY_API_HOST: '',
  SANITY_API_WRITE_TOKEN: '',
};
const content = ({ _rev, _createdAt, _updatedAt, ...fields }) => fields;
const isWrite = (path) => path.includes('/mutate/');

const stored = () =>
  withDataset(async ({ client }) => (await client.fetch('*')).map(content), { seed: false });
const change = (document, name = 'trial') =>
  withDataset((dataset) => migrate({ name, migrate: { document } }, dataset, { yes: true }));
const setting = (fields) => () => Object.entries(fields).map(([key, value]) => at(key, set(value)));
const meanwhile = (edit) => ask.mockImplementationOnce(async () => (await edit(), 'y'));

async function setUp(...documents) {
  const { path, printed } = sandbox();
  const project = await standInProject(path('project'));
  await project.client.mutate(documents.map((create) => ({ create })));
  function save(name, text) {
    writeFileSync(path(name), text);
    return path(name);
  }
  /** The undo that was printed last, to be run as it is. */
  function printedUndo() {
    const [, ...args] = [...printed().matchAll(/pnpm content import "(.+)" (--replace)/g)].at(-1);
    return (...more) => importContent([...args, ...more]);
  }
  return { path, printed, project, client: project.client, save, printedUndo };
}

const wordpress = (content) => wxr([{ id: 1, type: 'page', content }]);

test.each([
  ['import', importContent, ndjson([note('a')]), ndjson([note('a', { n: 2 }), note('b')])],
  ['import-redirects', importRedirects, '/a,/b', '/a,/c\n/d,/e'],
  ['import-wordpress', importWordpress, wordpress('One'), wordpress('Two')],
])(
  '%s --replace asks in a terminal, goes on with none, and is undone',
  async (_, run, one, two) => {
    const { save, printedUndo } = await setUp();
    await run([save('in', one)]);
    const before = await stored();
    const args = [save('in', two), '--replace'];
    ask.mockResolvedValueOnce('');
    await expect(run(args)).rejects.toThrow('Nothing was changed');
    expect(ask.mock.lastCall[0]).toMatch(/^Replace .* in dataset production of project abc123\?/);
    expect(await stored()).toEqual(before);

    await run(args);
    const after = await stored();
    expect(after).not.toEqual(before);
    const undo = printedUndo();
    await undo('--dry-run');
    expect(await stored()).toEqual(after);
    await undo();
    expect(await stored()).toEqual(before);
    await printedUndo()();
    expect(await stored()).toEqual(after);
  },
);

test('an import leaves out what was edited while it asked', async () => {
  const { save, client } = await setUp(note('a'), note('b'));
  meanwhile(() => client.patch('a').set({ n: 1 }).commit());
  const file = save('in', ndjson([note('a', { n: 2 }), note('b', { n: 2 })]));
  await expect(importContent([file, '--replace'])).rejects.toThrow('left out 1 document: a');
  expect(await stored()).toEqual([note('a', { n: 1 }), note('b', { n: 2 })]);
});

test('an undo removes an uploaded file, and brings back a release and an asset’s title', async () => {
  const release = (title) => ({ _id: '_.releases.r', _type: 'system.release', title });
  const { save, path, client, printedUndo } = await setUp(release('Spring'));
  const { _id } = await client.assets.upload('file', Buffer.from('One'), { title: 'Theirs' });
  await client.assets.upload('file', Buffer.from('Two'));
  await exportContent([path('all.tar.gz')]);
  await client.delete({ query: '*[_type == "sanity.fileAsset" && !defined(title)]' });
  await client.patch(_id).set({ title: 'Ours' }).commit();
  const before = await stored();
  await importContent([path('all.tar.gz'), '--replace']);
  expect(await client.fetch('*[defined(size)].title')).toHaveLength(2);
  await printedUndo()();
  await importContent([save('in', ndjson([release('Autumn')])), '--replace']);
  await printedUndo()();
  expect(await stored()).toEqual(before);
});

test('the undo of a local reset goes into that lake, wherever it is pasted', async () => {
  const { save, path, printedUndo } = await setUp(note('a', { from: 'project' }));
  const project = Object.fromEntries(Object.keys(local).map((name) => [name, process.env[name]]));
  setEnv(local);
  await importContent([save('in', ndjson([note('a', { from: 'lake' })]))]);
  await reset(['--yes']);
  setEnv({ ...project, LAKE_DIR: path('another') });
  await printedUndo()();
  expect(await stored()).toEqual([note('a', { from: 'project' })]);
  setEnv({ ...local, LAKE_DIR: path('lake') });
  expect(await stored()).toEqual([note('a', { from: 'lake' })]);
});

test('the backup of a project goes into no other dataset unless told to', async () => {
  const { printedUndo } = await setUp(note('a'));
  await reset(['--yes']);
  const undo = printedUndo();
  for (const env of [
    { PUBLIC_SANITY_DATASET: 'staging' },
    { PUBLIC_SANITY_DATASET: '', ...local },
  ]) {
    setEnv(env);
    await expect(undo()).rejects.toThrow('a backup of dataset production of project abc123');
    expect(await stored()).toEqual([]);
  }
  await undo('--here');
  expect(await stored()).toEqual([note('a')]);
});

test('the undo of a migration spares what was edited or deleted, during it or since', async () => {
  const ids = ['deleted', 'during', 'quiet', 'since'];
  const { client, printed, printedUndo } = await setUp(...ids.map((id) => note(id, { n: 1 })));
  meanwhile(() =>
    client.mutate([{ patch: { id: 'during', set: { n: 5 } } }, { delete: { id: 'deleted' } }]),
  );
  const document = (doc) => (doc._id === 'deleted' ? del(doc._id) : at('n', set(2)));
  const run = withDataset((dataset) =>
    migrate({ name: 'trial', migrate: { document } }, dataset, {}),
  );
  await expect(run).rejects.toThrow('deleted, during');
  await client.patch('since').set({ n: 6 }).commit();
  await printedUndo()();
  expect(await client.fetch('*{ _id, n }')).toEqual([
    { _id: 'during', n: 5 },
    { _id: 'quiet', n: 1 },
    { _id: 'since', n: 6 },
  ]);
  expect(printed()).toContain('1 document edited since, and the edits stay: since');
});

test('commands are undone one after another, and a scheduled draft stays scheduled', async () => {
  const { client, printed, printedUndo } = await setUp(note('drafts.a', { n: 1 }));
  const { _rev: revision } = await client.getDocument('drafts.a');
  const publishAt = '2100-01-01T00:00:00Z';
  await client.create({ _id: 'schedule.a', _type: 'schedule', document: 'a', revision, publishAt });
  const undos = [];
  for (const command of [() => change(setting({ n: 2 })), () => reset(['--yes'])]) {
    await command();
    undos.unshift(printedUndo());
  }
  for (const [index, undo] of undos.entries()) {
    await undo();
    const [draft, schedule] = await client.getDocuments(['drafts.a', 'schedule.a']);
    expect([draft.n, schedule.publishAt]).toEqual([2 - index, publishAt]);
  }
  expect(printed()).not.toContain('no type schedule');
});

test('a new document that is edited during the undo stays, with what it refers to', async () => {
  const { save, client, printedUndo } = await setUp();
  const file = save('in', ndjson([note('a', { to: ref('b') }), note('b'), note('c')]));
  await importContent([file, '--replace']);
  const undo = printedUndo();
  meanwhile(() => client.patch('a').set({ n: 1 }).commit());
  await expect(undo()).rejects.toThrow('left out 1 document: a');
  await undo();
  expect(await stored()).toEqual([note('a', { to: ref('b'), n: 1 }), note('b')]);
});

test('a document comes back even if what it referred to has gone since', async () => {
  const { client, printedUndo } = await setUp(note('a', { to: ref('b') }), note('b', { to: 0 }));
  await change(setting({ to: 0 }));
  await client.delete('b');
  await printedUndo()();
  expect(await stored()).toMatchObject([{ to: { _ref: 'b', _weak: true } }]);
});

test('an edit during the backup of a reset is in the backup, or the reset stops', async () => {
  const { project, client, printedUndo } = await setUp(note('a', { n: 0 }));
  await client.assets.upload('file', Buffer.from('One'));
  const editAt = (when) => async (path) =>
    void (when(path) && (await client.patch('a').inc({ n: 1 }).commit()));
  project.fault = editAt((path) => path.includes('/export/'));
  await reset(['--yes']);
  expect(await client.fetch('count(*)')).toBe(0);
  project.fault = undefined;
  await printedUndo()();
  expect(await client.fetch('*[_id == "a"].n')).toEqual([1]);

  project.fault = editAt(isWrite);
  await expect(reset(['--yes'])).rejects.toThrow('Nothing was deleted, as someone keeps editing a');
  expect(await client.fetch('count(*)')).toBe(2);
});

test('reset --seed is undone, though the new content has the same ids', async () => {
  const { printedUndo } = await setUp({ _id: 'settings', _type: 'settings', siteName: 'Mine' });
  const before = await stored();
  await reset(['--yes', '--seed']);
  await printedUndo()();
  expect(await stored()).toEqual(before);
});

test('the backups of 0.3.0, an export and a file of documents, are imported', async () => {
  const { path, save, client } = await setUp(note('a', { n: 1 }));
  const before = await stored();
  await exportContent([path('lake.backups/2026-12-01T10-00-00-000Z.tar.gz')]);
  save('lake.backups/2026-12-02T10-00-00-000Z.ndjson', `${ndjson(await client.fetch('*'))}\n`);
  for (const name of readdirSync(path('lake.backups'))) {
    await client.patch('a').set({ n: 2 }).commit();
    await importContent([path(`lake.backups/${name}`), '--replace']);
    expect(await stored()).toEqual(before);
  }
});

test('2,000 posts that refer to each other are as in the file after a kill and a repeat', async () => {
  const { project, client, save } = await setUp();
  const id = (n) => `post${String(n % 2000).padStart(4, '0')}`;
  const posts = Array.from({ length: 2000 }, (_, n) =>
    note(id(n), {
      text: 'x'.repeat(500),
      next: ref(id(n + 1)),
      weak: { ...ref(id(n + 7)), _weak: true },
    }),
  );
  const file = save('in', ndjson(posts));
  setEnv({ TMPDIR: dirname(file), TEMP: dirname(file) });
  const entry = join(import.meta.dirname, '../content.ts');
  const child = spawn(process.execPath, [entry, 'import', file], { stdio: 'ignore' });
  onTestFinished(() => void child.kill());
  project.fault = (path) =>
    isWrite(path) ? { afterwards: () => child.kill('SIGKILL') } : undefined;
  await once(child, 'exit');
  project.fault = undefined;
  expect(await client.fetch('count(*[next._weak])')).toBeGreaterThan(0);
  await importContent([file]);
  expect(await stored()).toEqual(posts);
});

test('a WordPress import that was cut off and repeated leaves no reference weak', async () => {
  const { project, client, save } = await setUp();
  const content = '<a href="/?p=260">Last</a>';
  const pages = Array.from({ length: 260 }, (_, n) => ({ id: n + 1, type: 'page', content }));
  const file = save('in.xml', wxr(pages));
  const links = async () => JSON.stringify(await client.fetch('*[_type == "page"].blocks'));
  let writes = 0;
  project.fault = (path) => (isWrite(path) && writes++ ? { status: 403 } : undefined);
  await expect(importWordpress([file])).rejects.toThrow();
  expect(await links()).toContain('_weak');
  project.fault = undefined;
  await importWordpress([file]);
  expect(await links()).not.toContain('_weak');
});

test('`git add -A` takes no export and no backup', async () => {
  const { path } = await setUp(note('a'));
  const ours = [
    '.starter/base.tgz',
    'apps/web/src/routes/rss.xml/+server.ts',
    'apps/web/static/a.xml',
    'vendor/repo-cli-1.0.0.tgz',
  ];
  const wordpress = [
    'export.xml',
    'old.xml',
    'old.zip',
    'old/blog.xml',
    'apps/blog.WordPress.2026-12-01.xml',
  ];
  for (const file of [...ours, ...wordpress]) {
    mkdirSync(dirname(path(`site/${file}`)), { recursive: true });
    writeFileSync(path(`site/${file}`), '');
  }
  copyFileSync(join(rootDir, '.gitignore'), path('site/.gitignore'));
  for (const file of ['backup.tar.gz', 'apps/web/backup.tgz', 'apps/all.ndjson']) {
    await exportContent([path(`site/${file}`)]);
  }
  setEnv({ LAKE_DIR: path('site/data'), LAKE_TOKEN: 'token' });
  await reset(['--yes']);
  expect(existsSync(path('site/data.backups'))).toBe(true);
  const git = (...args) => String(execFileSync('git', args, { cwd: path('site'), stdio: 'pipe' }));
  git('init');
  git('add', '-A');
  expect(git('ls-files').trim().split('\n')).toEqual(['.gitignore', ...ours]);
});
