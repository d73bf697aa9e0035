// Reads what search engines read: heads, links and the sitemap.
import { expect, type Page } from '@playwright/test';
import type { Site } from './site.ts';

/**
 * Parses in the browser, and lists an attribute, or the text, of what each selector finds.
 * With no text, it reads the open page.
 */
export async function read<Name extends string>(
  page: Page,
  selectors: Record<Name, string>,
  text = '',
  type: DOMParserSupportedType = 'text/html',
): Promise<Record<Name, string[]>> {
  return page.evaluate(
    ({ text, type, entries }) => {
      const parsed = text ? new DOMParser().parseFromString(text, type) : document;
      if (parsed.querySelector('parsererror')) throw new Error(parsed.documentElement.textContent);
      const valueOf = (node: Element) =>
        [
          node.getAttribute('hreflang'),
          node.getAttribute('content') ?? node.getAttribute('href') ?? node.textContent,
        ]
          .filter(Boolean)
          .join(' ');
      return Object.fromEntries(
        entries.map(([name, selector]) => [
          name,
          [...parsed.querySelectorAll(selector)].map(valueOf),
        ]),
      ) as Record<Name, string[]>;
    },
    { text, type, entries: Object.entries<string>(selectors) },
  );
}

/** What every page has exactly one of. */
export const once = {
  title: 'head > title',
  description: 'meta[name=description]',
  canonical: '[rel=canonical]',
  shareTitle: '[property="og:title"]',
  image: '[property="og:image"]',
  h1: 'h1',
};
const many = {
  robots: '[name=robots]',
  alternates: 'link[hreflang]',
  jsonLd: '[type="application/ld+json"]',
  links: 'a[href]:not([hreflang]), link[rel=alternate][type]',
  switcher: 'a[hreflang]',
};

export const headIn = (page: Page, html: string) => read(page, { ...once, ...many }, html);

export const headOf = async (page: Page, site: Site, path: string) =>
  headIn(page, await site.text(path));

export interface Crawl {
  /** The hreflang links of each page that search engines may list, by its path. */
  indexable: Map<string, string[]>;
  /** The kinds of structured data that were seen. */
  types: string[];
  sitemap: string;
}

/** Follows every link. Heads have to be whole, and the sitemap has to name exactly what is found. */
export async function crawl(page: Page, site: Site, from = ['/']): Promise<Crawl> {
  const queue = new Set(from);
  const indexable = new Map<string, string[]>();
  const types = new Set<string>();

  for (const path of queue) {
    const [url, response] = [site.url + path, await site.get(path)];
    expect(response.status, path).toBe(200);
    if (!response.headers.get('content-type')?.includes('html') || path === '/studio') continue;
    const head = await headIn(page, await response.text());
    const whole = Object.keys(once).map((name) => [name, [expect.stringMatching(/\S/)]]);
    expect(head, path).toMatchObject(Object.fromEntries(whole));
    if (head.robots.length === 0 && head.canonical[0] === url) indexable.set(path, head.alternates);
    for (const item of head.jsonLd.flatMap((json) => JSON.parse(json))) types.add(item['@type']);
    for (const href of [...head.links, ...head.switcher, ...head.image]) {
      const target = new URL(href.split(' ').at(-1) ?? '', url);
      if (target.origin === site.url) queue.add(target.pathname);
    }
  }

  const sitemap = await site.text('/sitemap.xml');
  const { urls } = await read(page, { urls: 'loc' }, sitemap, 'text/xml');
  expect(urls.toSorted()).toEqual([...indexable.keys()].map((path) => site.url + path).toSorted());
  for (const [path, alternates] of indexable) {
    for (const alternate of alternates) {
      const theirs = indexable.get(alternate.split(` ${site.url}`)[1] ?? '');
      expect(theirs?.toSorted(), path).toEqual(alternates.toSorted());
      expect(sitemap).toContain(`hreflang="${alternate.replace(' ', '" href="')}"`);
    }
  }
  return { indexable, types: [...types].toSorted(), sitemap };
}
