// For tests only: in the place of `@repo/site`, so that they hold whatever the real site becomes.
import { createPaths, type Route } from '@repo/core';

const pages = { page: { base: '', translated: true, nested: true } };
const blog = {
  post: { base: '/blog', translated: true },
  category: { base: '/blog/category', translated: false },
  author: { base: '/blog/author', translated: false },
};

export function testSite({ hasBlog = true, hasSearch = true, post = {} } = {}): object {
  const routes: Record<string, Route> = hasBlog
    ? { ...pages, ...blog, post: { ...blog.post, ...post } }
    : pages;
  const ofBlog = ['/blog', '/blog/[^/]+', '/blog/(author|category)/[^/]+'];
  const patterns = ['(/.*)?', '/studio(/.*)?', ...(hasBlog ? ofBlog : [])];
  if (hasSearch) patterns.push('/search');
  const locales = [{ id: 'en' }, { id: 'de' }] as const;
  return {
    ...createPaths(routes, locales, ['index', 'api'], patterns),
    routes,
    extraRedirectParams: [],
    defaultLocale: 'en',
    localeIds: locales.map(({ id }) => id),
    settingsId: (locale: string) => (locale === 'en' ? 'settings' : `settings-${locale}`),
    timeZone: 'UTC',
  };
}
