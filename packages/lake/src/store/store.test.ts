import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, onTestFinished, test } from 'vitest';
import { limits } from '../limits.ts';
import { clientOf, temporaryDir, testLake, token } from '../test-lake.ts';

const text = 'x'.repeat(20_000);
const seed = async () => ['a', 'b', 'c'].map((_id) => ({ _id, _type: 'note', text }));

async function lakeProcess(dir) {
  const options = JSON.stringify({ dir, token, port: 0, editorOrigins: [] });
  const entry = JSON.stringify(new URL('../index.ts', import.meta.url));
  const script = `import(${entry}).then((m) => m.startLake(${options})).then((l) => console.log(l.url))`;
  const child = spawn(process.execPath, ['-e', script], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [url] = await once(child.stdout, 'data');
  return { child, client: clientOf(String(url).trim()) };
}

test('a lake that is killed during writes loses nothing acknowledged, and keeps no half', async () => {
  const dir = temporaryDir();
  const acknowledged = [];
  const assets = [];
  for (const killAt of [10, 35]) {
    const { child, client } = await lakeProcess(dir);
    await expect(testLake({ dir })).rejects.toThrow(`Another local lake is using ${dir}`);
    const exited = once(child, 'exit');
    const untilKilled = async (write) => {
      try {
        for (let n = 0; ; n++) await write(n);
      } catch (error) {
        if (!child.killed) throw error;
      }
    };
    const writers = ['p', 'q', 'r', 's'].map((writer) =>
      untilKilled(async (n) => {
        const batch = `${writer}-${killAt}-${n}`;
        const part = (i) => ({ create: { _id: `${batch}-${i}`, _type: 'part', batch, text } });
        await client.mutate([0, 1, 2, 3, 4].map(part), { returnDocuments: false });
        if (acknowledged.push(batch) >= killAt && assets.length > 0) child.kill('SIGKILL');
      }),
    );
    const uploader = untilKilled(async (n) => {
      const content = `${killAt} ${n} ${text}`;
      assets.push([(await client.assets.upload('file', Buffer.from(content)))._id, content]);
    });
    await Promise.all([...writers, uploader, exited]);
  }

  const { client } = await testLake({ dir });
  const stored = Map.groupBy(await client.fetch('*[_type == "part"].batch'), (batch) => batch);
  expect([...stored.keys()]).toEqual(expect.arrayContaining(acknowledged));
  expect(new Set([...stored.values()].map((parts) => parts.length))).toEqual(new Set([5]));
  for (const [id, content] of assets) {
    expect(await (await fetch((await client.getDocument(id)).url)).text()).toBe(content);
  }
});

const sql = (statement) => (file) => {
  const db = new DatabaseSync(file);
  db.exec(statement);
  db.close();
};
const rewrite = (change) => (file) => writeFileSync(file, change(readFileSync(file)));

test.each([
  ['a newer format', sql('PRAGMA user_version = 2'), 'has format 2, newer than'],
  ['no format version', sql('PRAGMA user_version = 0'), 'is damaged'],
  ['a row that is no document', sql(`UPDATE documents SET json = '{' WHERE id = 'b'`), 'damaged'],
  ['a table missing', sql('DROP TABLE preferences'), 'is damaged'],
  ['another kind of file', rewrite(() => text), 'is damaged'],
  ['its end cut off', rewrite((bytes) => bytes.subarray(0, bytes.length / 2)), 'is damaged'],
  ['a page overwritten', rewrite((bytes) => bytes.fill(7, 4096, 8192)), 'is damaged'],
])('a folder with %s is refused and left as it is', async (_, damage, message) => {
  const { dir, close } = await testLake({ seed });
  await close();
  const file = join(dir, 'lake.sqlite');
  damage(file);
  const before = readFileSync(file);
  await expect(testLake({ dir, seed }).then(() => 'started')).rejects.toMatchObject({
    name: 'LakeError',
    message: expect.stringContaining(message),
  });
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('only a folder that was never written to is seeded, so an emptied lake stays empty', async () => {
  const { dir, close } = await testLake();
  await close();
  const seeded = await testLake({ dir, seed });
  expect(await seeded.client.fetch('count(*)')).toBe(3);
  await seeded.client.delete({ query: '*' });
  await seeded.close();
  expect(await (await testLake({ dir, seed })).client.fetch('count(*)')).toBe(0);
});

const write = (client, n, fields = {}) =>
  client.mutate(
    { createOrReplace: { _id: 'a', _type: 'note', n, ...fields } },
    { transactionId: `t${n}` },
  );

async function revisions({ send }) {
  const response = await send('/data/history/production/transactions/a?limit=1000');
  const lines = (await response.text()).trim().split('\n');
  return lines.map((line) => JSON.parse(line).id);
}

async function documentAt({ send }, query) {
  const response = await send(`/data/history/production/documents/a?${query}`);
  return (await response.json()).documents[0];
}

test('past revisions can be read after a delete and a restart', async () => {
  const first = await testLake();
  for (const n of [1, 2]) await write(first.client, n);
  await first.client.mutate({ delete: { id: 'a' } }, { transactionId: 't3' });
  await first.close();

  const lake = await testLake({ dir: first.dir });
  expect(await revisions(lake)).toEqual(['t1', 't2', 't3']);
  expect(await documentAt(lake, 'revision=t1')).toMatchObject({ n: 1, _rev: 't1' });
  expect(await documentAt(lake, 'revision=t3')).toBeUndefined();
  expect(await documentAt(lake, 'lastRevision=true')).toMatchObject({ n: 2 });
  expect(await documentAt(lake, 'time=2001-01-01T00:00:00Z')).toBeUndefined();
});

test('a document keeps only its latest revisions', async () => {
  const lake = await testLake();
  for (let n = 1; n <= limits.revisionsPerDocument + 5; n++) await write(lake.client, n);
  const kept = await revisions(lake);
  expect([kept.length, kept[0]]).toEqual([limits.revisionsPerDocument, 't6']);
});

test('history past its size loses the oldest revisions, and no document', async () => {
  const { historyBytes } = limits;
  onTestFinished(() => void Object.assign(limits, { historyBytes }));
  Object.assign(limits, { historyBytes: 25_000 });
  const lake = await testLake();
  for (let n = 1; n <= 6; n++) await write(lake.client, n, { text: 'x'.repeat(10_000) });
  expect(await revisions(lake)).toEqual(['t5', 't6']);
  expect(await lake.client.getDocument('a')).toMatchObject({ n: 6 });
});

test.each([
  ['their count', { revisionsPerDocument: 5 }],
  ['the size of history', { historyBytes: 20_000 }],
])('autosaves past %s never push out a published version', async (_, lower) => {
  const usual = { ...limits };
  onTestFinished(() => void Object.assign(limits, usual));
  Object.assign(limits, lower);
  const lake = await testLake();
  const ids = { draftId: 'drafts.a', publishedId: 'a' };
  const act = (name, more) =>
    lake.client.action({ actionType: `sanity.action.document.${name}`, ...ids, ...more });
  await write(lake.client, 0, { text: 'x'.repeat(1000) });
  for (let n = 1; n <= 40; n++) {
    await act('edit', { patch: { set: { n } } });
    if (n === 10 || n === 20) await act('publish');
  }

  const read = async (path) => (await lake.send(`/data/history/production/${path}`)).json();
  for (const id of ['a', 'drafts.a']) {
    const { events } = await read(`events/documents/${id}`);
    const publishes = events[id].filter(({ type }) => type === 'publishDocumentVersion');
    const versions = publishes.map(async ({ revisionId, versionRevisionId }) => {
      const revision = id === 'a' ? revisionId : versionRevisionId;
      return (await read(`documents/${id}?revision=${revision}`)).documents[0].n;
    });
    expect(await Promise.all(versions)).toEqual([20, 10]);
  }
  const kept = await lake.send('/data/history/production/transactions/drafts.a');
  expect((await kept.text()).trim().split('\n').length).toBeLessThan(15);
});
