import { BufferedDocument, Mutation } from '@sanity/mutator';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { keepUnsavedEdits } from './keep-typing.ts';

const id = 'drafts.saw';
const { arrive } = BufferedDocument.prototype;
keepUnsavedEdits();

/** An editor's view of a draft, with the lake played by hand. */
function editing() {
  const buffered = new BufferedDocument({ _id: id, _type: 'tool', _rev: 'r1', text: 'a', old: 1 });
  const saves = [];
  buffered.commitHandler = (save) => saves.push(save);
  const gone = { transactionId: 'r2', previousRev: 'r1', resultRev: 'r2', transition: 'disappear' };
  return {
    buffered,
    saves,
    deletion: new Mutation({ ...gone, mutations: [{ delete: { id } }] }),
    type: (text) => buffered.add(new Mutation({ mutations: [{ patch: { id, set: { text } } }] })),
    /** The lake takes a save, which makes a new draft from the published document. */
    take({ mutation: { transactionId, mutations }, success }, published = { text: 'a', old: 1 }) {
      success();
      const create = { create: { _id: id, _type: 'tool', ...published } };
      const event = { transactionId, resultRev: transactionId, transition: 'appear' };
      buffered.arrive(new Mutation({ ...event, mutations: [create, ...mutations] }));
    },
  };
}

test('the Studio uses the very mutator that is mended', () => {
  const require = createRequire(import.meta.url);
  const studios = createRequire(require.resolve('sanity/package.json'));
  const name = '@sanity/mutator/package.json';
  expect(studios.resolve(name)).toBe(require.resolve(name));
});

test('Sanity alone still drops an unsaved edit. When this fails, the workaround can go', () => {
  const { buffered, type, deletion } = editing();
  type('ab');
  arrive.call(buffered, deletion);
  expect([buffered.LOCAL, buffered.buffer.hasChanges()]).toEqual([null, false]);
});

describe('when another editor publishes', () => {
  test.each([
    ['not yet sent', false],
    ['under way', true],
  ])('an edit that is %s is kept, as is one after it', (_, isSent) => {
    const { buffered, saves, type, take, deletion } = editing();
    type('ab');
    if (isSent) buffered.commit();
    buffered.arrive(deletion);
    expect(buffered.LOCAL.text).toBe('ab');
    buffered.commit();
    type('abc');
    take(saves[0]);
    expect([buffered.document.HEAD.text, buffered.LOCAL.text]).toEqual(['ab', 'abc']);
    buffered.commit();
    expect(saves[1].mutation.apply(buffered.document.HEAD).text).toBe('abc');
  });

  test('with nothing unsaved, the draft is gone', () => {
    const { buffered, deletion } = editing();
    buffered.arrive(deletion);
    expect(buffered.LOCAL).toBeNull();
  });
});

test('what another editor discarded does not come back with the edit', () => {
  const { buffered, saves, type, take, deletion } = editing();
  type('ab');
  buffered.arrive(deletion);
  buffered.commit();
  take(saves[0], { text: 'a' });
  expect(buffered.LOCAL).toMatchObject({ text: 'ab' });
  expect(buffered.LOCAL).not.toHaveProperty('old');
  expect(buffered.document.isConsistent()).toBe(true);
});

test('a document that another editor deleted is gone once the save is refused', () => {
  const { buffered, saves, type, deletion } = editing();
  type('ab');
  buffered.arrive(deletion);
  buffered.commit();
  saves[0].cancel(new Error('Not found'));
  expect(buffered.LOCAL).toBeNull();
});
