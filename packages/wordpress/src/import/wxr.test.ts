import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { wxr } from './test-export.ts';
import { field, maxItemLength, readWxr } from './wxr.ts';

const dir = mkdtempSync(join(tmpdir(), 'wxr-'));
afterAll(() => rmSync(dir, { recursive: true }));

async function read(bytes, name = 'title', note = undefined) {
  writeFileSync(join(dir, 'export.xml'), bytes);
  const elements = await Array.fromAsync(readWxr(join(dir, 'export.xml'), note));
  return elements.filter((each) => each.name === 'item').map((item) => field(item, name));
}

const title = 'Café “5 €”';
const clean = wxr([{ id: 1, title }]);
const western = (text) =>
  Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');

test.each([
  ['a byte-order mark', `\ufeff${clean}`],
  ['blank lines first', `\n \r\n\ufeff${clean}`],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
  ['a declared legacy encoding', western(clean.replace('UTF-8', 'ISO-8859-1'))],
  ['control characters', clean.replace('Café ', 'Ca\0f\x1bé\v')],
])('reads a file with %s as the clean one', async (_, bytes) => {
  expect(await read(bytes)).toEqual([title]);
});

test('refuses bytes that are not in the declared encoding, with the place and the cure', async () => {
  await expect(read(western(clean))).rejects.toThrow(/utf-8, at ".*Caf.*encoding="windows-1252"/);
});

const warning = '<br />\n<b>Warning</b>: a & b in <b>x.php</b> on line <b>3</b><br>\n';
const titled = (xml) => clean.replace(`<![CDATA[${title}]]>`, () => xml);

test.each([
  ['before the XML', warning + clean],
  ['as plain text', `Warning: a & b in x.php on line 3\n${clean}`],
  ['before a legacy encoding', western(warning + clean.replace('UTF-8', 'ISO-8859-1'))],
  ['after the declaration', clean.replace('<rss', `${warning}<rss`)],
  ['between items', clean.replace('<item>', `${warning}<item>`)],
  ['between fields', clean.replace('<guid', `${warning}<guid`)],
  ['in a field', clean.replace('<title>', `<title>${warning}`)],
  ['after the XML', `${clean}<html><body>${warning}`],
])('reads past a warning %s, and reports it', async (_, bytes) => {
  const notes = [];
  expect(await read(bytes, 'title', (_, text) => notes.push(text))).toEqual([title]);
  expect(notes).toEqual(['Warning: a & b in x.php on line 3']);
});

test.each([
  ['Salt & pepper &amp; R&D', 'Salt & pepper & R&D'],
  ['1 < 2 <3', '1 < 2 <3'],
  ['A <em>b</em><br> c', 'A <em>b</em><br> c'],
  ['<![CDATA[a <script><![CDATA[b]]></script> c]]>', 'a <script><![CDATA[b]]></script> c'],
])('mends the field %s, and says where', async (xml, text) => {
  const notes = [];
  expect(await read(titled(xml), 'title', (...parts) => notes.push(parts))).toEqual([text]);
  expect(notes).toEqual([[expect.stringMatching(/^Mended/), 'line 9, column 10, in <title>']]);
});

test.each([
  ['<![CDATA[a]]]]><![CDATA[> </title></item>]]>', 'a]]> </title></item>'],
  ['&lt;&#233;&#x1F642;<!-- </title> --><![CDATA[&amp;]]>&nbsp;', '<é🙂&amp;&nbsp;'],
])('reads the field %s as XML has it, and reports nothing', async (xml, text) => {
  expect(await read(titled(xml), 'title', expect.unreachable)).toEqual([text]);
});

test("reads past a plugin's own elements", async () => {
  const extra = '<wp:shop>\n<wp:price>1</wp:price></wp:shop><x:a><x:b c="d"/></x:a>';
  expect(await read(wxr([{ id: 1, title, extra }]), 'title', expect.unreachable)).toEqual([title]);
});

test('reads parts that were joined into one file', async () => {
  expect(await read(clean + wxr([{ id: 2 }]))).toEqual([title, 'Post 2']);
});

test('keeps characters whole across chunks', async () => {
  const long = '日本🙂'.repeat(30_000);
  expect(await read(wxr([{ id: 1, title: long }]))).toEqual([long]);
});

test('leaves an external entity as text', async () => {
  writeFileSync(join(dir, 'other.txt'), 'from another file');
  const doctype = `<!DOCTYPE rss [<!ENTITY other SYSTEM "${pathToFileURL(join(dir, 'other.txt'))}">]>`;
  const xml = wxr([{ id: 1, extra: '<x>&other;</x>' }]).replace('<rss', `${doctype}<rss`);
  expect(await read(xml, 'x')).toEqual(['&other;']);
});

test.each([
  [
    'a truncated file',
    `\n\n${clean.slice(0, clean.indexOf('Text of'))}`,
    /^line 15, column 29: .*inside <content:encoded>.*cut short/,
  ],
  ['an empty file', '\n', /empty/],
  ['JSON', '{}', /^line 1, column 1: .*not XML/],
  ['a web page', '<!doctype html>\n<html>', /^line 1, .*a web page/],
  ['a feed', '<rss><channel></channel></rss>', /a feed/],
  ['crossed tags', clean.replace('</title>', '</b>'), /^line 9, .*close tag/],
  [
    'an unclosed item',
    wxr([{ id: 1 }, { id: 2 }]).replace('</item>', ''),
    /^line 22, .*<item> has no/,
  ],
  ['an unclosed comment', titled('a <!-- b'), /^line 9, .*never closed/],
  ['unclosed CDATA', clean.replace(']]></title>', '</title>'), /^line 9, .*<title> has no/],
  [
    'an export that PHP gave up on',
    clean.replace(/<\/channel>[^]*/, '<b>Fatal error</b>: Out of memory'),
    /cut short.*Fatal error: Out of memory/,
  ],
  ['an endless item', wxr([{ id: 1, content: 'x'.repeat(maxItemLength * 1.01) }]), /longer than/],
])('refuses %s with the position and the cause', async (_, bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});
