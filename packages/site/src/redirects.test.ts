import { startLake } from '@repo/lake';
import { createClient } from '@sanity/client';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { mutationsOnPublish, mutationsOnUnpublish, redirectRules } from './redirects.ts';

const rules = redirectRules('https://shop.example');
const tool = (slug) => ({ _id: 'saw', _type: 'tool', slug: { current: slug } });

async function setUp() {
  const dir = mkdtempSync(join(tmpdir(), 'redirects-'));
  const lake = await startLake({ port: 0, token: 'token', editorOrigins: [], dir });
  onTestFinished(async () => {
    await lake.close();
    rmSync(dir, { recursive: true });
  });
  const client = createClient({
    ...{ projectId: 'local', dataset: 'production', apiVersion: '2025-02-19', token: 'token' },
    ...{ apiHost: lake.url, useProjectHostname: false, useCdn: false },
  });
  return {
    client,
    async publish(slug) {
      const [published, draft] = [await client.getDocument('saw'), tool(slug)];
      const mutations = await mutationsOnPublish(client, { id: 'saw', published, draft }, rules);
      await client.mutate([...mutations, { createOrReplace: draft }]);
    },
    async unpublish() {
      const mutations = mutationsOnUnpublish(await client.getDocument('saw'), rules);
      await client.mutate([...mutations, { delete: { id: 'saw' } }]);
    },
    // All that is stored beside the document, so a note that stays behind shows as null.
    rest: () => client.fetch('*[_id != "saw"] | order(from asc){ "row": from + " " + to }.row'),
  };
}

test('a new slug leaves a redirect in each language, and a return to the old one no loop', async () => {
  const { publish, rest } = await setUp();
  await publish('a');
  await publish('a');
  expect(await rest()).toEqual([]);
  await publish('b');
  expect(await rest()).toEqual(['/sv/tools/a /sv/tools/b', '/tools/a /tools/b']);
  await publish('a');
  expect(await rest()).toEqual(['/sv/tools/b /sv/tools/a', '/tools/b /tools/a']);
});

test('a slug that changed while the document was unpublished leaves one too', async () => {
  const { publish, unpublish, rest } = await setUp();
  await publish('a');
  await unpublish();
  await publish('a');
  expect(await rest()).toEqual([]);
  await unpublish();
  await publish('b');
  expect(await rest()).toEqual(['/sv/tools/a /sv/tools/b', '/tools/a /tools/b']);
});

test('a redirect that an editor made for the unpublished document stands', async () => {
  const { client, publish, unpublish, rest } = await setUp();
  await publish('a');
  await unpublish();
  await client.create({ _type: 'redirect', from: '/tools/a/', to: '/sale' });
  await publish('b');
  expect(await rest()).toEqual(['/sv/tools/a /sv/tools/b', '/tools/a/ /sale']);
});

test('a document with no URL needs no note', () => {
  expect(mutationsOnUnpublish({ _id: 'shop-fi', _type: 'shop' }, rules)).toEqual([]);
});
