import { describe, expect, test } from 'vitest';
import { withLocales, withSegments, withSpellings } from '../route-ids.ts';
import { createPaths } from './paths.ts';
import { slugFrom } from './slugify.ts';

const dated = ':date.year/:date.month/:date.day/:slug';
const site = (post) =>
  createPaths(
    {
      page: { base: '', translated: true, nested: true },
      house: { base: '/biens', bases: { de: '/häuser' }, pattern: ':town/:slug', translated: true },
      post: { base: '/blog', translated: true, ...post },
      topic: { base: '/blog/topic', pattern: 'in/:area/:slug', translated: false },
    },
    [{ id: 'fr' }, { id: 'de' }],
    ['api'],
    [
      ...[
        '(/.*)?',
        '/studio(/.*)?',
        '/account/[^/]+?',
        '/blog',
        '/blog/[^/]+',
        '/blog/topic/[^/]+',
      ],
      ...['/biens', '/biens/[^/]+', '/biens/[^/]+/visit', '/biens/map', '/biens/new/[^/]+?'],
    ],
    'America/New_York',
  );

describe('under a base', () => {
  const { pathOf, routePathOf, documentAt } = site({ pattern: dated });

  test.each([
    [{ town: { slug: 'liege' } }, '/biens/liege/x'],
    [{ town: { slug: { current: 'liège' } } }, '/biens/li%C3%A8ge/x'],
    [{ town: { current: 'a/b' } }, '/biens/a-b/x'],
    [{ town: [{ slug: 'spa' }, { slug: 'huy' }] }, '/biens/spa/x'],
    [{ town: 'La Roche-en-Ardenne\u200b\u200c' }, '/biens/la-roche-en-ardenne/x'],
    [{ town: 4000 }, '/biens/4000/x'],
    [{ town: 'Köln', language: 'de' }, '/de/h%C3%A4user/koeln/x'],
    [{ town: 'Ignored', _segments: { town: { current: 'spa' } } }, '/biens/spa/x'],
    // It lacks the segment, or another route has that URL.
    ...[undefined, null, '', '..', true, {}, [], { _ref: 'a' }, 'new'].map((town) => [
      { town },
      '/biens/x',
    ]),
  ])('a house with %j is at %s', (fields, path) => {
    const locale = fields.language ?? 'fr';
    expect(pathOf({ _type: 'house', slug: 'x', ...fields })).toBe(path);
    expect(routePathOf(path)).toBe(locale === 'de' ? '/de/biens/x' : '/biens/x');
    expect(documentAt(path)).toEqual({ type: 'house', slug: 'x', locale });
  });

  test.each([
    ['2026-06-01T03:59:00Z', '/blog/2026/05/31/x'],
    ['2026-06-01T04:00:00Z', '/blog/2026/06/01/x'],
    ['2026-01-01', '/blog/2026/01/01/x'],
    ...['soon', '2026-13-45', '31/12/2026', 7].map((date) => [date, '/blog/x']),
  ])('a post of %s is at %s', (date, path) => {
    expect(pathOf({ _type: 'post', slug: 'x', date })).toBe(path);
  });

  test('a shared document has the same segments in each language', () => {
    const topic = { _type: 'topic', slug: 'x', area: 'Büro' };
    expect(pathOf(topic, 'de')).toBe(`/de${pathOf(topic)}`);
    expect(documentAt('/blog/topic/in/buro/x')?.type).toBe('topic');
  });

  test("a slug that a route below the document's has is still found", () => {
    expect(pathOf({ _type: 'house', slug: 'visit', town: 'Spa' })).toBe('/biens/visit');
  });

  test('the routes below a document, and its later pages, come along', () => {
    expect(routePathOf('/biens/spa/x/visit')).toBe('/biens/x/visit');
    expect(routePathOf('/blog/topic/in/a/x/page/2')).toBe('/blog/topic/x/page/2');
  });

  test.each([
    ...['/biens', '/biens/page/2', '/biens/x/visit', '/biens/new/x', '/biens/spa/map'],
    ...['/biens/spa/feed.xml', '/blog/a/b/c/x', '/blog/2026/05/01/page/2', '/blog/topic/x/page/2'],
    ...['/', '/de', '/%', '//biens/a/b'],
  ])('%s is left to the other routes', (path) => expect(routePathOf(path)).toBe(path));
});

describe('with no base', () => {
  const { pathOf, routePathOf, documentAt, folderOf } = site({ base: '', pattern: ':area/:slug' });
  const post = (area) => pathOf({ _type: 'post', slug: 'x', area });

  test('its folder is the one that no row has, and holds what lacks a segment', () => {
    expect(folderOf('post')).toBe('/blog');
    expect(post('News')).toBe('/news/x');
    for (const area of ['', 'de', 'fr', 'api', 'studio', 'biens', 'account'])
      expect(post(area)).toBe('/blog/x');
  });

  test('a page may be there too, so the server is asked, and only then', async () => {
    expect(documentAt('/news/x')).toMatchObject({ type: 'page', slug: 'news/x' });
    expect(documentAt('/news/x', 'post')).toMatchObject({ slug: 'x' });
    const ask = async (url) => new Response(String(url === '/de/news/x.route.txt'));
    expect(await routePathOf('/de/news/x/', ask)).toBe('/de/blog/x/');
    expect(await routePathOf('/about/team', ask)).toBe('/about/team');
    expect(await routePathOf('/news/x', () => Promise.reject(new Error()))).toBe('/news/x');
    for (const path of ['/about', '/a/b/c', '/account/x'])
      expect(routePathOf(path, ask)).toBe(path);
    expect(routePathOf('/biens/spa/x', ask)).toBe('/biens/x');
  });
});

test('a cache finds the same route as `reroute`', () => {
  const id = '/[[locale=locale]]/biens/[slug]';
  const own = withLocales(id, /^(?:\/([^/]+))?\/biens\/([^/]+?)\/?$/, ['de']);
  const pattern = withSpellings(id, withSegments(id, own, '/biens', 1), () => ['/de/haus']);
  const paths = ['/biens/x', '/biens/a/x', '/de/haus/a/x', '/biens/page/2', '/biens/a/b/x'];
  expect(paths.map((path) => pattern.test(path))).toEqual([true, true, true, false, false]);
  expect(withSegments(id, own, '/blog', 1)).toBe(own);
});

test.each([
  ["Maison d'hôtes à Liège", 'fr', 'maison-dhotes-a-liege'],
  ['Maison d’hôtes à Liège'.normalize('NFD'), undefined, 'maison-dhotes-a-liege'],
  ['Über Größe, Ärger & Café', 'de', 'ueber-groesse-aerger-cafe'],
  ['Müller', 'de-CH', 'mueller'],
  ['Pingüino, año', 'es', 'pinguino-ano'],
  ['Œuvre à Łódź, İzmir, Tromsø', 'en', 'oeuvre-a-lodz-izmir-tromso'],
  ['Йошкар-Ола ガイド Ελλάδα हिन्दी 한국', 'de', 'йошкар-ола-ガイド-ελλάδα-हिन्दी-한국'],
])('the slug of "%s" in %s is %s', (text, language, slug) => {
  expect(slugFrom(text, language)).toBe(slug);
});
