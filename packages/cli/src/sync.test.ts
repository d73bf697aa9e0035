import { rootDir } from '@repo/core/node';
import { pathOf } from '@repo/site';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run as importContent } from './import.ts';
import { run as query } from './query.ts';
import { run } from './sync.ts';
import { ask } from './terminal.ts';
import { standInProject } from './test-project.ts';
import { sandbox } from './test-setup.ts';
import { run as validate } from './validate.ts';

vi.mock('./terminal.ts', async (original) => ({ ...(await original()), ask: vi.fn() }));

const slug = (current) => ({ _type: 'slug', current });
const ref = (_ref) => ({ _type: 'reference', _ref });
const picture = (name) => readFileSync(new URL(`sample/images/logo-${name}.webp`, import.meta.url));
const posts = (count) =>
  Array.from({ length: count }, (_, n) => ({
    _id: `p${n}`,
    title: `Post ${n}`,
    slug: `post-${n}`,
  }));
const path = (current) => pathOf({ _type: 'post', slug: current });

async function setUp() {
  const { path, printed } = sandbox();
  const project = await standInProject(path('lake'));
  const { client } = project;
  const requests = [];
  project.fault = (url) => void requests.push(decodeURIComponent(url));
  await client.create({ _id: 'a1', _type: 'author', name: 'Core Team', slug: slug('core') });
  await client.create({ _id: 'c1', _type: 'category', title: 'Liège', slug: slug('liege') });
  await client.create({ _id: 'c2', _type: 'category', title: 'Namur', slug: slug('namur') });
  function file(feed) {
    writeFileSync(
      path('feed'),
      Array.isArray(feed) ? feed.map((row) => JSON.stringify(row)).join('\n') : feed,
    );
    return path('feed');
  }
  const outcome = async (running) =>
    `${await running.then(
      () => 'OK',
      (error) => `FAILED ${error.message}`,
    )}\n${printed()}`;
  const sync = (feed, ...flags) => outcome(run([file(feed), '--type', 'post', ...flags]));
  const live = () => client.fetch('*[_type == "post"]._id', {}, { perspective: 'published' });
  const all = async () => (await client.fetch('*')).map(({ _rev, _updatedAt, ...doc }) => doc);
  const undo = (output) => importContent([/import "(.+?)" --replace/.exec(output)[1], '--replace']);
  return { client, project, requests, file, outcome, sync, live, all, undo, at: path };
}

test('a CSV becomes typed documents, each image is fetched once, and a second run writes nothing', async () => {
  const { client, requests, sync, at } = await setUp();
  const hits = [];
  const server = createServer(({ url }, response) => {
    hits.push(url);
    response.writeHead(url === '/gone.webp' ? 404 : 200).end(picture('lake'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const host = `http://127.0.0.1:${server.address().port}`;
  writeFileSync(at('local photo.webp'), picture('cache'));
  const feed = `Export of today;;
ID;Title;Main image;mainImage.alt;Author;Categories;Published at;seo.noIndex;Body;Stock
1;Maisön;${host}/a.webp;Front;Core Team;liege|Namur;25.03.2023 14:30 UTC;oui;"<h1>Hi</h1>
<p>A <a href=""https://example.org"">link</a></p>";4
2;Maison;${host}/a.webp;;core;;;;**Bold** and plain;
3;Local;local photo.webp;;a1;;;;;
4;No image;${host}/gone.webp;;;;;;;
5;Vague;;;Nobody;;04/03/2023;maybe;;
6;;;;;;;;;
`;
  const output = await sync(feed);
  expect(output).toContain('3 created, 0 updated, 0 unchanged, 0 unpublished, 3 rejected');
  for (const line of [
    /Line 7 \(4\): mainImage: .*gone.webp: The server answered 404/,
    /Line 8 \(5\): author: "Nobody" is not/,
    /Line 8 \(5\): publishedAt: .* is ambiguous/,
    /Line 8 \(5\): seo.noIndex: "maybe"/,
    /Line 9 \(6\): title: Required/,
    /left out: Stock/,
  ]) {
    expect(output).toMatch(line);
  }
  const [one, two] = await client.getDocuments(['1', '2']);
  expect(one).toMatchObject({
    slug: slug('maison'),
    mainImage: { _type: 'figure', alt: 'Front', asset: two.mainImage.asset },
    author: ref('a1'),
    categories: ['c1', 'c2'].map((id) => ({ ...ref(id), _key: expect.any(String) })),
    publishedAt: '2023-03-25T14:30:00.000Z',
    seo: { noIndex: true },
    body: [{ style: 'h2' }, { markDefs: [{ _type: 'link', href: 'https://example.org' }] }],
  });
  expect(two.slug.current).toBe('maison-2');
  expect(two.body[0].children[0]).toMatchObject({ text: 'Bold', marks: ['strong'] });
  expect(requests.filter((url) => url.includes('/assets/'))).toHaveLength(2);

  await client.patch('1').set({ 'mainImage.caption': 'By an editor', excerpt: 'Too' }).commit();
  requests.length = 0;
  expect(await sync(feed.replace(/^4;[^]*/m, ''))).toMatch(/^OK[^]*3 unchanged/);
  expect(requests.filter((url) => !url.includes('/query/') || url.includes('$slug'))).toEqual([]);
  expect(hits.sort()).toEqual(['/a.webp', '/gone.webp']);

  await sync(feed.replace('Front;Core Team', 'Back;'));
  const changed = await client.getDocument('1');
  expect(changed).toMatchObject({
    excerpt: 'Too',
    mainImage: { alt: 'Back', caption: 'By an editor' },
  });
  expect(changed.author).toBeUndefined();
});

test("a new slug leaves a redirect, an editor's draft and schedule stay, and one undo takes it back", async () => {
  const { client, sync, all, undo } = await setUp();
  const rows = posts(4);
  await sync(rows);
  const draft = await client.create({
    ...(await client.getDocument('p0')),
    _id: 'drafts.p0',
    title: 'Mine',
  });
  const schedule = await client.create({
    _id: 'schedule.p0',
    _type: 'schedule',
    document: 'p0',
    publishAt: '2099-01-01T00:00:00Z',
  });
  await client.create({ _type: 'redirect', from: path('moved'), to: path('post-0') });
  const before = await all();

  const next = [
    { ...rows[0], slug: 'moved' },
    { ...rows[1], slug: 'post-2' },
    { ...rows[2], slug: 'post-1' },
    { ...rows[3], _id: 'relisted' },
  ];
  expect(await sync(next, '--unpublish-missing', '--dry-run')).toContain(
    '1 created, 3 updated, 0 unchanged, 1 unpublished',
  );
  expect(await all()).toEqual(before);
  const output = await sync(next, '--unpublish-missing');
  expect(output).toMatch(/^OK[^]*draft stays as it is.*: p0/);
  expect(await client.getDocuments([draft._id, schedule._id])).toEqual([draft, schedule]);
  expect(await client.getDocument('p0')).toMatchObject({ title: 'Post 0', slug: slug('moved') });
  expect(await client.fetch('*[_type == "redirect"]{ from, to }')).toEqual([
    { from: path('post-0'), to: path('moved') },
  ]);
  await undo(output);
  expect(await all()).toEqual(before);
});

test('what leaves the feed is unpublished whatever links to it, and returns as it was', async () => {
  const { client, sync, live, outcome } = await setUp();
  await client.create({ _id: 'hand', _type: 'post', title: 'By hand', slug: slug('hand') });
  await sync([...posts(4), { _id: 'hand', title: 'Touched' }]);
  await sync([{ _id: 'other', title: 'Other' }], '--feed', 'second');
  await client.patch('p3').set({ excerpt: 'By an editor' }).commit();
  await client.create({ ...(await client.getDocument('p0')), _id: 'copy', slug: slug('copy') });
  await client.create({
    _id: 'settings-en',
    _type: 'settings',
    navigation: [{ _key: 'k', _type: 'link', label: 'See', reference: ref('p3') }],
  });
  const link = () => client.fetch('*[_id == "settings-en"][0].navigation[0].reference');

  const [first, ...rest] = posts(3);
  expect(await sync([...posts(3), { title: 'No id' }], '--unpublish-missing')).toMatch(
    /Line 4: _id: Required[^]*0 unpublished/,
  );
  expect(await sync([{ ...first, title: '' }, ...rest], '--unpublish-missing')).toContain(
    '1 unpublished, 1 rejected',
  );
  expect(await live()).toEqual(['copy', 'hand', 'other', 'p0', 'p1', 'p2']);
  expect(await link()).toMatchObject({ _weak: true });
  expect(await outcome(validate(['--type', 'settings']))).toMatch(/^OK/);

  await client.action({
    actionType: 'sanity.action.document.unpublish',
    draftId: 'drafts.p1',
    publishedId: 'p1',
  });
  expect(await sync(posts(4), '--unpublish-missing')).toMatch(/left so: p1[^]*1 created/);
  expect(await client.getDocument('p3')).toMatchObject({ excerpt: 'By an editor' });
  expect(await link()).toEqual(ref('p3'));
  expect(await client.fetch('*[_id in path("*.p3") || _id in path("*.p1")]._id')).toEqual([
    'drafts.p1',
  ]);
});

test('only a person can confirm a feed that is empty or much shorter', async () => {
  const { sync, live, all } = await setUp();
  await sync(posts(10));
  const before = await all();
  const invalid = posts(10).map(({ _id }) => ({ _id: `new-${_id}` }));
  for (const feed of ['', '[]', '_id,title\n', '{"items":[]}', posts(4), invalid]) {
    vi.mocked(ask).mockResolvedValue('y');
    expect(await sync(feed, '--unpublish-missing', '--yes')).toMatch(
      /^FAILED.*(empty|much shorter)/,
    );
    vi.mocked(ask).mockResolvedValue(undefined);
    expect(await sync(feed, '--unpublish-missing')).toMatch(/^FAILED.*(empty|much shorter)/);
  }
  expect(await sync('')).toMatch(/^FAILED.*empty/);
  expect(await sync(posts(1))).toMatch(/^OK/);
  expect(await all()).toEqual(before);
  vi.mocked(ask).mockResolvedValueOnce('y');
  await sync(posts(4), '--unpublish-missing');
  expect(await live()).toHaveLength(4);
});

test('rows that collide are rejected, and rows may refer to each other across transactions', async () => {
  const { client, sync } = await setUp();
  const rows = posts(102).map((row, n) => ({
    ...row,
    body: [
      {
        _type: 'block',
        markDefs: [{ _key: 'l', _type: 'internalLink', reference: `post-${101 - n}` }],
        children: [{ _type: 'span', text: ' ', marks: ['l'] }],
      },
    ],
  }));
  const bad = [
    { _id: 'p0' },
    { _id: 'a1', title: 'A' },
    { _id: 'twin', title: 'T', slug: 'post-50' },
    { _id: 'a.b' },
  ];
  const output = await sync([
    ...rows.slice(0, 50),
    { ...rows[50], body: null },
    { ...rows[51], body: null },
    ...rows.slice(52),
    ...bad,
  ]);
  expect(output).toMatch(
    /103 \(p0\): _id: Line 1 has[^]*another type[^]*slug: .* in use by p50[^]*106: _id[^]*102 created/,
  );
  expect(await client.fetch('*[_id in ["p0", "p101"]].body[0].markDefs[0].reference')).toEqual([
    ref('p101'),
    ref('p0'),
  ]);
});

test('an edit that is published during the sync stays', async () => {
  const { client, project, sync } = await setUp();
  await sync(posts(2));
  project.fault = async (url) => {
    if (!url.includes('/mutate/')) return;
    project.fault = undefined;
    await client.patch('p0').set({ excerpt: 'Meanwhile' }).commit();
  };
  expect(await sync([{ _id: 'p0', title: 'New' }])).toMatch(/^OK/);
  expect(await client.getDocument('p0')).toMatchObject({ title: 'New', excerpt: 'Meanwhile' });
});

test("validate runs the schema's own rules on the dataset and on a file, and query prints JSON", async () => {
  const { client, outcome, file } = await setUp();
  await client.create({ _id: 'drafts.begun', _type: 'post' });
  expect(await outcome(validate([]))).toMatch(/^OK[^]*Warning: drafts.begun: title: Required/);
  // A rule of a whole object, which the library's public function would call a warning.
  await client.create({
    _id: 'settings-en',
    _type: 'settings',
    navigation: [{ _key: 'k', _type: 'link', label: 'Nowhere' }],
  });
  expect(await outcome(validate([]))).toMatch(
    /^FAILED[^]*\nsettings-en: navigation\[0\]: Choose a document/,
  );

  const post = { _type: 'post', title: 'T' };
  const output = await outcome(
    validate([
      file([
        { ...post, _id: 'x', slug: slug('same'), author: ref('a1'), colour: 'red' },
        { ...post, _id: 'y', slug: slug('same') },
        { ...post, _id: 'z', slug: slug('Not Tidy'), author: ref('nobody') },
        { _type: 'nothing' },
      ]),
    ]),
  );
  for (const line of [
    '3 not valid',
    'Warning: Line 1 (x): colour',
    'Line 2 (y): slug',
    'Line 3 (z): slug: Use up to',
    'Line 3 (z): author',
    'Line 4: _type',
  ]) {
    expect(output).toContain(line);
  }
  expect(await outcome(validate([file('_id,title\na,A\nb,'), '--type', 'post']))).toContain(
    'Line 3 (b): title: Required',
  );

  const json = async (...args) => JSON.parse((await outcome(query(args))).slice(3));
  expect(await json('*[_type == $type]._id', '--param', 'type=post')).toEqual([]);
  expect(await json('*[_type == "post"]._id', '--perspective', 'raw')).toEqual(['drafts.begun']);
  expect(await outcome(query(['*[']))).toMatch(/^FAILED/);
});

test("a user's script gets the client, the schema, validation and sync, and ends by itself", async () => {
  sandbox();
  const script = `import { withContent } from '@repo/cli/script';
    await withContent(async ({ client, schema, validate, sync }) => {
      const problems = await validate({ _type: 'category', slug: { _type: 'slug', current: 'x' } });
      await sync([{ _id: 'new', title: 'New' }], { type: 'category' });
      console.log(JSON.stringify([schema.category.type, problems, await client.fetch('*[_id == "new"].slug.current')]));
    });`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', script], { cwd: rootDir });
  expect(JSON.parse(stdout.trim().split('\n').at(-1))).toMatchObject([
    'document',
    [{ field: 'title', level: 'error' }],
    ['new'],
  ]);
});
