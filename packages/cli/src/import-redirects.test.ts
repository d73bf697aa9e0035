import { pathOf, routedTypes } from '@repo/site';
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
  ['a comment in its JSON', '// ours\n{"redirects": []}', /not valid JSON/],
  ['no addresses', 'name,age\nA,1', /No row has an old URL/],
  ['too much', Buffer.alloc(importLimits.redirectsBytes + 1), /limit of 20 MB/],
])('a file with %s is refused, and nothing is written', async (_, bytes, message) => {
  const { client, load } = await setUp();
  await expect(load(bytes)).rejects.toThrow(message);
  expect(await client.fetch('count(*)')).toBe(0);
});

const netlify = '/a /b 302\n/größe https://example.org/x\n';

test.each([
  ['single spaces', netlify],
  ['comments', `# old offers\n  # from /x to /y, "for now\n#/c /d 301\n#\tmore\n${netlify}`],
  ['comments after rules', '/a /b 302 # until May, or so\n/größe https://example.org/x #shop'],
  ['aligned columns', '  /a        /b     302  \n\n/größe    https://example.org/x    301'],
  ['tabs and spaces', '/a\t\t/b 302\r\n/größe \t https://example.org/x\t301\r\n'],
  ['forced rules', '/a /b 302!\r/gr%C3%B6%C3%9Fe/ https://example.org/x 301 !'],
  ['no slashes in front', 'a /b 307\ngröße https://example.org/x'],
  ['a title', `Our redirects\n${netlify}`],
  ['a header', `from to status\n${netlify}`],
  ['its columns swapped', 'New\tOld\tCode\n/b\t/a\t302\nhttps://example.org/x\t/größe\t301'],
  ['commas, and comments', `# old offers\n${clean}# the end\n#/c,/d,true`],
  ['commas and spaces', rows.replaceAll(',', ', ')],
  [
    'the form of vercel.json',
    JSON.stringify({
      redirects: [
        { source: '/a', destination: '/b', permanent: false },
        { source: '/größe', destination: 'https://example.org/x', statusCode: 301 },
        { source: '/c', destination: '/d', has: [{ type: 'cookie', key: 'a' }] },
      ],
    }),
  ],
])('a list with %s gives the same redirects', async (_, bytes) => {
  const { load } = await setUp();
  expect(await load(bytes)).toEqual(['/a /b false', '/größe https://example.org/x true']);
});

test('what a _redirects file can say and a redirect here cannot is reported by line', async () => {
  const { load, printed } = await setUp();
  const file = `/news/* /blog/:splat/ 301!
/a,b /c#d
/my page\t/mine
/store id=:id /shop 301
/sale /anz 302 Country=au,nz
/* /index.html 200
/gone 410
https://old.netlify.app/* https://example.org/:splat 301!
/our team /team
/ /start`;
  expect(await load(file)).toEqual([
    '/a,b /c#d true',
    '/my%20page /mine true',
    '/news/* /blog/* true',
    '/store?id=* /shop true',
  ]);
  expect(printed().match(/(?<=Warning: ).*/g)).toEqual(
    [
      /^Line 5.*depend on "Country=au,nz"/,
      /^Line 6.*200/,
      /^Line 7.*410/,
      /^Line 8.*all of old.netlify.app/,
      /^Line 9.*%20/,
      /^Line 10.*home page/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('of several hosts, the main one is read and the others are named', async () => {
  const { load, printed } = await setUp();
  const shop = 'https://shop.old.example/c,/d\n';
  const file = `${shop}https://old.example/a,http://www.old.example/b\n`;
  expect(await load(file)).toEqual(['/a /b true']);
  expect(printed()).toMatch(/another site.*--host[^]*Line 1.*another host, shop.old.example/);
  expect(await load(`${file}www.old.example/e,https://shop.old.example/f`)).toEqual([
    '/a /b true',
    '/e https://shop.old.example/f true',
  ]);
  expect(await load(file, '--host', 'shop.old.example')).toContain('/c /d true');
});

test("beside the site's own host, another is not taken for it", async () => {
  const { load } = await setUp();
  setEnv({ PUBLIC_SITE_URL: 'https://site.example' });
  const file = 'https://shop.site.example/c,/d\nhttps://site.example/a,/b';
  expect(await load(file)).toEqual(['/a /b true']);
});

test('no placeholder or pattern is stored as a path, and no path is taken for one', async () => {
  const { load, printed } = await setUp();
  const parts = String.raw`:slug :path*/x :id(\d+) x-:year {slug} {{slug}} <int:id> [slug] [...rest]
    %postname% %category%/x $slug $1 \1 {R:1} %{REQUEST_URI} **`.split(/\s+/);
  const regexes = String.raw`(a|b) [0-9]+ ([^/]+) \d+ .* .+ x\.html x$ (x)? (?<id>x) *.php x*`;
  const patterns = [
    ...[...parts, ...regexes.split(' ')].map((part, at) => `/from${at}/${part},/new`),
    ...parts.map((part, at) => `/to${at}/*,/new/${part}`),
    '/glued/*,/new$1',
    '/query/*,/new?id=:splat',
    '~/nginx,/new',
  ];
  const paths = ['/a_(b)', '/c++', '/copy[1].pdf', '/help:me', '/under-$5', '/~me', '/über%20uns'];
  const target = 'https://example.org/?a[b]=c#:~:text=d';
  const stored = await load([...patterns, ...paths.map((path) => `${path},${target}`)].join('\n'));
  expect(stored.map((line) => decodeURIComponent(line.split(' ')[0])).sort()).toEqual(
    paths.map(decodeURIComponent).sort(),
  );
  expect(printed()).toContain(`${patterns.length} rows left out`);
});

test.each([
  'Redirect /a /b',
  '# Moved\nredirect permanent /a /b',
  'RedirectMatch 301 ^/a$ /b',
  'RewriteRule ^a$ /b [R=301]',
  'location = /a {\n  return 301 /b;\n}',
  '[[redirects]]\nfrom = "/a"\nto = "/b"',
])("a web server's rules are refused as that: %j", async (text) => {
  await expect((await setUp()).load(text)).rejects.toThrow("web server's rules");
});

test('it says what it adds, and names a redirect that a page would hide', async () => {
  const { client, load, printed } = await setUp();
  const page = { _id: 'a', _type: routedTypes[0], slug: { current: 'a' } };
  await client.create(page);
  await load(`${pathOf(page)},/b\n/c,/d`, '--dry-run');
  expect(printed()).toMatch(/a is a published page.*\n.*adds 2 documents.* 3 of the 10,000/);
  await load('/c,/d');
  await load('/c,/e', '--replace');
  expect(printed()).toMatch(/adds 1 document,[^]*adds 0 documents/);
});

test('a table with spaces in its cells is not taken for a _redirects file', async () => {
  const { load } = await setUp();
  expect(await load('old.html,new.html,301 Moved')).toEqual(['/old.html /new.html true']);
});

test.each([
  [
    'a table',
    '/news/*,/blog/*\n/item.php?id=7,/seven\n/store?id=*,/shop/*\n/?s=*,/search?q=*\n/Item.php/?id=7,/again',
  ],
  [
    '_redirects',
    '/news/* /blog/:splat\n/item.php id=7 /seven\n/store id=:id /shop/:id 301\n/ s=:word /search?q=:word',
  ],
  [
    'regular expressions',
    'source,target,regex\n^/news/(.*)$,/blog/$1,1\n^/item\\.php\\?id=7$,/seven,1\n/store?id=*,/shop/*,0\n/?s=*,/search?q=*,0',
  ],
  ...['*', '+', '(.*)'].map((rest) => [
    `vercel.json with :rest${rest}`,
    JSON.stringify({
      redirects: [
        {
          source: `/news/:rest${rest}`,
          destination: rest === '(.*)' ? '/blog/:rest' : `/blog/:rest${rest}`,
        },
        {
          source: '/item.php',
          destination: '/seven',
          has: [{ type: 'query', key: 'id', value: '7' }],
        },
        { source: '/store', destination: '/shop/:id', has: [{ type: 'query', key: 'id' }] },
        {
          source: '/',
          destination: '/search?q=:word',
          has: [{ type: 'query', key: 's', value: '(?<word>.*)' }],
        },
        { source: '/x', destination: '/y', has: [{ type: 'query', key: 'id', value: '(1|2)' }] },
        { source: '/z/:rest*', destination: '/y/:other*' },
      ],
    }),
  ]),
])('folders and queries are read from %s', async (_, bytes) => {
  const { load } = await setUp();
  expect(await load(bytes)).toEqual([
    '/?s=* /search?q=* true',
    '/item.php?id=7 /seven true',
    '/news/* /blog/* true',
    '/store?id=* /shop/* true',
  ]);
});

test('a name that Vercel would not pass on is named once, and the order of a query is no difference', async () => {
  const { load, printed } = await setUp();
  expect(await load('/a?x=1&y=2,/b\n/a?y=2&x=1,/c\n/a?x=2,/d')).toEqual([
    '/a?x=1&y=2 /b true',
    '/a?x=2 /d true',
  ]);
  expect(printed().match(/On Vercel.*/g)).toEqual([
    expect.stringContaining('"x" to extraRedirectParams'),
  ]);
});
