import { encodeSignatureHeader } from '@sanity/webhook';
import { beforeEach, expect, test, vi } from 'vitest';
import { setHost } from '../host.ts';
import { purgesDone } from './unfinished.ts';
import { createWebhook } from './webhook.ts';

const purge = vi.fn();
setHost({ purge });
const purged = () => purge.mock.calls.flatMap(([{ tags }]) => tags);

const pathsOf = ({ slug }) => (slug ? [`/${slug}`] : []);

let shown, fetch, webhook;
beforeEach(() => {
  purge.mockReset();
  shown = new Map();
  fetch = vi.fn(async (_, { id, ids }) =>
    id ? (shown.get(id)?._rev ?? null) : ids.flatMap((id) => shown.get(id) ?? []),
  );
  const client = { fetch, getDocument: async (_id) => ({ _id, _rev: '2' }) };
  webhook = createWebhook({ client, secret: 's', pathsOf, waitSeconds: 25 });
});

async function deliver(before, after, ageMs = 0) {
  const url = new URL('http://site.test/api');
  const body = JSON.stringify({ before, after });
  const headers = {
    'sanity-webhook-signature': await encodeSignatureHeader(body, Date.now(), 's'),
    'sanity-transaction-time': new Date(Date.now() - ageMs).toISOString(),
  };
  const response = await webhook({
    url,
    request: new Request(url, { method: 'POST', body, headers }),
  });
  expect(response.status).toBe(200);
}
function show(document) {
  shown.set(document._id, document);
  return document;
}
const asset = { _id: 'file-a-pdf', _type: 'sanity.fileAsset', _rev: '2', originalFilename: 'a' };
const post = (_id) => ({ _id, _type: 'post', _rev: '2' });

test("system documents and an asset's bare new revision cost no query and no purge", async () => {
  await deliver(null, { _id: '_.releases.a', _type: 'system.release', _rev: '2' });
  await deliver(null, { _id: 'share', _type: 'sanity.previewUrlShareAccess', _rev: '2' });
  await deliver({ ...asset, _rev: '1' }, asset);
  expect([fetch.mock.calls, purge.mock.calls]).toEqual([[], []]);
});

test('an upload is answered before queries show it, and then purges only what names it', async () => {
  await deliver(null, asset);
  expect(purge).not.toHaveBeenCalled();
  show(asset);
  await expect.poll(purged, { timeout: 30_000 }).toContain('id:file-a-pdf');
  expect(purged().filter((tag) => !/file-a-pdf|sanity\.fileAsset/.test(tag))).toEqual([]);
});

test("an asset's new file name is purged before the answer", async () => {
  await deliver({ ...asset, _rev: '1', originalFilename: 'old' }, show(asset));
  expect(purged()).toContain('id:file-a-pdf');
});

test('a backlog is purged in batches, where neither a lagging change nor a failure loses one', async () => {
  await deliver(null, show(post('first')), 60_000);
  expect(purged()).toContain('id:first');

  purge.mockReset().mockRejectedValueOnce(new Error('429'));
  await deliver(null, post('lagging'), 60_000);
  const ids = Array.from({ length: 200 }, (_, n) => `p${n}`);
  for (const id of ids) await deliver(null, show(post(id)), 60_000);
  const confirmed = () => purge.mock.calls.slice(1).flatMap(([{ tags }]) => tags);
  await expect
    .poll(confirmed, { timeout: 30_000 })
    .toEqual(expect.arrayContaining(ids.map((id) => `id:${id}`)));
  expect(purge.mock.calls.length).toBeLessThan(50);
  expect(purged()).not.toContain('id:lagging');
  show(post('lagging'));
  await expect.poll(purged, { timeout: 30_000 }).toContain('id:lagging');
});

test('a page move is refreshed by path too, and of an import only the first hundred pages', async () => {
  const refreshed = () => purge.mock.calls.flatMap(([{ paths }]) => paths);
  const page = (slug, _id = slug) => ({ ...post(_id), slug });
  await deliver(null, show(post('first')), 60_000);
  await deliver({ ...page('old/a', 'a'), _rev: '1' }, show(page('new/a', 'a')), 60_000);
  await purgesDone();
  expect(refreshed()).toEqual(['/old/a', '/new/a']);

  await deliver(null, show(post('second')), 60_000);
  for (let n = 0; n < 250; n++) await deliver(null, show(page(`p${n}`)), 60_000);
  await purgesDone();
  expect(refreshed()).toContain('/p0');
  expect(refreshed()).not.toContain('/p249');
  expect(purged()).toContain('path:%2Fp249');
});

test('a shutdown can wait for the purges of what was answered early', async () => {
  await purgesDone();
  purge.mockReset();
  await deliver(null, show(asset));
  expect(purge).not.toHaveBeenCalled();
  await purgesDone();
  expect(purged()).toContain('id:file-a-pdf');
});

test('a large document is purged like any other', async () => {
  const large = { ...post('large'), body: 'a'.repeat(4e6) };
  await deliver({ ...large, _rev: '1' }, show(large));
  expect(purged()).toContain('id:large');
  expect(purged()).not.toContain('site');
});
