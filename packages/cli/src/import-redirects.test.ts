import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from './import-redirects.ts';
import { importLimits } from './import/limits.ts';
import { runningLake, sandbox, setEnv } from './test-setup.ts';

async function setUp() {
  const { path, printed } = sandbox();
  const { url, client } = await runningLake(path('lake'));
  setEnv({ LAKE_PORT: new URL(url).port, LAKE_TOKEN: client.config().token });
  async function load(bytes, ...flags) {
    writeFileSync(path('in.csv'), bytes);
    await run([path('in.csv'), ...flags]);
    const stored = await client.fetch('*[_type == "redirect"] | order(from)');
    return stored.map(({ from, to, permanent }) => `${from} ${to} ${permanent}`);
  }
  return { client, load, printed };
}

const clean = 'from,to,permanent\n/a,/b,false\n/größe,https://example.org/x,true\n';
const rows = clean.slice(clean.indexOf('\n') + 1);

test.each([
  ['nothing odd', clean],
  ['semicolons and CRLF', clean.replaceAll(',', ';').replaceAll('\n', '\r\n')],
  ['tabs in UTF-16', Buffer.from(`\ufeff${clean.replaceAll(',', '\t')}`, 'utf16le')],
  ['Windows-1252', Buffer.from(clean, 'latin1')],
  ['a byte-order mark and a sep= line', `\ufeffsep=,\n${clean}`],
  ['upper case', `FROM,To,PERMANENT\n${rows.replace('false', 'FALSE')}`],
  ['no header', rows],
  ['a title and empty rows', `Redirects 2024,,\n,,\n${clean}\n,,\n`],
  ['quotes and spaces', clean.replace(/[^,\n]+/g, ' "$&" ')],
  [
    'other names and codes',
    'Code,New URL,Old URL\n302,/b,/a\n301,https://example.org/x,/gr%C3%B6%C3%9Fe',
  ],
  [
    "Redirection's CSV",
    'source,target,regex,code,type,hits,title,status\n/a,/b,0,302,url,3,,active\n/größe,https://example.org/x,0,301,url,0,,active',
  ],
  ["Redirection's CSV with no header", '/a,/b,0,307\n/größe,https://example.org/x,0,301'],
  [
    "Redirection's JSON",
    JSON.stringify({
      redirects: [
        { url: '/a', action_data: { url: '/b' }, action_code: 302, match_type: 'url' },
        { url: '/größe', action_data: { url: 'https://example.org/x' }, action_code: 301 },
      ],
    }),
  ],
])('a file with %s gives the same redirects', async (_, bytes) => {
  const { load } = await setUp();
  expect(await load(bytes)).toEqual(['/a /b false', '/größe https://example.org/x true']);
});

test('loops, duplicates and patterns are reported by line, and the rest is imported', async () => {
  const { load, printed } = await setUp();
  const file = `source,target,regex,code
/ping,/pong,0,301
/pong,/ping,0,301
/twice,/first,0,301
/Twice/,/second,0,301
^/news/(.*)$,/blog/$1,1,301
^/(\\d+)/x$,/y/$1,1,301
/gone,,0,410
/script,javascript:alert(1),0,301`;
  expect(await load(file)).toEqual(['/news/* /blog/* true', '/twice /first true']);
  expect(printed().match(/(?<=Warning: ).*/g)).toEqual(
    [
      /^Line 2.*loop/,
      /^Line 3.*loop/,
      /^Line 5.*duplicate of line 4/,
      /^Line 7.*patterns/,
      /^Line 8.*410/,
      /^Line 9.*http/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('a dry run writes nothing, a repeat changes nothing, and only --replace overwrites', async () => {
  const { client, load } = await setUp();
  expect(await load(clean, '--dry-run')).toEqual([]);
  await load(clean);
  const before = await client.fetch('*');
  await load(clean);
  await load('/a,/c');
  expect(await client.fetch('*')).toEqual(before);
  expect(await load('/a,/c', '--replace')).toEqual([
    '/a /c true',
    expect.stringContaining('/größe'),
  ]);
});

test.each([
  ['a workbook', 'PK\x03\x04', /Save the sheet as CSV/],
  ['an open quote', '/a,/b\n"/c,/d\n', /Quote Not Closed/],
  ['an unclear answer', `${clean}/c,/d,maybe`, /Line 4: "maybe"/],
  ['no addresses', 'name,age\nA,1', /No row has an old address/],
  ['too much', Buffer.alloc(importLimits.redirectsBytes + 1), /limit of 20 MB/],
])('a file with %s is refused, and nothing is written', async (_, bytes, message) => {
  const { client, load } = await setUp();
  await expect(load(bytes)).rejects.toThrow(message);
  expect(await client.fetch('count(*)')).toBe(0);
});
