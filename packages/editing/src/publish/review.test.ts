import { startLake } from '@repo/lake';
import { createClient } from '@sanity/client';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { review } from './review.ts';

const dir = mkdtempSync(join(tmpdir(), 'review-'));
const { url: apiHost, close } = await startLake({ port: 0, token: 't', editorOrigins: [], dir });
afterAll(() => close().then(() => rmSync(dir, { recursive: true })));
const project = { projectId: 'local', dataset: 'production', apiVersion: '2025-02-19' };
const client = createClient({
  ...project,
  apiHost,
  token: 't',
  useProjectHostname: false,
  useCdn: false,
});

const guide = (_id, current, more) => ({
  _id,
  _type: 'guide',
  title: _id,
  slug: { current },
  ...more,
});
const finding = (...errors) => ({ client, errorsOf: async () => errors });

test('a draft that is only taken along is asked about too, if it would open a guarded page', async () => {
  const next = { _ref: 'away', _weak: true, _strengthenOnPublish: {} };
  await client.mutate(
    [
      guide('drafts.chosen', 'chosen', { next }),
      guide('drafts.away', 'open'),
      { _id: 'formerAddress.away', _type: 'formerAddress', was: guide('away', 'guarded/away') },
    ].map((create) => ({ create })),
  );
  const { items } = await review(finding(), ['chosen']);
  expect(items.map(({ opens }) => opens?.slug.current)).toEqual([undefined, 'guarded/away']);
});

test('a schedule is told of errors that only an edit can mend, and that they are gone', async () => {
  const { _rev } = await client.create(guide('drafts.a', 'a'));
  const publishAt = '2100-01-01T00:00:00Z';
  await client.create({ _id: 'schedule.a', _type: 'schedule', document: 'a', publishAt });
  async function told(...codes) {
    await review(finding(...codes.map((code) => ({ code }))), [], ['a']);
    return (await client.getDocument('schedule.a')).invalidRevision;
  }
  expect(await told('slug.not-unique', 'validation.exception')).toBeUndefined();
  expect(await told('custom')).toBe(_rev);
  expect(await told()).toBeUndefined();
});
