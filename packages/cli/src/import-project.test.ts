// Imports into a stand-in for a project, which has Sanity's limits and fails when told to.
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { run as exportContent } from './export.ts';
import { run as importContent, importFile } from './import.ts';
import { standInProject } from './test-project.ts';
import { sandbox, setEnv } from './test-setup.ts';

vi.mock('node:timers/promises', async (original) => ({
  ...(await original()),
  setTimeout: vi.fn(),
}));

const page = (_id, fields = {}) => ({ _id, _type: 'page', ...fields });
const nested = (levels) => (levels > 0 ? { a: nested(levels - 1) } : 1);
const isWrite = (path) => /\/(mutate|actions|assets)\//.test(path);
const waits = () => setTimeout.mock.calls.map(([milliseconds]) => milliseconds);

async function setUp() {
  const { path, printed } = sandbox();
  const project = await standInProject(path('project'));
  setTimeout.mockClear();
  function save(documents) {
    writeFileSync(path('in.ndjson'), documents.map((doc) => JSON.stringify(doc)).join('\n'));
    return path('in.ndjson');
  }
  const load = (documents, ...flags) => importContent([save(documents), ...flags]);
  const ids = () => project.client.fetch('*[]._id');
  return { path, printed, project, save, load, failFirst: project.failFirst, ids };
}

test('reads, uploads and writes wait as long as they are told to, or longer each time', async () => {
  const { project, path, load, failFirst, printed } = await setUp();
  writeFileSync(path('a.txt'), 'Hello');
  failFirst({ status: 429, retryAfter: '7' }, { status: 500 }, {}, { status: 504 });
  await load([page('a', { file: { _sanityAsset: 'file@file://./a.txt' } })]);
  expect(await project.client.fetch('*[_id == "a"][0].file.asset->size')).toBe(5);
  expect(waits()).toEqual(Array(3).fill([7000, 1000, 2000, 4000]).flat());
  expect(printed()).toContain('answered 429. Trying again in 7 s');
});

test('an import retries with any client, as that of `connect`, and reads a date in retry-after', async () => {
  const { project, save, failFirst, ids } = await setUp();
  vi.spyOn(Date, 'now').mockReturnValue(Date.parse('2026-01-01T00:00:00Z'));
  failFirst({ status: 503, retryAfter: 'Thu, 01 Jan 2026 00:00:09 GMT' });
  const client = project.client.withConfig({ apiHost: project.url });
  await importFile(save([page('a')]), { client, name: 'the project' });
  expect(await ids()).toEqual(['a']);
  expect(waits()).toEqual([9000, 9000]);
});

test('a write whose answer was lost is not applied again, over an edit made since', async () => {
  const { project, load } = await setUp();
  const afterwards = () => project.client.patch('a').set({ title: 'Edited' }).commit();
  const faults = [{ status: 502, afterwards }];
  project.fault = (url) => (isWrite(url) ? faults.shift() : undefined);
  await load([page('a', { title: 'File' })], '--replace');
  expect(await project.client.fetch('*[].title')).toEqual(['Edited']);
});

test.each([
  ['an outage that lasts', { status: 503 }, 7],
  ['a wait of an hour', { status: 429, retryAfter: '3600' }, 0],
  ['a refusal', { status: 403 }, 0],
])('after %s the import stops, and says that it can be repeated', async (_, fault, retries) => {
  const { project, load } = await setUp();
  project.fault = (url) => (isWrite(url) ? fault : undefined);
  await expect(load([page('a')])).rejects.toThrow('after 0 of 1 documents, and can be repeated');
  expect(waits()).toHaveLength(retries);
});

test('an asset’s download is retried too, but not when its address cannot work', async () => {
  const { project, load, failFirst } = await setUp();
  const from = (origin) => [
    page('a', { file: { _sanityAsset: `file@${origin}/v1/data/export/x` } }),
  ];
  await expect(load(from(project.url.replace('http', 'https')))).rejects.toThrow('failed');
  expect(waits()).toEqual([]);
  await project.client.create(page('b'));
  failFirst({ status: 503 });
  await load(from(project.url));
  expect(await project.client.fetch('*[_id == "a"][0].file.asset->size')).toBeGreaterThan(0);
});

test('what Sanity would refuse stops an import before its first write, or warns on the lake', async () => {
  const { path, load, ids, printed } = await setUp();
  writeFileSync(path('a.txt'), 'Hello');
  const file = { _sanityAsset: 'file@file://./a.txt' };
  const linked = JSON.parse(JSON.stringify(nested(19)).replace('1', JSON.stringify(file)));
  const large = { text: '語'.repeat(1_400_000) };
  const documents = [
    page('a', { file }),
    page('b', large),
    page('c', nested(21)),
    page('d', linked),
  ];
  const problems = /Line 2: .*4 MB.*\n.*Line 3: .*20 levels.*\n.*Line 4: .*20 levels/;
  await expect(load(documents)).rejects.toThrow(problems);
  await expect(load(documents, '--dry-run')).rejects.toThrow(problems);
  expect(await ids()).toEqual([]);

  setEnv({ PUBLIC_SANITY_PROJECT_ID: '', PUBLIC_SANITY_API_HOST: '', SANITY_API_WRITE_TOKEN: '' });
  await load(documents);
  expect(printed()).toMatch(new RegExp(`${problems.source}[^]*Imported 4 documents`));
});

test('documents within the limits are imported, whatever they add up to', async () => {
  const { load, ids } = await setUp();
  const text = (characters) => ({ text: '語'.repeat(characters) });
  await load([page('a', text(160_000)), page('b', text(1_300_000)), page('c', nested(20))]);
  expect(await ids()).toEqual(['a', 'b', 'c']);
});

test('a release and its versions survive an import and an export, which says what it leaves out', async () => {
  const { project, path, load, printed } = await setUp();
  const release = (title) => ({
    _id: '_.releases.r1',
    _type: 'system.release',
    name: 'r1',
    metadata: { title },
  });
  await project.client.create({ _id: 'drafts.s', _type: 'sanity.previewUrlSecret' });
  await load([page('versions.r1.a'), page('versions.gone.a'), release('Spring')]);
  expect(printed().match(/Warning.*/g)).toEqual([expect.stringMatching(/Line 2.*release "gone"/)]);

  const title = () => project.client.fetch('releases::all()[0].metadata.title');
  await load([release('Autumn')]);
  expect(await title()).toBe('Spring');
  await load([release('Autumn')], '--replace');
  expect(await title()).toBe('Autumn');

  await exportContent([path('out.ndjson')]);
  const lines = readFileSync(path('out.ndjson'), 'utf8').trim().split('\n');
  expect(lines.map((line) => JSON.parse(line)._id)).toEqual([
    '_.releases.r1',
    'versions.gone.a',
    'versions.r1.a',
  ]);
  expect(printed()).toContain('Left out: 1 preview secret');
});
