import * as fc from 'fast-check';
import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import {
  allRedirectsQuery,
  closesLoop,
  followRedirects,
  fromProblem,
  indexRedirects,
  parseAddress,
  redirectsFrom,
  redirectsQuery,
  toProblem,
} from './index.ts';

const siteUrl = 'https://example.com';

function queryOn(redirects) {
  const dataset = redirects.map(([from, to, permanent], index) => ({
    _id: `r${index}`,
    _type: 'redirect',
    from,
    to,
    permanent,
  }));
  return async (query, params) => (await evaluate(parse(query), { dataset, params })).get();
}

/** Follows by the query and by the list, which have to agree. */
async function follow(path, redirects, live = []) {
  const run = queryOn(redirects);
  const inList = indexRedirects(await run(allRedirectsQuery));
  const source = {
    siteUrl,
    isLive: async (path) => live.includes(path),
    mayExist: (path) => path.endsWith('.pdf'),
  };
  const end = await followRedirects(path, { ...source, find: (by) => run(redirectsQuery, by) });
  expect(await followRedirects(path, { ...source, find: async (by) => inList(by) })).toEqual(end);
  return end;
}

async function arrival(...args) {
  const end = await follow(...args);
  return end?.to ? end.to + (end.ending ? ` and ${end.ending}` : '') : end;
}

test.each([
  '/alt/größe',
  '   /alt/größe  ',
  'alt/größe',
  '/alt/größe/',
  'https://example.com/alt/größe/',
  'http://example.com/alt/gr%C3%B6%C3%9Fe',
  'example.com/alt/gr%c3%b6%c3%9fe',
])('"%s" works as either end of a redirect', async (typed) => {
  const path = '/alt/gr%C3%B6%C3%9Fe';
  expect(await follow(path, [[typed, '/new']])).toEqual({ to: '/new', permanent: true });
  expect(await follow('/old', [['/old', typed]])).toEqual({ to: path, permanent: true });
});

test('a chain collapses, and is permanent only if every step is', async () => {
  const chain = [
    ['/a', '/b'],
    ['/b', '/c', false],
    ['/c', 'https://example.org/d?e'],
  ];
  expect(await follow('/a', chain)).toEqual({ to: 'https://example.org/d?e', permanent: false });
});

test('a chain of 20 is followed, and one of 21 is not', async () => {
  const chain = Array.from({ length: 21 }, (_, n) => [`/${n}`, `/${n + 1}`]);
  expect(await follow('/1', chain)).toMatchObject({ to: '/21' });
  expect(await follow('/0', chain)).toBe('loop');
});

test.each(['/old', ' old/ ', '/old\t', '\u00a0/old', 'https://Example.com/old', '/old//'])(
  'the Studio accepts %j as an old address only if it would redirect',
  async (typed) => {
    const works = await follow('/old', [[typed, '/new']]);
    expect(fromProblem(typed, siteUrl)).toBe(works ? undefined : 'Write this as /old.');
  },
);

test('a chain ends at a live page, and a loop is refused', async () => {
  const loop = [
    ['/a', '/b'],
    ['/b', 'a/'],
  ];
  expect(await follow('/a', loop, ['/b'])).toMatchObject({ to: '/b' });
  expect(await follow('/a', loop)).toBe('loop');
  expect(await follow('/a', [['/a', '/a?x']])).toBe('loop');
});

test('a target that is missing or not a web address is no redirect', async () => {
  for (const to of [undefined, ' ', 'javascript:alert(1)']) {
    expect(await follow('/a', [['/a', to]])).toBeUndefined();
  }
  expect(parseAddress('/.//example.org', siteUrl)).toBe('/example.org');
});

test('a source may give only the first redirect that matches `redirectsFrom`', async () => {
  const run = queryOn([['old/', '/new']]);
  const find = ({ spellings }) => run(`*[${redirectsFrom}][0]{ to, permanent }`, { spellings });
  const end = await followRedirects('/old', { siteUrl, find, isLive: async () => false });
  expect(end).toEqual({ to: '/new', permanent: true });
});

test.each([
  ['www.example.org/shop', 'https://www.example.org/shop'],
  ['example.org', 'https://example.org/'],
  ['www.example.md', 'https://www.example.md/'],
  ['Example.com/shop', '/shop'],
  ['about.html', '/about.html'],
  ['notes.md', '/notes.md'],
  ['index.php/about', '/index.php/about'],
  ['v1.2/docs', '/v1.2/docs'],
])('the target %s is %s', async (typed, to) => {
  expect(await arrival('/old', [['/old', typed]])).toBe(to);
});

test.each([
  ['/spring-sale', '/Spring-Sale'],
  [' /Spring-Sale/ ', '/spring-SALE'],
  ['/Über-Uns', '/%C3%BCber-uns'],
  ['/%c3%bcber', '/%C3%9CBER'],
  ['/über', '/u%CC%88ber'],
  ['/Default.ASPX', '/default.aspx'],
  ['https://example.com/News/*', '/NEWS/one'],
])('%j is found from %s', async (from, path) => {
  expect(await arrival(path, [[from, '/new']])).toBe('/new');
});

test('letter case decides only between redirects, and leads to a live page', async () => {
  const both = [
    ['/ab', '/one'],
    ['/AB', '/two'],
  ];
  expect([await arrival('/ab', both), await arrival('/AB', both)]).toEqual(['/one', '/two']);
  expect(await arrival('/Ab', both, ['/ab'])).toBe('/ab');
  expect(await arrival('/AB', both, ['/ab'])).toBe('/two');
  expect(await arrival('/Menu.PDF', [['/Menu.PDF', '/menu.pdf']])).toBe('/menu.pdf');
  expect(await arrival('/menu.pdf', [['/Menu.PDF', '/menu.pdf']])).toBeUndefined();
});

test.each([
  ['/news/one', '/blog/one'],
  ['/news', '/blog'],
  ['/news/a/Gr%C3%B6%C3%9Fe', '/blog/a/Gr%C3%B6%C3%9Fe'],
  ['/news/exact', '/special'],
  ['/news/exact.md', '/special and .md'],
  ['/news/exact/page/2', '/special and /page/2'],
  ['/news/page/2', '/blog/page/2'],
  ['/news/2020/one', '/archive'],
  ['/news/renamed', '/blog/new-name'],
  ['/news/renamed.md', '/blog/new-name and .md'],
  ['/newsletter', undefined],
  ['/shop/a/b', 'https://example.org/a/b?from=us#top'],
  ['/docs/anything', '/docs/start'],
  ['/docs/start', undefined],
  ['/docs/live.md', undefined],
  ['/to-live', '/news/live'],
  ['/to-file', '/news/menu.pdf'],
  ['/old/a', '/a'],
  ['/old', '/'],
])('with folders, %s leads to %s', async (path, to) => {
  const redirects = [
    ['/news/*', '/blog/*'],
    ['/news/exact', '/special'],
    ['/news/2020/*', '/archive'],
    ['/blog/renamed', '/blog/new-name'],
    ['/shop/*', 'example.org/*?from=us#top'],
    ['/docs/*', '/docs/start'],
    ['/docs/live', '/leftover'],
    ['/to-live', '/news/live'],
    ['/to-file', '/news/menu.pdf'],
    ['old/*', '/*'],
  ];
  expect(await arrival(path, redirects, ['/news/live', '/docs/live'])).toBe(to);
});

test("a visitor's part never leaves the folder's target", async () => {
  const signs = ['/', '//', '\\', '%2F', '%5C', '..', '%2e%2E', '.', '@', ':', '?', '#', '\t', '%'];
  const rest = fc.array(fc.constantFrom(...signs, 'evil.example', '$&', '*'), { maxLength: 8 });
  const folder = fc.constantFrom('', '/blog', 'https://example.org', 'https://example.org/shop');
  await fc.assert(
    fc.asyncProperty(rest, folder, async (parts, folder) => {
      const { to } = await follow(`/news/${parts.join('')}`, [['/news/*', `${folder}/*`]]);
      const start = new URL(`${folder}/`, siteUrl).href;
      expect(`${new URL(to, siteUrl)}/`.slice(0, start.length)).toBe(start);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['/a/*', '/a/b/*', true],
  ['/a/*', '/a/*', true],
  ['/b/*', '/c/*', true],
  ['/b/x', '/c/x', true],
  ['/a', 'a/', true],
  ['/a/*', '/a', false],
  ['/a/b/*', '/a/*', false],
  ['/About', '/about', false],
])('whether %s to %s closes a loop', async (from, to, isLoop) => {
  const run = queryOn([['/c/*', '/b/*']]);
  const find = (params) => run(redirectsQuery, params);
  expect(await closesLoop({ from, to }, { siteUrl, find })).toBe(isLoop);
});

test('a folder that leads into itself is a loop, also for a file', async () => {
  for (const path of ['/a/x', '/a/x.pdf']) {
    expect(await follow(path, [['/a/*', '/a/b/*']])).toBe('loop');
  }
});

test('a star is only ever a whole last segment', () => {
  for (const text of ['/news*', '/*/one', '/a/*.html', '/a/**']) {
    expect(fromProblem(text, siteUrl)).toMatch(/whole last part/);
    expect(toProblem({ from: '/a/*', to: text }, siteUrl)).toMatch(/whole last part/);
  }
  expect(toProblem({ from: '/a', to: '/b/*' }, siteUrl)).toMatch(/only if the old URL/);
  expect(fromProblem(`${'/a'.repeat(9)}/*`, siteUrl)).toMatch(/8 levels/);
  for (const text of ['/news/*', '/*', `${'/a'.repeat(8)}/*`]) {
    expect(
      fromProblem(text, siteUrl) ?? toProblem({ from: text, to: text }, siteUrl),
    ).toBeUndefined();
  }
});
