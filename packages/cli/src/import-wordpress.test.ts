// An export's files as they arrive: split, in a folder, zipped or gzipped.
import { isRoutedType } from '@repo/site';
import { wxr } from '@repo/wordpress/test-export';
import { mkdirSync, writeFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { create } from 'tar';
import { beforeEach, expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { withDataset } from './dataset.ts';
import { run } from './import-wordpress.ts';
import { sandbox } from './test-setup.ts';

const one = wxr([{ id: 1, type: 'page', content: '<a href="/?p=2">two</a>' }]);
const two = wxr([{ id: 2, type: 'page', status: 'draft' }]);
const query = (groq) => withDataset(({ client }) => client.fetch(groq), { seed: false });

let path, printed;
beforeEach(() => {
  ({ path, printed } = sandbox());
  mkdirSync(path('parts'));
  save('parts/a.xml', one);
  save('parts/b.XML', two);
  save('parts/._a.xml', 'macOS');
});

function save(name, bytes) {
  writeFileSync(path(name), bytes);
  return path(name);
}
async function zip(files, { mode, change = (text) => text } = {}) {
  const archive = new ZipFile();
  for (const [name, text] of Object.entries(files)) {
    archive.addBuffer(Buffer.from(text), name, { mode, compress: false });
  }
  archive.end();
  const bytes = (await buffer(archive.outputStream)).toString('latin1');
  return save('export.zip', Buffer.from(change(bytes), 'latin1'));
}
async function tarball() {
  await create({ file: path('export.tgz'), cwd: path(''), gzip: true }, ['parts']);
  return path('export.tgz');
}

test.each([
  ['a folder', () => [path('parts')]],
  ['several files', () => [path('parts/a.xml'), save('b.xml.gz', gzipSync(two))]],
  ['a zip', () => [zip({ 'site/a.xml': one, 'site/b.xml': two, '__MACOSX/._a.xml': '?' })]],
  ['a tarball', () => [tarball()]],
])('%s imports as one export', async (_, files) => {
  await run(await Promise.all(files()));
  const [first, second] = await query('*[_type == "page"] | order(title)');
  expect(`drafts.${first.blocks[0].body[0].markDefs[0].reference._ref}`).toBe(second._id);
  const authors = isRoutedType('author') ? [expect.stringMatching(/wp-/)] : [];
  expect(await query('*[_type == "author"]._id')).toEqual(authors);
});

const swap = (from, to) => ({ change: (text) => text.replaceAll(from, to) });

test.each([
  ['a bad part', () => zip({ 'a.xml': one, 'b.xml': two.slice(0, -30) }), /zip.b.xml: line.*short/],
  ['two sites', () => zip({ 'a.xml': one, 'b.xml': two.replace('old.', 'new.') }), /one by one/],
  ['no XML', () => zip({ 'a.txt': one }), /has no .xml file/],
  ['a path that leaves it', () => zip({ 'up/a.xml': one }, swap('up/', '../')), /outside/],
  ['a link', () => zip({ 'a.xml': 'b.xml' }, { mode: 0o120777 }), /is a SymbolicLink/],
  ['a changed byte', () => zip({ 'a.xml': one }, swap('two', 'too')), /damaged/],
  ['another archive', () => zip({ 'a.xml.gz': gzipSync(one) }), /archive in an archive/],
  ['no end', () => save('a.gz', gzipSync(one).subarray(0, -40)), /Cannot unpack.*end of file/],
])('an archive with %s is refused, and nothing is written', async (_, file, message) => {
  await expect(run([await file()])).rejects.toThrow(message);
  expect(await query('count(*)')).toBe(0);
});

test('a dry run and an import say how many documents they add', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>';
  const content = `<img src="data:image/svg+xml;base64,${btoa(svg)}">`.repeat(2);
  const file = save(
    'a.xml',
    wxr(
      [
        { id: 1, type: 'page', content },
        { id: 2, status: 'draft' },
      ],
      '<title>Old</title>',
    ),
  );
  await run([file, '--dry-run']);
  await run([file]);
  await run([file, '--replace', '--dry-run', '--skip-media']);
  const count = await query('count(*)');
  expect(printed().match(/(?<=This adds ).*(?= of the 10,000)/g)).toEqual([
    `up to ${count} documents, which makes ${count}`,
    `${count} documents, which makes ${count}`,
    `0 documents, which makes ${count}`,
  ]);
});
