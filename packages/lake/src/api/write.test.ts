import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { testLake } from '../test-lake.ts';

const note = (_id, fields = {}) => ({ _id, _type: 'note', ...fields });
const ref = (_ref, fields = {}) => ({ _type: 'reference', _ref, ...fields });
const refusal = (statusCode, type) => ({ statusCode, details: { items: [{ error: { type } }] } });
const act = (client, name, fields) =>
  client.action({ actionType: `sanity.action.document.${name}`, ...fields });

test('every patch operation applies', async () => {
  const list = ['a', 'b', 'c'].map((_key) => ({ _key }));
  const start = note('n', { up: 1, down: 1, kept: 1, gone: 1, text: 'The cat', list });
  const { client } = await testLake({ seed: async () => [start] });
  await client
    .transaction()
    .patch('n', { set: { 'deep.field': 1, 'list[_key=="a"].on': true }, unset: ['gone'] })
    .patch('n', { setIfMissing: { kept: 2, added: 2 }, inc: { up: 2 }, dec: { down: 2 } })
    .patch('n', { diffMatchPatch: { text: '@@ -1,7 +1,7 @@\n The \n-cat\n+dog\n' } })
    .patch('n', { insert: { before: 'list[0]', items: [{ _key: 'first' }] } })
    .patch('n', { insert: { replace: 'list[_key=="b"]', items: [{ _key: 'new' }] } })
    .patch('n', { unset: ['list[_key=="c"]'] })
    .patch('n', { insert: { after: 'list[-1]', items: [{ last: true }] } })
    .commit({ autoGenerateArrayKeys: true });
  const { _rev, _createdAt, _updatedAt, ...fields } = await client.getDocument('n');
  expect(fields).toEqual({
    ...note('n', { up: 3, down: -1, kept: 1, added: 2, text: 'The dog', deep: { field: 1 } }),
    list: [
      { _key: 'first' },
      { _key: 'a', on: true },
      { _key: 'new' },
      { _key: expect.any(String), last: true },
    ],
  });
});

test('the operations of one patch apply in Sanity’s order, however they are written', async () => {
  const { client } = await testLake({ seed: async () => [note('n')] });
  const insert = { after: 'list[-1]', items: ['x'] };
  const patch = { id: 'n', insert, inc: { n: 1 }, setIfMissing: { n: 5, list: [] } };
  await client.mutate({ patch });
  expect(await client.getDocument('n')).toMatchObject({ n: 6, list: ['x'] });
});

test('of two editors who patch one revision, one wins and the other is told', async () => {
  const { client } = await testLake();
  const { _rev } = await client.create(note('n', { count: 0 }));
  const edit = () => client.patch('n').ifRevisionId(_rev).inc({ count: 1 }).commit();
  const results = await Promise.allSettled([edit(), edit()]);
  expect(results.filter(({ reason }) => reason)).toMatchObject([
    { reason: refusal(409, 'documentRevisionIDDoesNotMatchError') },
  ]);
  expect(await client.getDocument('n')).toMatchObject({ count: 1 });
});

test('refusals have Sanity’s status and shape', async () => {
  const { client } = await testLake({ seed: async () => [note('a'), note('b', { to: ref('a') })] });
  for (const [mutation, expected] of [
    [{ create: note('a') }, refusal(409, 'documentAlreadyExistsError')],
    [{ patch: { id: 'z', set: { n: 1 } } }, refusal(404, 'documentNotFoundError')],
    [{ delete: { id: 'a' } }, refusal(409, 'documentHasExistingReferencesError')],
    [{ create: note('c', { to: ref('z') }) }, refusal(409, 'documentReferenceDoesNotExistError')],
    [{ create: note('no spaces') }, { statusCode: 400 }],
    [{ create: { _id: 'untyped' } }, { statusCode: 400 }],
    [{ patch: { id: 'a', set: { _id: 'z' } } }, { statusCode: 400 }],
    [{ patch: { id: 'a', inc: { n: 'one' } } }, { statusCode: 400 }],
  ]) {
    await expect(client.mutate([mutation])).rejects.toMatchObject(expected);
  }
});

test('a dry run changes nothing, and a transaction that is sent twice applies once', async () => {
  const { client } = await testLake({ seed: async () => [note('n', { count: 0 })] });
  const raise = (options) => client.patch('n').inc({ count: 1 }).commit(options);
  expect(await raise({ dryRun: true })).toMatchObject({ count: 1 });
  expect(await raise({ transactionId: 'once' })).toMatchObject({ count: 1, _rev: 'once' });
  await expect(raise({ transactionId: 'once' })).rejects.toMatchObject({ statusCode: 409 });
});

test('random transactions apply whole or not at all, and a restart reads the same', async () => {
  const id = fc.constantFrom('a', 'b', 'c');
  const to = fc.record({ _ref: id, _weak: fc.boolean() });
  const doc = fc.record({ _id: id, n: fc.nat(9), to }, { requiredKeys: ['_id', 'n'] });
  const kind = fc.constantFrom('create', 'createOrReplace', 'createIfNotExists', 'patch', 'delete');
  const transaction = fc.array(fc.tuple(kind, doc), { minLength: 1, maxLength: 4 });

  function model(before, steps) {
    const docs = { ...before };
    for (const [kind, { _id, n, to = null }] of steps) {
      if (kind === 'create' ? docs[_id] : kind === 'patch' && !docs[_id]) return undefined;
      if (kind === 'delete') docs[_id] = undefined;
      else if (kind === 'patch') docs[_id] = { ...docs[_id], n: docs[_id].n + n };
      else if (kind !== 'createIfNotExists' || !docs[_id]) docs[_id] = { _id, n, to };
    }
    const dangles = (doc) => doc?.to && !doc.to._weak && !docs[doc.to._ref];
    return Object.values(docs).some(dangles) ? undefined : docs;
  }
  const mutationOf = ([kind, { _id: id, ...fields }]) => ({
    [kind]: { delete: { id }, patch: { id, inc: { n: fields.n } } }[kind] ?? note(id, fields),
  });

  const { client, close, dir } = await testLake();
  let state = {};
  const outcomes = [];
  for (const steps of await fc.sample(transaction, { seed: 1, numRuns: 120 })) {
    const next = model(state, steps);
    const status = await client.mutate(steps.map(mutationOf)).then(
      () => 200,
      (error) => error.statusCode,
    );
    expect(next ? [200] : [404, 409], JSON.stringify({ state, steps })).toContain(status);
    outcomes.push(status);
    state = next ?? state;
    expect(await client.fetch('*{_id, n, to}')).toEqual(
      ['a', 'b', 'c'].flatMap((id) => state[id] ?? []),
    );
  }
  expect(new Set(outcomes)).toEqual(new Set([200, 404, 409]));
  const all = await client.fetch('*');
  await close();
  expect(await (await testLake({ dir })).client.fetch('*')).toEqual(all);
});

test('actions take a document from draft to published and back', async () => {
  const { client } = await testLake();
  const ids = { draftId: 'drafts.n', publishedId: 'n' };
  const state = () => client.fetch('*{"s": _id + " " + text}.s');
  const edit = (text) => act(client, 'edit', { ...ids, patch: { set: { text } } });

  await act(client, 'create', { publishedId: 'n', attributes: note('drafts.n', { text: 'one' }) });
  await act(client, 'publish', ids);
  await edit('two');
  expect(await state()).toEqual(['drafts.n two', 'n one']);
  await expect(
    act(client, 'publish', { ...ids, ifPublishedRevisionId: 'stale' }),
  ).rejects.toMatchObject({ statusCode: 409, details: { type: 'actionError' } });
  await act(client, 'version.discard', { versionId: 'drafts.n' });
  expect(await state()).toEqual(['n one']);
  await act(client, 'unpublish', ids);
  expect(await state()).toEqual(['drafts.n one']);
  await act(client, 'delete', { publishedId: 'n', includeDrafts: ['drafts.n'] });
  expect(await state()).toEqual([]);
});

test('publishing makes a reference to a new document strong, once that is published', async () => {
  const to = ref('b', { _weak: true, _strengthenOnPublish: { type: 'note' } });
  const { client } = await testLake({
    seed: async () => [note('drafts.a', { to }), note('drafts.b')],
  });
  const publish = (id) => act(client, 'publish', { draftId: `drafts.${id}`, publishedId: id });
  await expect(publish('a')).rejects.toThrow('references non-existent document "b"');
  await publish('b');
  await publish('a');
  expect((await client.getDocument('a')).to).toEqual(ref('b'));
});
