import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { wxr } from './fixture.ts';
import { field, maxItemLength, readWxr } from './wxr.ts';

const dir = mkdtempSync(join(tmpdir(), 'wxr-'));
afterAll(() => rmSync(dir, { recursive: true }));

async function read(bytes, name = 'title', onGuess = undefined) {
  writeFileSync(join(dir, 'export.xml'), bytes);
  const elements = await Array.fromAsync(readWxr(join(dir, 'export.xml'), onGuess));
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
  ['big-endian UTF-16 with no mark', Buffer.from(clean, 'utf16le').swap16()],
  ['a declared legacy encoding', western(clean.replace('UTF-8', 'ISO-8859-1'))],
  ['control characters', clean.replace('Café ', 'Ca\0f\x1bé\v')],
])('reads a file with %s as the clean one', async (_, bytes) => {
  expect(await read(bytes)).toEqual([title]);
});

test('reads bytes that are not UTF-8 as Windows-1252, and says so', async () => {
  const guesses = [];
  expect(await read(western(clean), 'title', (text) => guesses.push(text))).toEqual([title]);
  expect(guesses).toEqual(['é', '“', '€”']);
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
  ['an endless item', wxr([{ id: 1, content: 'x'.repeat(maxItemLength * 1.01) }]), /longer than/],
])('refuses %s with the position and the cause', async (_, bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});
