import * as fc from 'fast-check';
import { evaluate, parse } from 'groq-js';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  allRedirectsQuery,
  closesLoop,
  followRedirects,
  fromProblem,
  indexRedirects,
  parseAddress,
  queryFor,
  redirectsFrom,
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
  const end = await followRedirects(path, { ...source, find: (by) => run(queryFor(by), by) });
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
      const { origin, pathname } = new URL(to, siteUrl);
      expect(`${origin}${pathname}/`.slice(0, start.length)).toBe(start);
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
  ['/?s=*', '/?s=*', true],
  ['/b/x?id=1', '/c/x?id=1', true],
  ['/a?id=1', '/a', false],
])('whether %s to %s closes a loop', async (from, to, isLoop) => {
  const run = queryOn([['/c/*', '/b/*']]);
  const find = (params) => run(queryFor(params), params);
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

test.each([
  ['/?p=7', '/blog/seven'],
  ['/?utm_source=x&p=7&a=b+c', '/blog/seven?utm_source=x&a=b+c'],
  ['/?p=70', undefined],
  ['/other?p=7', undefined],
  ['/%3Fp=7', undefined],
  ['/?s=pear+%26+plum', '/search?q=pear%20%26%20plum'],
  ['/?s=', '/search?q='],
  ['/?s=contact', '/contact'],
  ['/?feed=rss2', '/rss.xml'],
  ['/?page_id=2', '/'],
  ['/Item.PHP?id=7', '/seven'],
  ['/item.php?lang=de&id=7', '/de/sieben'],
  ['/item.php?id=8', '/items/8'],
  ['/item.php?id=..', '/items'],
  ['/item.php?id=//evil.example?a', '/items/%2F%2Fevil.example%3Fa'],
  ['/item.php?x=1', '/shop?x=1'],
  ['/list?cat=gr%C3%BCne+%C3%84pfel', '/apples'],
  ['/list?cat=GR%C3%9CNE%20%C3%A4pfel', '/apples'],
  ['/map?x=1&y=2', '/atlas?y=2&left=1'],
  ['/map?x=1', undefined],
  ['/live?print', '/printed'],
  ['/short', '/blog/seven'],
  ['/flyer?ref=1', '/offers?from=sale&utm_source=print&ref=1#prices'],
  ['/ping?id=1', 'loop'],
])('with queries, %s leads to %s', async (address, to) => {
  const redirects = [
    ['/?p=7', '/blog/seven'],
    ['/?s=*', '/search?q=*'],
    ['/?s=contact', '/contact'],
    ['/?feed=*', '/rss.xml'],
    ['https://example.com/?page_id=2 ', '/'],
    ['/item.php', '/shop'],
    ['/item.php?id=*', '/items/*'],
    ['item.php?id=7', '/seven'],
    ['/item.php?id=7&lang=de', '/de/sieben'],
    ['/list/?cat=grüne Äpfel', '/apples'],
    ['/map?x=*&y=*', '/atlas?y=*&left=*'],
    ['/live?print', '/printed'],
    ['/short', '/?p=7'],
    ['/flyer', '/sale?utm_source=print#prices'],
    ['/sale', '/offers?from=sale'],
    ['/ping?id=1', '/ping?id=2'],
    ['/ping?id=2', '/ping?id=1'],
  ];
  expect(await arrival(address, redirects, ['/', '/live'])).toBe(to);
  expect(
    redirects.flatMap(
      ([from, to]) => fromProblem(from, siteUrl) ?? toProblem({ from, to }, siteUrl) ?? [],
    ),
  ).toEqual([]);
});

test('a collapsed chain ends where a browser that follows each redirect would', async () => {
  const [path, query] = [
    fc.constantFrom('/a', '/b', '/c', '/d'),
    fc.constantFrom('', '', '?x=1', '?y=2', '?x=1&y=2'),
  ];
  const address = fc.tuple(path, query).map((parts) => parts.join(''));
  const target = fc
    .tuple(address, fc.constantFrom('', '#one', '#two'))
    .map((parts) => parts.join(''));
  const all = fc.uniqueArray(fc.tuple(address, target), {
    maxLength: 4,
    selector: ([from]) => from,
  });
  const urlOf = (text) => new URL(text, siteUrl);

  function hop(url, redirects) {
    const [from, to] =
      redirects
        .map((pair) => pair.map(urlOf))
        .filter(([from]) => from.pathname === url.pathname)
        .filter(([from]) => [...from.searchParams].every((pair) => url.searchParams.has(...pair)))
        .sort(([a], [b]) => b.searchParams.size - a.searchParams.size)[0] ?? [];
    for (const pair of to ? url.searchParams : []) {
      if (!from.searchParams.has(pair[0])) to.searchParams.append(...pair);
    }
    return to && Object.assign(to, { hash: to.hash || url.hash });
  }
  await fc.assert(
    fc.asyncProperty(address, all, async (first, redirects) => {
      const end = await follow(first, redirects);
      fc.pre(end !== 'loop');
      let url = urlOf(first);
      for (let next; (next = hop(url, redirects));) url = next;
      expect(urlOf(end?.to ?? first).href).toBe(url.href);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['/', /Use a path/],
  ['/?p=7#top', /no #/],
  ['/news/*?id=7', /folder cannot have a query/],
  ['/?p=7*', /whole value/],
  ['/?=7', /needs a name/],
  ['/a//b?id=7', /Write this as \/a\/b\?id=7/],
])('the old URL %s is refused', (from, reason) => {
  expect(fromProblem(from, siteUrl)).toMatch(reason);
});

test('where the site may be on Vercel, a query needs a listed name', () => {
  onTestFinished(() => void vi.unstubAllGlobals());
  const problem = (query, extra?) => fromProblem(`/shop.php?${query}`, siteUrl, extra);
  expect(problem('item=7')).toBeUndefined();
  // A Studio that is deployed alone, and then one in each of the two builds.
  vi.stubGlobal('document', {});
  expect(problem('item=7')).toMatch(/On Vercel.*"item" to extraRedirectParams/);
  vi.stubGlobal('SERVES_ANY_QUERY', true);
  expect(problem('item=7')).toBeUndefined();
  vi.stubGlobal('SERVES_ANY_QUERY', false);
  expect(problem('item=7')).toMatch(/On Vercel/);
  expect([problem('item=7', ['item']), problem('item=7&id=1')]).toEqual([undefined, undefined]);
});
