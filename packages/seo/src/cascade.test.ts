import { expect, test } from 'vitest';
import { resolveMeta, toData } from './cascade.ts';
import { helpersFor } from './loads.ts';

const at = (id, levels, params = {}) =>
  resolveMeta({ data: Object.assign({}, ...levels), route: { id }, params });

test('the deepest value wins, and undefined and null inherit', () => {
  const layout = toData(
    { title: 'Site', description: 'All', author: 'Team', image: '/a.png' },
    '/',
  );
  const page = toData(
    { title: 'Page', description: undefined, author: null, images: ['/b.png'] },
    '/a',
  );
  expect(at('/a', [layout, page])).toMatchObject({
    title: 'Page',
    description: 'All',
    author: 'Team',
    images: ['/b.png'],
  });
});

test.each([
  ['/', 'T'],
  ['/[[locale=locale]]', 'T'],
  ['/staff', 'T root'],
  ['/(app)/[[locale]]/staff', 'T root'],
  ['/staffroom', 'T root'],
  ['/staffroom/a', 'T root'],
  ['/staff/[name]', 'T staff'],
  ['/(app)/staff/(team)/a/b', 'T staff'],
])('at %s, the template strictly above gives "%s"', (route, fullTitle) => {
  const root = toData({ titleTemplate: '{page} root' }, '/');
  for (const titleTemplate of ['{page} staff', { route: '/staff', template: '{page} staff' }]) {
    const levels = [root, toData({ titleTemplate }, '/(app)/staff'), toData({ title: 'T' }, route)];
    expect(at(route, levels).fullTitle).toBe(fullTitle);
  }
});

test('an empty rest parameter is not a level', () => {
  const levels = [toData({ title: 'T', titleTemplate: '{page} docs' }, '/docs')];
  expect(at('/docs/[...path]', levels, { path: '' }).fullTitle).toBe('T');
  expect(at('/docs/[...path]', levels, { path: 'a' }).fullTitle).toBe('T docs');
});

test('a title is text, not a replacement pattern', () => {
  const levels = [toData({ titleTemplate: '{page}!', title: "$& $' {page}" }, '/')];
  expect(at('/a', levels).fullTitle).toBe("$& $' {page}!");
});

test('a reset drops inherited values and templates, and keeps its own', () => {
  const root = toData({ description: 'All', titleTemplate: '{page} root' }, '/');
  const reset = toData({ title: 'T', titleTemplate: '{page} bare' }, '/bare', true);
  expect(at('/bare', [root, reset])).toMatchObject({ description: undefined, fullTitle: 'T' });
  expect(at('/bare/a', [root, reset]).fullTitle).toBe('T bare');
});

test('the load helpers pass server data through', async () => {
  const { metaLoad, metaLoadWithData } = helpersFor('/a');
  const input = { data: { name: 'N' }, params: {}, route: { id: '/a' }, url: new URL('http://a') };
  const loaded = await metaLoadWithData.page(async ({ data }) => ({ title: data.name }))(input);
  expect(loaded.name).toBe('N');
  expect(at('/a', [loaded]).title).toBe('N');
  expect(metaLoad.layout({ title: 'T' })(input).name).toBe('N');
});
