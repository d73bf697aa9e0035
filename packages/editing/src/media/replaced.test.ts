import { expect, test } from 'vitest';
import { questionOf, replacedIn, rewordings } from './replaced.ts';

const image = (_ref, alt?, _key?) => ({ _key, asset: { _ref }, alt });
const guide = (asset, _id = 'a') => ({
  _id,
  _type: 'guide',
  photo: image(asset, 'A saw'),
  bare: image(asset),
  blocks: [null, { _key: 'b', images: [image('other', 'Other', 'i'), image(asset, 'Old', 'j')] }],
  keyless: [image(asset, 'First')],
});

test('a replaced image with a text of its own is found at any depth', () => {
  expect(replacedIn(guide('old'), guide('new')).map(({ path }) => path)).toEqual([
    'photo.alt',
    'blocks[_key=="b"].images[_key=="j"].alt',
    'keyless[0].alt',
  ]);
});

test('a new text, a new document and a reordered list are no replacement', () => {
  const [one, two] = [image('one', 'Same', '1'), image('two', 'Same', '2')];
  const before = { photo: image('old', 'Old'), list: [one, two] };
  const after = { _id: 'a', photo: image('new', 'New'), list: [two, one] };
  expect([...replacedIn(before, after), ...replacedIn(undefined, after)]).toEqual([]);
});

test('one answer serves a document and its draft, and an empty one removes the text', () => {
  const all = ['a', 'drafts.a'].flatMap((id) => replacedIn(guide('old', id), guide('new', id)));
  const typed = { [questionOf(all[0])]: ' A drill ', [questionOf(all[2])]: '' };
  expect(rewordings(all, typed).map(({ patch }) => patch)).toMatchObject(
    ['a', 'drafts.a'].flatMap((id) => [
      { params: { id }, set: { 'photo.alt': 'A drill' } },
      { params: { id }, unset: ['keyless[0].alt'] },
    ]),
  );
});
