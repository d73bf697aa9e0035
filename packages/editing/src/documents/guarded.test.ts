import { startLake } from '@repo/lake';
import { createClient } from '@sanity/client';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { guardsOf } from '../move/plan.ts';
import { isPublicDataset, openedBy } from './guarded.ts';

const dir = mkdtempSync(join(tmpdir(), 'guarded-'));
const lake = await startLake({ port: 0, token: 'token', editorOrigins: [], dir });
afterAll(async () => {
  await lake.close();
  rmSync(dir, { recursive: true });
});
const project = {
  projectId: 'local',
  dataset: 'production',
  apiVersion: '2025-02-19',
  useCdn: false,
};
const client = createClient({
  ...project,
  token: 'token',
  apiHost: lake.url,
  useProjectHostname: false,
});

const guide = (current, language = 'fi') => ({ _type: 'guide', slug: { current }, language });
const group = (...ids) => ({
  _type: 'translation.metadata',
  translations: ids.map((_ref) => ({ _key: _ref, value: { _ref, _weak: true } })),
});
await client.mutate(
  [
    { _id: 'live', ...guide('guarded/live') },
    { _id: 'drafts.begun', ...guide('guarded/begun') },
    { _id: 'open', ...guide('open') },
    { _id: 'formerAddress.away', _type: 'formerAddress', was: guide('guarded/away') },
    ...['live', 'begun', 'open'].map((id) => group(id, `${id}-sv`)),
  ].map((create) => ({ create })),
);

test.each([
  ['a move out', 'a', guide('guarded/a'), guide('a'), 'guarded/a'],
  ['a move out while unpublished', 'away', null, guide('away'), 'guarded/away'],
  ['a translation', 'live-sv', null, guide('medlem', 'sv'), 'guarded/live'],
  ['a translation of a draft', 'begun-sv', null, guide('medlem', 'sv'), 'guarded/begun'],
  ['a move within', 'a', guide('guarded/a'), guide('guarded/b'), undefined],
  ['a guarded translation', 'live-sv', null, guide('guarded/b', 'sv'), undefined],
  [
    'a translation that is public already',
    'live-sv',
    guide('a', 'sv'),
    guide('a', 'sv'),
    undefined,
  ],
  ['a translation of an open page', 'open-sv', null, guide('a', 'sv'), undefined],
  ['a new page', 'new', null, guide('new'), undefined],
])('which guarded page %s opens', async (_, id, published, draft, expected) => {
  expect((await openedBy(client, { id, published, draft }))?.slug.current).toBe(expected);
});

test.each([
  ['a', 'guarded/a', 'a', { leaves: true, enters: false }],
  ['drafts.a', 'guarded', 'club', { leaves: true, enters: false }],
  ['a', 'a', 'guarded/a', { leaves: false, enters: true }],
  ['drafts.a', 'a', 'guarded/a', { leaves: false, enters: false }],
  ['a', 'guarded/a', 'guarded/b', { leaves: false, enters: false }],
])('moving %s from %s to %s', (_id, slug, to, expected) => {
  expect(guardsOf([{ version: { ...guide(), _id, slug }, to }])).toEqual(expected);
});

test("a project's dataset is public as Sanity says, and the local lake's never is", async () => {
  const datasets = [
    { name: 'production', aclMode: 'public' },
    { name: 'members', aclMode: 'private' },
  ];
  const resolveFetch = () => async () => Response.json(datasets);
  const hosted = (dataset) =>
    createClient({ ...project, dataset, apiHost: lake.url, resolveFetch });
  expect(await isPublicDataset(hosted('production'))).toBe(true);
  expect(await isPublicDataset(hosted('members'))).toBe(false);
  expect(await isPublicDataset(client)).toBe(false);
});
