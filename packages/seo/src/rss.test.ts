import { expect, test } from 'vitest';
import { rss } from './rss.ts';

test("an item's description keeps its line breaks, and its own tags stay text", () => {
  const item = { id: 'a', title: 'A', url: '/a', date: '', description: 'One\n<b>' };
  const feed = { title: '', description: '', language: '', url: '', feedUrl: '', items: [item] };
  expect(rss(feed)).toContain('<description>One&#60;br&#62;&#38;#60;b&#38;#62;</description>');
});
