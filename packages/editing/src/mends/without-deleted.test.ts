import { startLake } from '@repo/lake';
import { createClient } from '@sanity/client';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { withoutDeleted } from './without-deleted.ts';

const dir = mkdtempSync(join(tmpdir(), 'restore-'));
const lake = await startLake({ port: 0, token: 'token', editorOrigins: [], dir });
afterAll(async () => {
  await lake.close();
  rmSync(dir, { recursive: true });
});
const client = createClient({
  ...{ projectId: 'local', dataset: 'production', apiVersion: '2025-02-19', useCdn: false },
  ...{ token: 'token', apiHost: lake.url, useProjectHostname: false },
});
await client.mutate(['here', 'drafts.away'].map((_id) => ({ create: { _id, _type: 'part' } })));

const ref = (_ref, more?) => ({ _type: 'reference', _ref, ...more });
const image = (id) => ({ _type: 'figure', alt: id, asset: ref(id) });
const intact = {
  _id: 'drafts.a',
  _type: 'guide',
  part: ref('here'),
  weak: ref('gone', { _weak: true }),
  foreign: ref('gone', { _dataset: 'other' }),
  values: [null, 0, 'gone'],
};

test('a version whose targets are all there needs no mending', async () => {
  expect(await withoutDeleted(client, intact)).toBeUndefined();
});

test('deleted images, files and references go at any depth, and an unpublished one is weak', async () => {
  const { document, count } = await withoutDeleted(client, {
    ...intact,
    _system: { bundleId: 'drafts' },
    photo: image('gone'),
    author: ref('away'),
    blocks: [
      { images: [image('gone'), image('here')], file: { asset: ref('gone') } },
      { related: [ref('gone'), ref('here')], link: { label: 'Go', reference: ref('gone') } },
    ],
  });
  expect(document).toEqual({
    ...intact,
    author: ref('away', { _weak: true, _strengthenOnPublish: { type: 'part' } }),
    blocks: [{ images: [image('here')] }, { related: [ref('here')], link: { label: 'Go' } }],
  });
  expect(count).toBe(5);
  await expect(client.createOrReplace(document)).resolves.toHaveProperty('_id', 'drafts.a');
});
