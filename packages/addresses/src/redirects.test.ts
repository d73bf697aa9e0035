import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { followRedirects, fromProblem, parseAddress, redirectsFrom } from './redirects.ts';

const siteUrl = 'https://example.com';

function follow(path, redirects, live = []) {
  const dataset = redirects.map(([from, to, permanent]) => ({
    _type: 'redirect',
    from,
    to,
    permanent,
  }));
  return followRedirects(path, {
    siteUrl,
    find: async (params) =>
      (await evaluate(parse(`*[${redirectsFrom}][0]`), { dataset, params })).get(),
    isLive: async (path) => live.includes(path),
  });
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
