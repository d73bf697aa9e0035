import { typeNames, typeOf } from '@repo/site/model';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withDataset } from '../dataset.ts';
import { standInProject } from '../test-project.ts';
import { sandbox, setEnv } from '../test-setup.ts';
import { findLostFields } from './find.ts';
import { lostFieldsReporter } from './watch.ts';

const _type = typeNames.find((name) => typeOf(name).kind === 'document' && !name.includes('.'));

async function projectWith(...documents) {
  const { path, printed } = sandbox();
  const project = await standInProject(path('project'));
  setEnv({ SANITY_API_READ_TOKEN: project.client.config().token });
  await project.client.mutate(documents.map((create) => ({ create })));
  return { project, path, printed };
}

test("a new lake's content, and Sanity's and plugins' documents, have no lost field", async () => {
  sandbox();
  await withDataset(async ({ client }) => {
    for (const _type of [
      'sanity.previewUrlSecret',
      'translation.metadata',
      'media.tag',
      'plugin',
    ]) {
      await client.create({ _type, unknown: 1 });
    }
    await client.create({ _type, _migrations: ['x'], emptied: null });
    const { apiHost, token } = client.config();
    const env = { ...process.env, PUBLIC_SANITY_API_HOST: apiHost, SANITY_API_READ_TOKEN: token };
    expect(await findLostFields(env)).toEqual(new Map());

    // The same content does tell when a field is not in the schema, at any depth.
    const { _id, type } = await client.fetch('*[defined(slug.current)][0]{ _id, "type": _type }');
    await client.patch(_id).set({ 'slug.lost': 1 }).commit();
    expect(await findLostFields(env)).toEqual(new Map([[`${type}.slug.lost`, 1]]));
  });
});

test('a lost field is named once, with its count of documents and drafts', async () => {
  const { project, printed } = await projectWith(
    { _id: 'a', _type, lost: 'x' },
    { _id: 'drafts.a', _type, lost: [{ deep: 1 }] },
  );
  const report = lostFieldsReporter();
  await report();
  expect(printed()).toContain(`\n  ${_type}.lost, in 2 documents\nTo move`);
  await project.client.create({ _type, lost: 1, later: 1 });
  await report();
  expect(printed()).toContain(`not:\n  ${_type}.later, in 1 document\nTo move`);
});

test('nothing is said by a model that typegen is about to replace', async () => {
  const { printed } = await projectWith({ _type, added: 1 });
  await lostFieldsReporter()(async () => false);
  expect(printed()).toBe('');
});

test('a second look costs one request, and no value is kept on disk', async () => {
  const documents = Array.from({ length: 501 }, () => ({ _type, lost: 'private' }));
  const { project, path } = await projectWith(...documents);
  let requests = 0;
  project.fault = () => void requests++;
  const look = async () => {
    requests = 0;
    return [(await findLostFields(process.env)).get(`${_type}.lost`), requests];
  };
  expect(await look()).toEqual([501, 3]);
  expect(await look()).toEqual([501, 1]);
  const [first, second] = await project.client.fetch('*[defined(lost)][0..1]._id');
  await project.client
    .transaction()
    .patch(first, { unset: ['lost'] })
    .delete(second)
    .commit();
  expect(await look()).toEqual([499, 2]);
  expect(readFileSync(path('lake/outlines.json'), 'utf8')).not.toContain('private');
});

test('a dataset that cannot be read is no error', async () => {
  const { project, printed } = await projectWith({ _type, lost: 1 });
  project.fault = () => ({ status: 401 });
  await lostFieldsReporter()();
  expect(printed()).toBe('');
});
