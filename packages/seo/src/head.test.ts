import { expect, test } from 'vitest';
import { headOf, lengthWarnings } from './head.ts';
import { faqPage, plainText, rss } from './index.ts';

const nasty = '</script><!-- ]]> & "quotes" 日本語';

test('structured data cannot end its script', () => {
  const { jsonLd } = headOf(
    { jsonLd: faqPage([{ question: nasty, answer: 'A' }]) },
    'https://a.com',
  );
  const json = jsonLd.replace(/^<script[^>]*>|<\/script>$/g, '');
  expect(json).not.toContain('<');
  expect(JSON.parse(json).mainEntity[0].name).toBe(nasty);
});

test('the head has no stega or control characters, and emoji stay whole', () => {
  const marked = `A\u0000\u0008${'\u200b\u200c\u200d\ufeff'.repeat(9)}`;
  const head = headOf({ fullTitle: marked, description: marked }, 'https://a.com');
  expect(head.title).toBe('A');
  expect(head.metas).toContainEqual({ name: 'description', content: 'A' });
  expect(plainText('👩‍👩‍👧\n')).toBe('👩‍👩‍👧\n');
});

const [small, large] = [32, 180].map((size) => ({ url: `/${size}.png`, size, type: 'image/png' }));
test.each([
  [{ icon: '/i.png' }, ['icon /i.png', 'apple-touch-icon /i.png']],
  [{ icon: { small } }, ['icon /32.png image/png 32x32']],
  [{ icon: { small: '/i.ico' } }, ['icon /i.ico']],
  [
    { icon: { large } },
    ['icon /180.png image/png 180x180', 'apple-touch-icon /180.png image/png 180x180'],
  ],
  [{ maskIcon: { url: '/m.svg' } }, ['mask-icon /m.svg']],
  [{ maskIcon: '/m.svg' }, ['mask-icon /m.svg']],
])('%j gives its links', (meta, links) => {
  const valuesOf = (link) => Object.values(link).filter(Boolean).join(' ');
  expect(headOf(meta, 'https://a.com').links.map(valuesOf)).toEqual(links);
});

test("a type's `twitter` can be `largeImage`", () => {
  const { metas } = headOf({ type: { twitter: 'largeImage', og: 'article' } }, 'https://a.com');
  expect(metas).toContainEqual({ name: 'twitter:card', content: 'summary_large_image' });
});

test('a date that is not one is left out', () => {
  expect(JSON.stringify(headOf({ date: 'soon' }, 'https://a.com'))).not.toContain('published_time');
});

test('only a title over 70 and a description over 200 characters draw a warning', () => {
  expect(lengthWarnings({ fullTitle: 'a'.repeat(70), description: 'a'.repeat(200) })).toEqual([]);
  expect(lengthWarnings({ fullTitle: 'a'.repeat(71), description: 'a'.repeat(201) })).toHaveLength(
    2,
  );
});

test('a feed has RFC 822 dates, and its text stays text', () => {
  const item = {
    id: 'a',
    title: '<b>',
    url: 'https://a.com/a',
    date: '2026-01-02T03:04:05Z',
    description: '<b>',
  };
  const xml = rss({
    title: 'T',
    description: 'D',
    language: 'en',
    url: '',
    feedUrl: '',
    items: [item],
  });
  expect(xml).toContain('<pubDate>Fri, 02 Jan 2026 03:04:05 GMT</pubDate>');
  expect(xml).toContain('<title>&#60;b&#62;</title>');
  expect(xml).toContain('<description>&#38;#60;b&#38;#62;</description>');
});
