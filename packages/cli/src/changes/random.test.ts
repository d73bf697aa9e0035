// Each command and its undo, with edits and kills at random requests.
import { referencesIn } from '@repo/lake/document';
import { at, create, del, inc } from '@sanity/migrate';
import * as fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { withDataset } from '../dataset.ts';
import { run as importContent } from '../import.ts';
import { migrate } from '../migrate.ts';
import { run as reset } from '../reset.ts';
import { standInProject } from '../test-project.ts';
import { sandbox, setEnv } from '../test-setup.ts';

// Three to a request, so that a few documents make many transactions.
vi.mock('../import/batches.ts', () => ({
  batchesOf: (items) => Object.values(Object.groupBy(items, (_, n) => Math.floor(n / 3))),
}));

const ids = (prefix, count) => Array.from({ length: count }, (_, n) => prefix + n);
const ring = (members, n) =>
  members.map((_id, index) => {
    const next = { _type: 'reference', _ref: members.at(index - 1) };
    return { _id, _type: 'note', n, next };
  });
const loose = ids('loose', 3).map((_id) => ({ _id, _type: 'note', n: 1 }));
const original = [...ring(ids('old', 6), 1), ...loose];
const file = [...ring([...ids('old', 6), ...ids('new', 6)], 2), { ...loose[0], n: 2 }];
const migration = {
  name: 'trial',
  documentTypes: ['note'],
  migrate: {
    document: ({ _id }) =>
      _id === 'loose0' ? del(_id) : [at('n', inc()), create({ _id: `new-${_id}`, _type: 'log' })],
  },
};

const commands = {
  import: {
    run: (path) => importContent([path('in.ndjson'), '--replace']),
    check: (now) => expect(now).toMatchObject(byId(file)),
  },
  migrate: {
    run: () => withDataset((dataset) => migrate(migration, dataset, { yes: true })),
    check: (now) => expect(ids('old', 6).map((id) => now[id].n)).toEqual(Array(6).fill(2)),
  },
  reset: { run: () => reset(['--yes']), check: (now) => expect(now).toEqual({}) },
};

const content = ({ _rev, _createdAt, _updatedAt, ...fields }) => fields;
const byId = (documents) => Object.fromEntries(documents.map((doc) => [doc._id, content(doc)]));
const strong = (documents) =>
  JSON.parse(JSON.stringify(documents), (key, value) =>
    ['_weak', '_strengthenOnPublish'].includes(key) ? undefined : value,
  );

/** What happens at each request, in turn. */
const events = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: fc.constant('nothing') },
    { weight: 3, arbitrary: fc.nat(99) },
    { weight: 1, arbitrary: fc.constant('killed before') },
    { weight: 1, arbitrary: fc.constant('killed after') },
  ),
  { minLength: 8, maxLength: 24 },
);
const scripts = await fc.sample(
  fc.record({ during: events, undoing: events, finishes: fc.boolean() }),
  {
    seed: Number(process.env.SEED ?? 1),
    numRuns: process.env.LONG ? 100 : 8,
    unbiased: true,
  },
);
const cases = Object.keys(commands).flatMap((name) => scripts.map((each, n) => [name, n, each]));

test.each(cases)('%s loses no edit and is undone, in run %i', async (name, _, script) => {
  const { path, printed } = sandbox();
  setEnv({ TMPDIR: path(''), TEMP: path('') });
  const project = await standInProject(path('project'));
  const { client } = project;
  await client.mutate(original.map((create) => ({ create })));
  writeFileSync(path('in.ndjson'), file.map((doc) => JSON.stringify(doc)).join('\n'));
  const stored = async () => byId(await client.fetch('*'));

  /** What the undo must leave: each document as it began, or as an editor last saved it. */
  const expected = byId(original);
  let count = 0;
  async function edit(choice) {
    const all = await client.fetch('*[_type == "note"]._id');
    if (all.length === 0) return [];
    const id = all[choice % all.length];
    expected[id] = content(await client.patch(id).set({ edit: ++count }).commit());
    return [[id, count]];
  }

  /** Says whether it came to its end. A killed one waits for ever for the answer to its request. */
  async function attempt(run, queue) {
    const killed = Promise.withResolvers();
    const kill = () => new Promise(() => killed.resolve(false));
    const edits = [];
    let requests = 0;
    project.fault = async () => {
      // An edit before the first read is not one made meanwhile.
      const event = requests++ > 0 ? queue.shift() : undefined;
      if (typeof event === 'number') edits.push(...(await edit(event)));
      if (event === 'killed before') await kill();
      if (event === 'killed after') return { afterwards: kill };
    };
    const ended = run().then(
      () => true,
      (error) => (expect(error.message).toMatch(/edits made meanwhile|keeps editing/), false),
    );
    const isDone = await Promise.race([ended, killed.promise]);
    const now = await stored();
    // One that is deleted has to come back with the undo.
    for (const [id, edit] of new Map(edits)) if (now[id]) expect(now[id].edit).toBe(edit);
    return isDone;
  }
  async function complete(run, events) {
    const queue = [...events];
    for (let tries = 0; !(await attempt(run, queue)); tries++) expect(tries).toBeLessThan(25);
  }

  const { run, check } = commands[name];
  if (script.finishes) {
    await complete(() => run(path), script.during);
    check(await stored());
    expect(JSON.stringify(await stored())).not.toContain('_weak');
  } else await attempt(() => run(path), [...script.during]);

  const backups = new Set(printed().match(/(?<=pnpm content import ").+(?=" --replace)/g));
  expect(backups.size).toBeLessThanOrEqual(1);
  for (const backup of backups) {
    await complete(() => importContent([backup, '--replace']), script.undoing);
  }

  // What the command created stays only as long as an edited document leads to it.
  const now = await stored();
  if (name === 'reset') expect(JSON.stringify(now)).not.toContain('_weak');
  const staying = new Set(Object.keys(expected));
  for (const id of staying) for (const each of referencesIn(now[id])) staying.add(each.id);
  expect(Object.keys(now).filter((id) => !staying.has(id))).toEqual([]);
  expect(strong(Object.keys(expected).map((id) => now[id]))).toEqual(
    strong(Object.values(expected)),
  );
});
