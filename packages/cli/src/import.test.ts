import { isRoutedType } from '@repo/site';
import { pathOf, routedTypes } from '@repo/site';
import { once } from 'node:events';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { create, Header } from 'tar';
import { expect, onTestFinished, test } from 'vitest';
import { run } from './import.ts';
import { importLimits } from './import/limits.ts';
import { runningLake, sandbox, setEnv } from './test-setup.ts';

const post = (_id, fields = {}) => ({ _id, _type: 'post', ...fields });
const ref = (_ref) => ({ _type: 'reference', _ref });
const ndjson = (...docs) => docs.map((doc) => `${JSON.stringify(doc)}\n`).join('');
const withFile = (address) =>
  ndjson(post('a', { attachment: { _sanityAsset: `file@${address}` } }));

async function setUp() {
  const { path, printed } = sandbox();
  const { url, client } = await runningLake(path('lake'));
  setEnv({ LAKE_PORT: new URL(url).port, LAKE_TOKEN: client.config().token });
  mkdirSync(path('in'));
  function load(bytes, ...flags) {
    writeFileSync(path('in/content'), bytes);
    return run([path('in/content'), ...flags]);
  }
  async function refuses(bytes, message) {
    await expect(load(bytes)).rejects.toThrow(message);
    expect(await client.fetch('count(*)')).toBe(0);
  }
  return { path, printed, client, load, refuses };
}

function tarOf(...entries) {
  const blocks = entries.flatMap(({ text = '', ...fields }) => {
    const header = new Header({ type: 'File', mode: 0o644, size: text.length, ...fields });
    header.encode();
    return [header.block, Buffer.from(text.padEnd(Math.ceil(text.length / 512) * 512, '\0'))];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

const clean = ndjson(post('a', { title: 'Größe 😀' }), post('b', { title: 'Two\r\nlines' }));
test.each([
  ['a byte-order mark', `\ufeff${clean}`],
  ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
  ['CRLF and blank lines', `\r\n${clean.replaceAll('\n', '\r\n \r\n')}`],
  ['no final newline', clean.trim()],
  ['gzip', gzipSync(clean)],
])('a file with %s imports as the clean one', async (_, bytes) => {
  const { client, load } = await setUp();
  await load(bytes);
  expect(ndjson(...(await client.fetch('*{_id, _type, title}')))).toBe(clean);
});

test.each([
  ['broken JSON', '{"_id": "c",', 'Line 4: Not valid JSON'],
  ['no object', '"text"', 'Line 4: A document is a JSON object'],
  ['no type', '{"_id": "c"}', 'Line 4: Document "c" needs a valid _type'],
  ['a bad id', ndjson(post('c d')), 'Line 4: "c d" is not a valid document ID'],
  ['a repeated id', ndjson(post('a')), 'Line 4: The _id "a" is also on line 1'],
  ['a reference to nothing', ndjson(post('c', { author: ref('z') })), 'Line 4: "z" is referenced'],
  ['deep nesting', `{"_type":"post","a":${'['.repeat(1e4)}${']'.repeat(1e4)}}`, /Line 4.*deep/],
  ['too much', ndjson(post('c', { t: 'x'.repeat(importLimits.lineBytes) })), /Line 4.*16 MB/],
  ['a bad asset', ndjson(post('c', { i: { _sanityAsset: 'a.png' } })), 'Line 4: _sanityAsset must'],
])('a line with %s is named, and nothing is written', async (_, line, message) => {
  await (await setUp()).refuses(`${clean}\n${line}`, message);
});

test('a file of another kind is named as that', async () => {
  const { refuses, path } = await setUp();
  await refuses(Buffer.from(ndjson(post('a'), post('b', { t: 'ö' })), 'latin1'), /Line 2.*UTF-8/);
  await refuses(JSON.stringify([post('a')], null, 2), 'one whole document on each line');
  await refuses('PK\x03\x04', 'zip file');
  await refuses(tarOf({ path: 'notes.txt' }), 'one .ndjson file');
  const noise = Array.from({ length: 5000 }, (_, n) => post(`p${n ** 3}`));
  await refuses(tarOf({ path: 'data.ndjson', text: ndjson(...noise) }).subarray(0, 9000), 'unpack');
  await expect(run([path('absent')])).rejects.toThrow('There is no file');
});

test('a dry run writes nothing, a repeat changes nothing, and only --replace overwrites', async () => {
  const { client, load, printed } = await setUp();
  const file = ndjson(post('a', { title: 'File' }), { _type: 'post', categories: [ref('a')] });
  await load(file, '--dry-run');
  expect(printed()).toContain('would import 2 documents');
  expect(await client.fetch('count(*)')).toBe(0);

  await load(file);
  expect(printed()).toContain('Writing documents: 2 of 2');
  expect(await client.fetch('*[_id != "a"].categories[]._key')).toEqual([expect.any(String)]);
  await client.patch('a').set({ title: 'Edited' }).commit();
  const edited = await client.fetch('*');
  await load(file);
  expect(printed()).toContain('2 documents skipped');
  expect(await client.fetch('*')).toEqual(edited);

  await load(file, '--replace');
  expect(await client.fetch('[count(*), *[_id == "a"][0].title]')).toEqual([2, 'File']);
});

test('an empty file, as a failed download leaves, gives a warning', async () => {
  const { load, printed } = await setUp();
  await load('');
  expect(printed()).toContain('has no documents');
});

test('preview secrets and system documents are dropped', async () => {
  const { client, load } = await setUp();
  await load(
    ndjson(
      post('drafts.a'),
      { _id: 'drafts.s', _type: 'sanity.previewUrlSecret', secret: 's' },
      { _id: 'sanity-preview-url-secret.share-access', _type: 'sanity.previewUrlShareAccess' },
      { _id: '_.groups.public', _type: 'system.group' },
    ),
  );
  expect(await client.fetch('*[]._id')).toEqual(['drafts.a']);
});

// These two go by the fields of a post.
const withBlog = test.runIf(isRoutedType('post'));

withBlog(
  'documents that do not fit the schema are imported, with each difference said once',
  async () => {
    const { client, load, printed } = await setUp();
    const body = [{ _type: 'block', style: 'h1' }, { _type: 'widget' }];
    const docs = [post('a', { title: 1, body }), post('b', { title: 2, colour: 'red', seo: null })];
    await load(ndjson(...docs, { _id: 'c', _type: 'product' }));
    expect(printed().match(/(?<=Warning: ).*/g)).toEqual([
      'Line 1 and 1 other: post.title has the type number, and the schema expects string',
      expect.stringMatching(/^Line 1: post.body\[\].style is not one of normal, h2/),
      'Line 1: post.body[] cannot have the _type "widget"',
      'Line 2: post.colour is not in the schema',
      'Line 3: The schema has no type product',
    ]);
    expect(await client.fetch('count(*)')).toBe(3);
  },
);

withBlog(
  'values with one reading take the type of their field, and an ambiguous date stops all',
  async () => {
    const { client, load, refuses } = await setUp();
    const typed = post('a', {
      publishedAt: '2023-03-04T14:30+05:30',
      slug: 'a',
      seo: { noIndex: 'TRUE' },
    });
    const undated = post('b', { publishedAt: '' });
    const unclear = post('c', { publishedAt: '04/03/2023' });
    await refuses(
      ndjson(typed, undated, unclear),
      /Line 3: post.publishedAt: "04.03.2023" is ambiguous/,
    );

    // An export is a backup, and comes back as it was.
    await load(ndjson(typed, undated, { ...unclear, _rev: 'exported' }));
    expect(await client.fetch('*{publishedAt, "slug": slug.current, seo}')).toEqual([
      { publishedAt: '2023-03-04T09:00:00.000Z', slug: 'a', seo: { noIndex: true } },
      { publishedAt: null, slug: null, seo: null },
      { publishedAt: '04/03/2023', slug: null, seo: null },
    ]);
  },
);

test('references hold in any order, and in a cycle too large for one request', async () => {
  const { client, load } = await setUp();
  const text = 'x'.repeat(200_000);
  const _updatedAt = '2020-01-01T00:00:00Z';
  const link = (name, n, to) => post(name + n, { text, next: ref(name + to), _updatedAt });
  const chain = [0, 1, 2, 3, 4, 5].map((n) => link('chain', n, Math.min(n + 1, 5)));
  const ring = [0, 1, 2, 3, 4, 5].map((n) => link('ring', n, (n + 1) % 6));
  await load(ndjson(...chain, ...ring));
  expect(await client.fetch('*[].next')).toEqual([...chain, ...ring].map(({ next }) => next));
  expect(await client.fetch('array::unique(*[_id < "ring"]._updatedAt)')).toEqual([_updatedAt]);
});

test('an archive cannot write outside its folder, or unpack to any size', async () => {
  const { refuses, path } = await setUp();
  setEnv({ TMPDIR: path('in'), TEMP: path('in') });
  const data = { path: 'export/data.ndjson', text: ndjson(post('a')) };
  await refuses(tarOf(data, { path: '../escaped', text: 'x' }), 'outside');
  await refuses(tarOf(data, { path: path('in/escaped'), text: 'x' }), 'outside');
  const link = { path: 'export/link', type: 'SymbolicLink', linkpath: path('in') };
  await refuses(tarOf(data, link, { path: 'export/link/escaped', text: 'x' }), 'not a file');
  await refuses(tarOf(data, { path: 'huge', size: importLimits.archiveBytes }), 'the limit');
  expect(existsSync(path('in/escaped'))).toBe(false);
});

test('a document cannot upload a file that is hidden or outside its folder', async () => {
  const { refuses, path } = await setUp();
  for (const name of ['private', 'in/.env']) writeFileSync(path(name), 'secret');
  symlinkSync(path('.'), path('in/link'), 'junction');
  for (const name of ['./../private', './%2e%2e/private', './link/private', './.env']) {
    await refuses(withFile(`file://${name}`), /Line 1.*outside/);
  }
  await refuses(withFile(`file://${path('private')}`), /Line 1.*outside/);
});

test('an export imports as a folder and as a plain tar, and a missing file needs a flag', async () => {
  const { client, load, refuses, path } = await setUp();
  await refuses(withFile('file://./files/a b.txt'), '--allow-missing-assets');
  await load(withFile('file://./files/a b.txt'), '--allow-missing-assets');
  expect(await client.fetch('*[0].attachment')).toEqual({ _type: 'file' });

  mkdirSync(path('export/files'), { recursive: true });
  writeFileSync(path('export/data.ndjson'), withFile('file://./files/a b.txt'));
  writeFileSync(path('export/._data.ndjson'), 'added by macOS');
  writeFileSync(path('export/files/a b.txt'), 'Hello');
  await create({ file: path('export.tar'), cwd: path('.') }, ['export']);
  for (const source of ['export', 'export.tar']) {
    await client.delete({ query: '*' });
    await run([path(source)]);
    expect(await client.fetch('*[0].attachment.asset->originalFilename')).toBe('a b.txt');
  }
});

test('an asset with a web address is downloaded, and if that fails no document is written', async () => {
  const { client, load, refuses } = await setUp();
  const server = createServer(({ url }, response) =>
    response.writeHead(url === '/a.txt' ? 200 : 404).end('Hello'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  await refuses(withFile(`${origin}/gone.txt`), /gone.txt failed.*404/);
  await load(withFile(`${origin}/a.txt`));
  const url = await client.fetch('*[_id == "a"][0].attachment.asset->url');
  expect(await (await fetch(url)).text()).toBe('Hello');
});

const page = (_id, current) => ({ _id, _type: routedTypes[0], slug: { _type: 'slug', current } });
const redirect = (_id, from, to) => ({ _id, _type: 'redirect', from, to });
const about = pathOf(page('', 'about'));

test.each([
  ['a page', page('ours', 'about'), page('theirs', 'about')],
  ['a plain slug', page('ours', 'about'), { ...page('theirs'), slug: 'about' }],
  [
    'a redirect',
    redirect('ours', `${about.toUpperCase()}/`, '/a'),
    redirect('theirs', about, '/b'),
  ],
])('%s that would take a URL over is refused, unless that is allowed', async (_, ours, theirs) => {
  const { client, load, printed } = await setUp();
  await client.create(ours);
  const named = new RegExp(`Line 2: .*"theirs" has the URL ${about}, .*"ours" in the dataset`);
  const file = ndjson(page('free', 'free'), theirs);
  await expect(load(file)).rejects.toThrow(named);
  expect(await client.fetch('*._id')).toEqual(['ours']);
  for (const flag of ['--allow-taken-urls', '--replace']) {
    await load(file, flag);
    expect(printed()).toMatch(new RegExp(`${named.source}[^]*Writing documents`));
  }
});

test.each([
  ['a redirect', [redirect('ours', about, '/a')], [page('theirs', 'about')]],
  ['a page, as a redirect', [page('ours', 'about')], [redirect('theirs', about, '/a')]],
  ['a draft', [page('drafts.ours', 'about')], [page('theirs', 'about')]],
  ['a page, as a draft', [page('ours', 'about')], [page('drafts.theirs', 'about')]],
  ['another line', [], [page('ours', 'about'), page('theirs', 'about')]],
])('a document that shares its URL with %s is named first', async (_, stored, file) => {
  const { client, load, printed } = await setUp();
  for (const doc of stored) await client.create(doc);
  await load(ndjson(...file));
  expect(printed()).toMatch(/theirs" has the URL .*ours"[^]*Writing documents/);
});

test("a page's own draft, another language and swapped slugs take nothing over", async () => {
  const { load, printed } = await setUp();
  await load(ndjson(page('a', 'one'), page('b', 'two')));
  await load(ndjson(page('drafts.a', 'one'), { ...page('c', 'two'), language: 'xx' }));
  await load(ndjson(page('a', 'three'), page('b', 'four'), page('d', 'two')), '--replace');
  expect(printed()).not.toContain('has the URL');
});

test('it says how many documents it adds, and warns past the free plan', async () => {
  const { load, printed } = await setUp();
  await load(ndjson(post('a')));
  await load(ndjson(post('a'), post('drafts.a'), post('b')), '--replace');
  expect(printed()).toMatch(/adds 2 documents, which makes 3 of the 10,000.*\nTo undo.*\nWriting/);
  await load(ndjson(...Array.from({ length: 9998 }, (_, n) => post(`p${n}`))), '--dry-run');
  expect(printed()).toMatch(/makes 10,001 of the 10,000.*\nWarning: .*editors cannot save/);
});
