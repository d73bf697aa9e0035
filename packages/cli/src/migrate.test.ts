import {
  append,
  at,
  create,
  createIfNotExists,
  createOrReplace,
  dec,
  del,
  inc,
  insert,
  patch,
  prepend,
  replace,
  set,
  setIfMissing,
  transaction,
  truncate,
  unset,
} from '@sanity/migrate';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { withDataset } from './dataset.ts';
import { run as importContent } from './import.ts';
import { migrate } from './migrate.ts';
import { ask } from './terminal.ts';
import { standInProject } from './test-project.ts';
import { sandbox } from './test-setup.ts';

vi.mock('./terminal.ts', async (original) => ({ ...(await original()), ask: vi.fn() }));

const note = (_id, fields = {}) => ({ _id, _type: 'note', ...fields });
const ref = (_ref) => ({ _type: 'reference', _ref });

const rename = {
  documentTypes: ['note'],
  filter: 'defined(old)',
  migrate: { document: (doc) => [at('new', set(doc.old)), at('old', unset())] },
};

/** A stand-in project with these documents. */
async function projectWith(...documents) {
  const { path, printed } = sandbox();
  const project = await standInProject(path('project'));
  const { client } = project;
  await client.mutate(documents.map((create) => ({ create })));
  const stored = () => client.fetch('*[!(_id in path("_.**"))] | order(_id)');
  return {
    project,
    client,
    printed,
    stored,
    /** The fields of each document, by its id. */
    fields: async () =>
      Object.fromEntries(
        (await stored()).map(({ _id, _type, _rev, _createdAt, _updatedAt, ...rest }) => [
          _id,
          rest,
        ]),
      ),
    backups: () => {
      const folder = path('lake.backups');
      return existsSync(folder) ? readdirSync(folder).map((file) => join(folder, file)) : [];
    },
    run: (migration, options = { yes: true }) =>
      withDataset((dataset) => migrate({ name: 'trial', ...migration }, dataset, options)),
  };
}

/** Someone edits while the question is on the screen. */
const meanwhile = (edit) => vi.mocked(ask).mockImplementationOnce(async () => (await edit(), 'y'));

test('a rename reaches published documents, drafts and versions, and a repeat writes nothing', async () => {
  const { run, fields, stored, printed, backups } = await projectWith(
    note('a', { title: 'First', old: 1 }),
    note('drafts.a', { old: 2 }),
    note('versions.spring.a', { old: 3 }),
    note('b', { new: 4 }),
    { _id: 'c', _type: 'other', old: 5 },
  );
  await run(rename);
  expect(await fields()).toEqual({
    a: { title: 'First', new: 1 },
    'drafts.a': { new: 2 },
    'versions.spring.a': { new: 3 },
    b: { new: 4 },
    c: { old: 5 },
  });
  const output = printed();
  expect(output).toContain('a (note "First")\n  - old: 1\n  + new: 1');
  expect(output).toContain('  - note.old: 3 documents\n  + note.new: 3 documents');

  const before = await stored();
  await run(rename);
  expect(printed()).toContain('would change nothing');
  expect(await stored()).toEqual(before);
  expect(backups()).toHaveLength(1);
});

test('importing the backup undoes a migration, and no edit to another document', async () => {
  const { run, client, fields, printed } = await projectWith(
    note('a', { old: [1, null] }),
    note('b'),
  );
  await run(rename);
  await client.patch('b').set({ later: true }).commit();
  await importContent([/pnpm content import "(.+)" --replace/.exec(printed())[1], '--replace']);
  expect(await fields()).toEqual({ a: { old: [1, null] }, b: { later: true } });
});

test('a migration that deletes an asset backs its file up', async () => {
  const { run, client, stored, backups } = await projectWith(note('a'));
  await client.assets.upload('file', Buffer.from('%PDF-1.7'), { filename: 'old.pdf' });
  await run({ documentTypes: ['sanity.fileAsset'], migrate: { document: ({ _id }) => del(_id) } });
  expect(await stored()).toHaveLength(1);
  await importContent([backups()[0], '--replace']);
  const { url } = await client.fetch('*[_type == "sanity.fileAsset"][0]');
  expect(await (await fetch(url)).text()).toBe('%PDF-1.7');
});

test.each([undefined, '', 'no'])('the answer %j changes nothing', async (answer) => {
  const { run, fields, backups } = await projectWith(note('a', { old: 1 }));
  vi.mocked(ask).mockResolvedValueOnce(answer);
  await expect(run(rename, {})).rejects.toThrow('Nothing was changed');
  expect(await fields()).toEqual({ a: { old: 1 } });
  expect(backups()).toEqual([]);
});

const row = (_key, text) => ({ _key, text });

// prettier-ignore
const forms = {
  'node handlers': [
    { text: 'acme', rows: [{ _key: 'k', _type: 'old', on: false, none: null, count: 1.4 }], tags: ['b', 'a'] },
    { migrate: {
      string: (node) => (node === 'acme' ? set('ACME') : undefined),
      object: (node) => (node._type === 'old' ? at('_type', set('new')) : undefined),
      array: (node, path) => (path[0] === 'tags' ? set(node.sort()) : undefined),
      boolean: () => set(true),
      number: async (node) => set(Math.round(node)),
      node: (node) => (node === null ? unset() : undefined),
    } },
    { text: 'ACME', rows: [{ _key: 'k', _type: 'new', on: true, count: 1 }], tags: ['a', 'b'] },
  ],
  'a rename with no filter': [
    { old: 1 },
    { documentTypes: [], migrate: { document: (doc) => [at('new', setIfMissing(doc.old)), at('old', unset())] } },
    { new: 1 },
  ],
  'an async iterable': [
    {},
    { async *migrate(documents) {
      for await (const { _id } of documents()) yield transaction([patch(_id, [at('deep.title', setIfMissing('T'))])]);
    } },
    { deep: { title: 'T' } },
  ],
  'a raw mutation': [{}, { migrate: { document: ({ _id }) => ({ patch: { id: _id, set: { x: 1 } } }) } }, { x: 1 }],
  'ifRevision': [{}, { filter: '!defined(x)', migrate: { document: (doc) => patch(doc._id, at('x', set(1)), { ifRevision: doc._rev }) } }, { x: 1 }],
  'context.client and context.filtered': [
    { title: 'T' },
    { migrate: { document: async ({ _id }, { client, filtered }) => at('seen', set([
      await client.withConfig({ apiVersion: '2025-02-19' }).fetch('count(*[_type == "note"])'),
      (await client.getDocument(_id)).title,
      (await filtered.getDocument(_id)).title,
      (await filtered.getDocuments([_id, 'none'])).length,
    ])) } },
    { title: 'T', seen: [1, 'T', 'T', 1] },
  ],
  'new items with no key': [
    {},
    { migrate: { document: () => at('rows', set([{ text: 'a' }])) } },
    { rows: [row(expect.stringMatching(/^\w{12}$/), 'a')] },
  ],
  'an idempotence key of its own': [
    { n: 1 },
    { migrate: { document: (doc) => doc._migrations?.includes('xyz') ? undefined : [
      at('n', inc()), at('_migrations', setIfMissing([])), at('_migrations', insert('xyz', 'after', 0)),
    ] } },
    { n: 2, _migrations: ['xyz'] },
  ],
  'operations that add up': [
    { up: 1, down: 1, list: ['b'], long: [1, 2, 3], rows: [row('k', 'a')] },
    { migrate: { document: () => [
      at('up', inc(2)), at('down', dec()), at('list', append('c')), at('list', prepend('a')),
      at('long', truncate(1)), at('rows', replace([row('k', 'b')], { _key: 'k' })),
    ] } },
    { up: 3, down: 0, list: ['a', 'b', 'c'], long: [1], rows: [row('k', 'b')], _migrations: ['trial'] },
  ],
  'one that fails on its own result': [
    { tags: 'a,b' },
    { migrate: { document: (doc) => at('tags', set(doc.tags.split(','))) } },
    { tags: ['a', 'b'], _migrations: ['trial'] },
  ],
  'one that never reads the documents': [
    { n: 1 },
    { async *migrate() { yield patch('a', at('n', inc())); } },
    { n: 2, _migrations: ['trial'] },
  ],
};

test.each(Object.entries(forms))(
  '%s: a dry run writes nothing, a run migrates, and a repeat writes nothing',
  async (_, [given, migration, expected]) => {
    const { run, fields, stored, backups } = await projectWith(note('a', given));
    const before = await stored();
    await run(migration, { 'dry-run': true, yes: true });
    expect([await stored(), backups()]).toEqual([before, []]);
    await run(migration);
    expect(await fields()).toEqual({ a: expected });
    const after = await stored();
    await run(migration);
    expect(await stored()).toEqual(after);
  },
);

test('what adds up is not applied again to a document that was edited, or to its new draft', async () => {
  const { run, client, fields } = await projectWith(note('a', { price: 2 }));
  const cents = { migrate: { document: (doc) => at('price', set(doc.price * 100)) } };
  await run(cents);
  const edited = await client.patch('a').set({ title: 'T' }).commit();
  await client.create({ ...edited, _id: 'drafts.a' });
  await run(cents);
  expect(await fields()).toMatchObject({ a: { price: 200 }, 'drafts.a': { price: 200 } });
});

test('documents are created once, changed and deleted, beyond the types that are read', async () => {
  const { run, fields, printed } = await projectWith(
    note('a', { by: 'Kim' }),
    note('b', { by: 'Kim' }),
    {
      _id: 'index',
      _type: 'list',
    },
  );
  const migration = {
    documentTypes: ['note'],
    async *migrate(documents) {
      for await (const { _id, by } of documents()) {
        yield createIfNotExists({ _id: 'kim', _type: 'person', name: 'Kim' });
        yield _id === 'b' ? del(_id) : patch(_id, at('author', set(ref(by.toLowerCase()))));
      }
      yield [patch('index', at('done', set(true))), create({ _id: 'log.', _type: 'log' })];
    },
  };
  await run(migration);
  await run(migration);
  expect(Object.entries(await fields())).toEqual([
    ['a', { by: 'Kim', author: ref('kim') }],
    ['index', { done: true }],
    ['kim', { name: 'Kim' }],
    [expect.stringMatching(/^log\.\w+$/), {}],
  ]);
  expect(printed()).toMatch(/kim \(person "Kim"\) is created[^]*b \(note\) is deleted/);
});

test('context.dryRun is false only after the question and the backup', async () => {
  const { run, fields, backups } = await projectWith(note('a'));
  const effects = [];
  const document = (_, { dryRun }) => {
    if (dryRun) return;
    effects.push(backups().length);
    return at('done', set(true));
  };
  await run({ migrate: { document } }, { 'dry-run': true });
  await expect(run({ migrate: { document } }, {})).rejects.toThrow('Nothing was changed');
  await run({ migrate: { document } });
  expect([effects, await fields()]).toEqual([[1], { a: { done: true } }]);
});

// prettier-ignore
const mistakes = [
  ['failed at b: Broken', ({ _id }) => { if (_id === 'b') throw new Error('Broken'); return at('x', set(1)); }],
  ['context.client has no "delete"', ({ _id }, { client }) => client.delete(_id)],
  ['context.client has no "create"', (_, { client }) => client.withConfig({}).clone().create(note('c'))],
  ['cannot write none: it does not exist', () => patch('none', at('x', set(1)))],
  ['cannot write b: it exists already', () => create(note('b'))],
  ['no patch can change _id or _type', () => at('_type', set('other'))],
  ['not a valid document ID', () => createOrReplace(note('a b'))],
  ['lacks an id or a _type', () => createOrReplace({ _id: 'c' })],
  ['larger than the 4 MB', () => at('x', set('x'.repeat(4_000_000)))],
  ['deeper than the 20 levels', () => at('x', set(JSON.parse('['.repeat(21) + ']'.repeat(21))))],
  ['The filter "x ==" is not GROQ', () => [], 'x =='],
];

test.each(mistakes)(
  'a mistake is named before any write: %s',
  async (message, document, filter) => {
    const { run, stored } = await projectWith(note('a'), note('b'));
    const before = await stored();
    await expect(run({ filter, migrate: { document } })).rejects.toThrow(message);
    expect(await stored()).toEqual(before);
  },
);

test('edits made meanwhile are kept and named, the rest is migrated, and a repeat finishes', async () => {
  const notes = ['edited', 'deleted', 'quiet'].map((id) => note(id, { old: 1 }));
  const { run, client, fields } = await projectWith(...notes);
  meanwhile(async () => {
    await client.patch('edited').set({ old: 2 }).commit();
    await client.delete('deleted');
    await client.create(note('drafts.quiet', { old: 3 }));
  });
  await expect(run(rename, {})).rejects.toThrow('3 documents: deleted, edited, drafts.quiet');
  expect(await fields()).toEqual({
    edited: { old: 2 },
    quiet: { new: 1 },
    'drafts.quiet': { old: 3 },
  });
  await run(rename);
  expect(await fields()).toEqual({
    edited: { new: 2 },
    quiet: { new: 1 },
    'drafts.quiet': { new: 3 },
  });
});

test.each(['in', 'after'])(
  'an original that is deleted %s the loop stays if its copy could not be written',
  async (when) => {
    const { run, client, fields } = await projectWith(note('a', { text: 'ours' }));
    meanwhile(() => client.create({ _id: 'copy', _type: 'memo', text: 'theirs' }));
    async function* migrate(documents) {
      for await (const doc of documents()) {
        yield createOrReplace({ ...doc, _id: 'copy', _type: 'memo' });
        if (when === 'in') yield del('a');
      }
      yield del('a');
    }
    await expect(run({ documentTypes: ['note'], migrate }, {})).rejects.toThrow('copy, a');
    expect(await fields()).toEqual({ a: { text: 'ours' }, copy: { text: 'theirs' } });
  },
);

const many = (count) => Array.from({ length: count }, (_, n) => note(`n${n}`, { old: n }));
const grow = (id) => patch(id, at('text', set('x'.repeat(10_000))));

test('more than a page and 4 MB go through rate limits and lost answers, each change once', async () => {
  const { run, project, client } = await projectWith(...many(510), {
    _id: 'sum',
    _type: 'sum',
    n: 0,
  });
  project.failFirst(
    { status: 429, retryAfter: '0' },
    { status: 502, retryAfter: '0', afterwards() {} },
  );
  const document = ({ _id }) => [grow(_id), patch('sum', at('n', inc()))];
  await run({ documentTypes: ['note'], migrate: { document } });
  expect(await client.fetch('[count(*[defined(text)]), *[_id == "sum"][0].n]')).toEqual([510, 510]);
});

test('a run that is cut off says how far it came, and a repeat does only the rest', async () => {
  const { run, project, client, printed } = await projectWith(...many(100));
  let writes = 0;
  project.fault = (path) => (path.includes('/mutate/') && writes++ ? { status: 403 } : undefined);
  const migration = { migrate: { document: ({ _id }) => [grow(_id), at('old', inc(1000))] } };
  await expect(run(migration)).rejects.toThrow('To go on from there: pnpm content migrate trial');
  const done = await client.fetch('count(*[defined(text)])');
  expect(done).toBeGreaterThan(0);
  expect(printed()).toContain(`Migrated ${done} documents`);
  project.fault = undefined;
  await run(migration);
  expect(await client.fetch('count(*[old in 1000..1099])')).toBe(100);
});

test('it leaves a schedule as it is, since that takes whatever draft there is at its time', async () => {
  const { run, client } = await projectWith(note('drafts.a', { old: 1 }));
  const publishAt = '2100-01-01T00:00:00Z';
  const schedule = await client.create({
    _id: 'schedule.a',
    _type: 'schedule',
    document: 'a',
    publishAt,
  });
  await run(rename);
  expect((await client.getDocument('drafts.a')).old).toBeUndefined();
  expect(await client.getDocument('schedule.a')).toEqual(schedule);
});
