import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { withDataset } from './dataset.ts';
import { run as exportContent } from './export.ts';
import { run as importContent } from './import.ts';
import { run as reset } from './reset.ts';
import { ask } from './terminal.ts';
import { runningLake, sandbox, setEnv } from './test-setup.ts';

vi.mock('./terminal.ts', async (original) => ({ ...(await original()), ask: vi.fn() }));

const query = (text) => withDataset(({ client }) => client.fetch(text), { seed: false });

/** Every document, and for an asset the hash of its bytes in place of what an upload renews. */
const snapshot = () =>
  withDataset(async ({ client }) => {
    const describe = async ({ _rev, url, ...doc }) => {
      if (!url) return doc;
      const bytes = hash('sha1', await (await fetch(url)).bytes());
      return { ...doc, _createdAt: null, _updatedAt: null, bytes };
    };
    return Promise.all((await client.fetch('*')).map(describe));
  });

test('export, reset and import give back the same documents and asset bytes', async () => {
  const { path, printed } = sandbox();
  await withDataset(async ({ client }) => {
    const pdf = { filename: 'Preise 2026.pdf', contentType: 'application/pdf', title: 'Prices' };
    const { _id: _ref } = await client.assets.upload('file', Buffer.from('%PDF-1.7'), pdf);
    const unused = { filename: 'unused.mp4', contentType: 'video/mp4' };
    await client.assets.upload('file', Buffer.from([0, 255, 13, 10]), unused);
    const svg = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>');
    const image = await client.assets.upload('image', svg, { filename: 'square.svg' });
    await client.create({
      _id: 'drafts.old',
      _type: 'note',
      _createdAt: '2020-01-01T00:00:00Z',
      _updatedAt: '2021-01-01T00:00:00Z',
      text: 'Größe 😀\u2028\ufffd'.repeat(20_000),
      rows: [{ keyless: true }],
      picture: { _type: 'image', asset: { _type: 'reference', _ref: image._id } },
      download: { _type: 'file', asset: { _type: 'reference', _ref } },
    });
  });
  const before = await snapshot();
  expect(before.filter((doc) => doc.bytes).length).toBeGreaterThanOrEqual(3);

  await exportContent([path('all.tar.gz')]);
  await reset(['--yes']);
  expect(await snapshot()).toEqual([]);
  await importContent([path('all.tar.gz')]);
  expect(await snapshot()).toEqual(before);
  // So the content of a new lake fits the schema.
  expect(printed().match(/Warning.*/g)).toEqual([expect.stringContaining('has no type note')]);

  setEnv({ LAKE_DIR: path('another') });
  const backup = join(path('lake.backups'), readdirSync(path('lake.backups'))[0]);
  await importContent([backup, '--here']);
  expect(await snapshot()).toEqual(before);
});

test('the commands use a running lake, and say so when they cannot reach it', async () => {
  const { path } = sandbox();
  const { url, client } = await runningLake(path('lake'));
  const secret = { _id: 'drafts.s', _type: 'sanity.previewUrlSecret', secret: 'hunter2' };
  await client.create(secret);
  const page = await client.create({ _id: 'a', _type: 'page' });

  setEnv({ LAKE_PORT: new URL(url).port });
  await expect(exportContent([path('a.ndjson')])).rejects.toThrow('set LAKE_PORT and LAKE_TOKEN');
  setEnv({ LAKE_TOKEN: client.config().token });
  await exportContent([path('a.ndjson')]);
  expect(JSON.parse(readFileSync(path('a.ndjson'), 'utf8'))).toEqual(page);
});

test('the commands act on the project that the environment names, given its token', async () => {
  const { path, printed } = sandbox();
  const { url, client } = await runningLake(path('project'));
  writeFileSync(path('a.ndjson'), '{"_id":"a","_type":"page"}');
  setEnv({ PUBLIC_SANITY_PROJECT_ID: 'abc123', PUBLIC_SANITY_API_HOST: url });
  await expect(importContent([path('a.ndjson')])).rejects.toThrow('Set SANITY_API_WRITE_TOKEN');
  setEnv({ SANITY_API_WRITE_TOKEN: client.config().token });
  await importContent([path('a.ndjson')]);
  expect(await client.fetch('*[]._id')).toEqual(['a']);
  expect(printed()).toContain('into dataset production of project abc123');
});

test('an export has the submissions of forms only when asked, and the backup of a reset always', async () => {
  const { path, printed } = sandbox();
  writeFileSync(
    path('in.ndjson'),
    '{"_id":"a","_type":"page"}\n{"_id":"submission.a","_type":"formSubmission"}',
  );
  await importContent([path('in.ndjson')]);
  await exportContent([path('without.ndjson')]);
  await exportContent([path('with.ndjson'), '--submissions']);
  expect(readFileSync(path('without.ndjson'), 'utf8')).not.toContain('submission.a');
  expect(readFileSync(path('with.ndjson'), 'utf8')).toContain('submission.a');
  expect(printed()).toContain('1 form submission, which --submissions includes');

  await reset(['--yes']);
  await importContent([join(path('lake.backups'), readdirSync(path('lake.backups'))[0])]);
  expect(await query('*[]._id')).toEqual(['a', 'submission.a']);
  expect(printed()).not.toContain('Warning');
});

test('an export replaces a file only when told to', async () => {
  const { path } = sandbox();
  writeFileSync(path('a.ndjson'), '{"_id":"a","_type":"page"}');
  await importContent([path('a.ndjson')]);
  await expect(exportContent([path('a.zip')])).rejects.toThrow('.tar.gz');
  await expect(exportContent([path('a.ndjson')])).rejects.toThrow('--overwrite');
  expect(readFileSync(path('a.ndjson'), 'utf8')).not.toContain('_rev');
  await exportContent([path('a.ndjson'), '--overwrite']);
  expect(readFileSync(path('a.ndjson'), 'utf8')).toContain('_rev');
  expect(readdirSync(path('.')).sort()).toEqual(['a.ndjson', 'lake']);
});

test('reset deletes only after the dataset’s name is typed and the backup is written', async () => {
  const { path } = sandbox();
  writeFileSync(path('a.ndjson'), '{"_id":"mine","_type":"page"}');
  await importContent([path('a.ndjson')]);
  for (const answer of [undefined, '', 'y']) {
    ask.mockResolvedValue(answer);
    await expect(reset([])).rejects.toThrow('Nothing was deleted');
  }
  ask.mockResolvedValue('production');
  writeFileSync(path('lake.backups'), 'a file where the folder would go');
  await expect(reset([])).rejects.toThrow('lake.backups');
  expect(await query('*[]._id')).toEqual(['mine']);

  setEnv({ LAKE_DIR: path('another') });
  await importContent([path('a.ndjson')]);
  await reset(['--seed']);
  const ids = await query('*[]._id');
  setEnv({ LAKE_DIR: path('new') });
  expect(ids).toContain('settings');
  expect(ids).toEqual(await withDataset(({ client }) => client.fetch('*[]._id')));
});

test('a mistake on the command line gives one message and exit code 1', () => {
  sandbox();
  const entry = join(import.meta.dirname, 'content.ts');
  const { status, stderr } = spawnSync(process.execPath, [entry, 'exprot'], { encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stderr.trim()).toMatch(/^There is no command "exprot".*(\n {2}pnpm content .*)+$/);
});
