import {
  defaultLocale,
  documentAt,
  localeIds,
  localePath,
  pathOf,
  routedTypes,
  routes,
  slugify,
  slugProblem,
} from '@repo/schema';
import { expect, test } from 'vitest';

const withBase = routedTypes.filter((type) => routes[type].base);

test.each(routedTypes)('%s has a path in each language, and by default in the first', (type) => {
  expect(documentAt(pathOf({ _type: type, slug: { current: 'a' } })!)).toEqual({
    type,
    slug: 'a',
    locale: defaultLocale,
  });
  for (const locale of localeIds) {
    // A translated document follows its own language, and a shared one the reader's.
    const path = routes[type].translated
      ? pathOf({ _type: type, slug: 'a', language: locale })
      : pathOf({ _type: type, slug: 'a' }, locale);
    const base = routes[type].bases?.[locale] ?? routes[type].base;
    expect(path).toBe(`${locale === defaultLocale ? '' : `/${locale}`}${encodeURI(base)}/a`);
  }
});

test.each(localeIds)('the home page in %s is at the root of that language', (language) => {
  expect(pathOf({ _type: 'page', language, isHome: true })).toBe(localePath(language));
});

test.each([
  null,
  { _type: 'page' },
  { _type: 'page', slug: {} },
  { _type: 'page', slug: 7 },
  { _type: 'page', slug: '..' },
  { _type: 'page', slug: 'a.md' },
  { _type: 'page', slug: '\ud800' },
  { _type: 'page', slug: 'a', language: 'xx' },
  { _type: 'page', slug: 'studio' },
  { _type: 'constructor', slug: 'a' },
])('%j has no path', (document) => {
  expect(pathOf(document)).toBeUndefined();
});

test.each(['über', '日本語', 'a/b', 'a?b#c', '100%', 'a+b&c', "it's"])(
  'the slug %s survives its URL',
  (slug) => {
    for (const type of routedTypes) {
      for (const locale of localeIds) {
        const path = pathOf({ _type: type, slug, language: locale }, locale)!;
        expect(new URL(path, 'http://a').pathname).toBe(path);
        expect(documentAt(path)).toEqual({ type, slug, locale });
      }
    }
  },
);

test('a page cannot take a locale or a route as its slug, but a type with a base can', () => {
  for (const slug of ['studio', 'api', 'search', ...localeIds]) {
    expect(slugProblem('page', slug)).toContain(`/${slug}`);
    for (const type of withBase) expect(slugProblem(type, slug)).toBeUndefined();
  }
});

test('slugify keeps letters of every script', () => {
  expect(slugify(" What's new? Größe & 日本語 🎉 ")).toBe('whats-new-größe-日本語');
  expect(slugify('word '.repeat(50))).toHaveLength(96);
});

test('a nested slug is a path, and its address from before it could be one still names it', () => {
  expect(pathOf({ _type: 'page', slug: 'a b/c?' })).toBe('/a%20b/c%3F');
  for (const _type of withBase.filter((type) => !routes[type].nested)) {
    expect(pathOf({ _type, slug: 'a/b' })).toMatch(/\/a%2Fb$/);
  }
  for (const path of ['/a/b', '/a%2Fb']) {
    expect(documentAt(path)).toMatchObject({ type: 'page', slug: 'a/b' });
  }
});

test.each([
  '/evil.example',
  'a/',
  'a//b',
  'a/../b',
  './a',
  'a/b.md',
  ...withBase.map((type) => pathOf({ _type: type, slug: 'a' })!.slice(1)),
  'api/a',
  `${defaultLocale}/a`,
])('a page cannot have the slug %s', (slug) => {
  expect(slugProblem('page', slug)).toBeTypeOf('string');
  expect(pathOf({ _type: 'page', slug })).toBeUndefined();
});
