import { expect, test } from 'vitest';
import { createPaths } from './paths.ts';

const { pathOf, localePath, routePathOf, documentAt, slugProblem, isFixedPath } = createPaths(
  {
    page: { base: '', translated: true, nested: true },
    show: { base: '/shows', bases: { es: '/obras', ar: '/عروض' }, translated: true },
    genre: { base: '/shows/genre', bases: { ca: '/obres/gènere' }, translated: false },
  },
  [{ id: 'es' }, { id: 'ca' }, { id: 'ar' }],
  [],
  ['/shows', '/shows/[^/]+', '/shows/genre/[^/]+'],
);

test.each([
  ['show', 'es', '/obras/uno', '/shows/uno'],
  ['show', 'ca', '/ca/shows/uno', '/ca/shows/uno'],
  ['show', 'ar', `/ar/${encodeURI('عروض')}/uno`, '/ar/shows/uno'],
  ['genre', 'es', '/shows/genre/uno', '/shows/genre/uno'],
  ['genre', 'ca', '/ca/obres/g%C3%A8nere/uno', '/ca/shows/genre/uno'],
])('a %s in %s is at %s, which the route at %s takes', (type, locale, path, route) => {
  expect(pathOf({ _type: type, slug: 'uno', language: locale }, locale)).toBe(path);
  expect(routePathOf(path)).toBe(route);
  expect(documentAt(path)).toEqual({ type, slug: 'uno', locale });
});

test('a list moves with its later pages and its query, and nothing that only starts alike does', () => {
  const paths = ['/shows', '/shows/page/2', '/shows?a=/b', '/shows#x', '/showsx', '/a/shows', '/'];
  expect(paths.map((path) => localePath('es', path))).toEqual([
    ...['/obras', '/obras/page/2', '/obras?a=/b', '/obras#x'],
    ...['/showsx', '/a/shows', '/'],
  ]);
  expect([isFixedPath('/obras'), isFixedPath('/ca/obras')]).toEqual([true, false]);
  expect(routePathOf('/ca/obres/g%c3%a8nere/a%2Fb')).toBe('/ca/shows/genre/a%2Fb');
  for (const path of ['/', '/ca', '/ca/obras', '/%', '//obras'])
    expect(routePathOf(path)).toBe(path);
});

test('a base takes a page’s slug in its own language only', () => {
  expect(slugProblem('page', 'obras/mayores', 'es')).toContain('already uses');
  expect(pathOf({ _type: 'page', slug: 'obras' })).toBeUndefined();
  expect(pathOf({ _type: 'page', slug: 'obras', language: 'ca' })).toBe('/ca/obras');
  expect(documentAt('/ca/obras')).toEqual({ type: 'page', slug: 'obras', locale: 'ca' });
  expect(documentAt('/shows/uno')).toBeUndefined();
});
