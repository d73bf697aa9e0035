import { expect, test } from 'vitest';
import { replacedRedirects, unpublishedAbove } from './cautions.ts';

const at = (_id, slug, language = 'fi') => ({ _id, _type: 'guide', slug, language });

test('a redirect at any new URL is named once, however it is spelt, unless it leads to that page', () => {
  const steps = [
    { version: at('a', 'a'), to: 'x' },
    { version: at('drafts.a', 'a2'), to: 'x' },
    { version: at('b', 'a/b'), to: 'x/b' },
    { version: at('c', 'a/c'), to: 'x/c' },
    { version: at('drafts.c', 'a/c2'), to: 'x/c' },
  ];
  const redirects = [
    { from: '/guides/x', to: 'https://elsewhere.example' },
    { from: 'https://tools.example/guides/X/b/', to: '/guides/a' },
    { from: '/guides/x/c', to: '/guides/a/c' },
    { from: '/sv/guides/x', to: '/sv' },
  ];
  expect(replacedRedirects(steps, redirects, 'https://tools.example')).toEqual(
    redirects.slice(0, 2),
  );
});

test.each([
  ['live/a', []],
  ['gap/a', []],
  ['new/a', ['drafts.new']],
  ['new/mid/a', ['drafts.new']],
  ['renamed/a', ['drafts.old']],
])('what is not published above %s', (slug, expected) => {
  const versions = [
    ...[at('live', 'live'), at('drafts.live', 'live'), at('old', 'old')],
    ...[at('drafts.old', 'renamed'), at('drafts.new', 'new'), at('mid', 'new/mid')],
    ...[at('swedish', 'new', 'sv'), at('drafts.gap', 'gap', 'sv')],
  ];
  expect(unpublishedAbove(versions, slug, 'fi').map(({ _id }) => _id)).toEqual(expected);
});
