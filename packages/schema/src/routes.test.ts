import { expect, test } from 'vitest';
import {
  defaultLocale,
  documentAt,
  localeIds,
  localePath,
  pathOf,
  routedTypes,
  slugify,
  slugProblem,
} from './index.ts';

test('each type has its path, and a document with no language is in the default locale', () => {
  const paths = ['page', 'post', 'category', 'author'].map((_type) =>
    pathOf({ _type, slug: { current: 'a' } }),
  );
  expect(paths).toEqual(['/a', '/blog/a', '/blog/category/a', '/blog/author/a']);
});

test.each(localeIds)(
  'in %s, a post follows its own language and a category the reader',
  (locale) => {
    const prefix = locale === defaultLocale ? '' : `/${locale}`;
    expect(pathOf({ _type: 'post', slug: 'a', language: locale })).toBe(`${prefix}/blog/a`);
    expect(pathOf({ _type: 'category', slug: 'a' }, locale)).toBe(`${prefix}/blog/category/a`);
    expect(pathOf({ _type: 'page', language: locale, isHome: true })).toBe(localePath(locale));
  },
);

test.each([
  null,
  { _type: 'post' },
  { _type: 'post', slug: {} },
  { _type: 'post', slug: 7 },
  { _type: 'post', slug: '..' },
  { _type: 'post', slug: 'a.md' },
  { _type: 'post', slug: '\ud800' },
  { _type: 'post', slug: 'a', language: 'xx' },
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

test('a page cannot take a locale or a route as its slug, but a post can', () => {
  for (const slug of ['blog', 'studio', 'api', 'search', ...localeIds]) {
    expect(slugProblem('page', slug)).toContain(`/${slug}`);
    expect(slugProblem('post', slug)).toBeUndefined();
  }
});

test('slugify keeps letters of every script', () => {
  expect(slugify(" What's new? Größe & 日本語 🎉 ")).toBe('whats-new-größe-日本語');
  expect(slugify('word '.repeat(50))).toHaveLength(96);
});

test('a nested slug is a path, and its address from before it could be one still names it', () => {
  expect(pathOf({ _type: 'page', slug: 'a b/c?' })).toBe('/a%20b/c%3F');
  expect(pathOf({ _type: 'post', slug: 'a/b' })).toBe('/blog/a%2Fb');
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
  'blog/a',
  'api/a',
  `${defaultLocale}/a`,
])('a page cannot have the slug %s', (slug) => {
  expect(slugProblem('page', slug)).toBeTypeOf('string');
  expect(pathOf({ _type: 'page', slug })).toBeUndefined();
});
