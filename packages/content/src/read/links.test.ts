import { playerOf } from '@repo/core';
import { defaultLocale } from '@repo/site';
import { expect, test } from 'vitest';
import { hrefOf } from '../browser/index.ts';
import { ready } from './ready.ts';

const arrived = (link, locale = defaultLocale) => ready({ _type: 'link', ...link }, locale).value;

test.each([
  ['www.example.org/shop', 'https://www.example.org/shop'],
  [' Example.org:8080?a=b ', 'https://Example.org:8080?a=b'],
  ['bäckerei.example/@anna', 'https://bäckerei.example/@anna'],
  ['https//example.org', 'https://example.org'],
  ['http:/example.org', 'http://example.org'],
  ['team@example.org', 'mailto:team@example.org'],
  ['+49 (0)30 123-456', 'tel:+4930123456'],
  ['blog/first', '/blog/first'],
  ['about.html', '/about.html'],
  ['/a.com', '/a.com'],
  ['#top', '#top'],
  ['see below', undefined],
  ['javascript:alert(1)', undefined],
  [5, undefined],
])('a link typed as %j leads to %s', (href, expected) => {
  expect(hrefOf(arrived({ href }), defaultLocale)).toBe(expected);
});

test.each([
  [12, 'en-GB', 'PDF, 1 kB'],
  [999_600, 'en-GB', 'PDF, 1 MB'],
  [1_250_000, 'es', 'PDF, 1,3 MB'],
  [3e9, 'en-GB', 'PDF, 3 GB'],
  [null, 'en-GB', 'PDF'],
])('a download of %s bytes is described in %s as %s', (size, locale, facts) => {
  const link = arrived(
    { file: { url: 'https://cdn.test/a', name: 'a&b', extension: 'pdf', size } },
    locale,
  );
  expect(link.file.facts).toBe(facts);
  expect(hrefOf(link, defaultLocale)).toBe('https://cdn.test/a?dl=a%26b');
});

test('a link whose file was removed falls back to its address', () => {
  expect(hrefOf(arrived({ href: '/a', file: { url: null } }), defaultLocale)).toBe('/a');
});

const id = 'abcDEF12_-3';
const youTube = `https://www.youtube-nocookie.com/embed/${id}?autoplay=1`;
const vimeo = 'https://player.vimeo.com/video/123';
test.each([
  [`https://www.youtube.com/watch?list=x&v=${id}`, youTube],
  [` youtu.be/${id}?si=x&t=90 `, `${youTube}&start=90`],
  [`http://m.youtube.com/watch?v=${id}#t=1h2m3s`, `${youTube}&start=3723`],
  [`https://youtube.com/shorts/${id}/`, youTube],
  [`https://www.youtube.com/live/${id}?t=1:30`, `${youTube}&start=90`],
  [`//www.youtube-nocookie.com/embed/${id}?start=5`, `${youTube}&start=5`],
  ['vimeo.com/123#t=1m5s', `${vimeo}?autoplay=1&dnt=1#t=65s`],
  ['https://vimeo.com/123/ab12?share=copy', `${vimeo}?h=ab12&autoplay=1&dnt=1`],
  ['https://player.vimeo.com/video/123?h=ab12', `${vimeo}?h=ab12&autoplay=1&dnt=1`],
  ['https://vimeo.com/channels/picks/123', `${vimeo}?autoplay=1&dnt=1`],
  ['https://vimeo.com/showcase/9/video/123', `${vimeo}?autoplay=1&dnt=1`],
  ['https://vimeo.com/showcase/123', undefined],
  ['https://www.youtube.com/embed/videoseries?list=x', undefined],
  ['https://www.youtube.com/@channel', undefined],
  [`https://youtube.com.example.org/watch?v=${id}`, undefined],
  [`javascript://youtube.com/watch?v=${id}`, undefined],
  [null, undefined],
])('the video at %j plays from %s', (address, src) => {
  expect(playerOf(address)?.src).toBe(src);
});
