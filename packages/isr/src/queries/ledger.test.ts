import * as fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { setHost } from '../host.ts';
import { hearing } from './hearing.ts';
import { Ledger, stepTags } from './ledger.ts';
import { testCms } from './test-cms.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date', 'performance'] }));
afterEach(() => {
  vi.useRealTimers();
  hearing.peerLostAt = undefined;
});

async function setUp(instances = 1) {
  const dataset = [...'ab'].map((_id) => ({ _id, _type: 'tool', _rev: _id, _updatedAt: '2000' }));
  const { client, sent } = testCms(dataset);
  const ledgers = Array.from({ length: instances }, () => new Ledger(client.fetch));
  const hear = (tags) => ledgers.forEach((ledger) => ledger.hear(tags));
  const site = { sent, ledgers, flushes: 0 };
  setHost({
    resultsFor() {},
    async purge({ tags }) {
      if (tags.includes('site')) site.flushes++;
      hear(tags);
    },
  });
  for (const ledger of ledgers) ledger.open(client.fetch);
  await new Promise(setImmediate);

  let revision = 0;
  return Object.assign(site, {
    /** Changes a document, and gives a function that delivers its webhook. */
    change(_id, fields) {
      const at = dataset.findIndex((document) => document._id === _id);
      const [before = null] = at < 0 ? [] : dataset.splice(at, 1);
      const stamp = { _rev: `r${revision++}`, _updatedAt: new Date().toISOString() };
      const after = fields && { _id, _type: 'tool', ...stamp, ...fields };
      if (after) dataset.push(after);
      return () => hear(stepTags(_id, { before, after }));
    },
    async pass(seconds, step = 5) {
      for (let left = seconds; left > 0; left -= step) {
        vi.advanceTimersByTime(step * 1000);
        for (const ledger of ledgers) await ledger.tick();
      }
    },
  });
}

const losses = {
  'an edit': ({ change }) => change('a', {}),
  'a new document': ({ change }) => change('c', {}),
  'an import with its own dates': ({ change }) => change('c', { _updatedAt: '1999' }),
  'a deletion': ({ change }) => change('a', null),
  'an edit before one that is heard': ({ change }) => change('a', {}) && change('a', {})(),
  'the deletion of what was just heard to come': ({ change }) => {
    change('c', {})();
    change('c', null);
  },
};

test.each(Object.keys(losses))('%s is noticed in six minutes, and once', async (name) => {
  const site = await setUp();
  losses[name](site);
  await site.pass(360);
  expect(site.flushes).toBe(1);
  await site.pass(1200);
  expect(site.flushes).toBe(1);
});

test('webhooks that are late, repeated or out of order purge nothing more', async () => {
  const event = fc.tuple(fc.constantFrom(...'abc'), fc.boolean(), fc.nat(11), fc.boolean());
  const events = await fc.sample(event, { seed: 1, numRuns: 150, unbiased: true });
  const site = await setUp();
  const exists = new Set('ab');
  const due = [];
  for (let now = 0; now < events.length * 3 + 150; now++) {
    const [id, deletes, delay, isRepeated] = events[now / 3] ?? [];
    if (id) {
      const isDeletion = deletes && exists.delete(id);
      if (!isDeletion) exists.add(id);
      const deliver = site.change(id, isDeletion ? null : {});
      due.push([now + delay, deliver]);
      if (isRepeated) due.push([now + delay + 6, deliver]);
    }
    for (const [at, deliver] of due) if (at === now) deliver();
    await site.pass(5);
  }
  expect(site.flushes).toBe(0);
});

test('what no webhook is sent for is no loss', async () => {
  const site = await setUp();
  site.change('submission.a', {});
  site.change('image-a', { _type: 'sanity.imageAsset' });
  await site.pass(720);
  expect(site.flushes).toBe(0);
});

test('nor is what the list leaves out, where a webhook has no filter', async () => {
  const site = await setUp();
  site.change('submission.a', {})();
  site.change('image-a', { _type: 'sanity.imageAsset' })();
  await site.pass(720);
  expect(site.flushes).toBe(0);
});

test('a day costs 288 requests, however many instances there are', async () => {
  const site = await setUp(3);
  await site.pass(86_400, 1);
  expect(site.sent.length - 3).toBe(288);
});

test('while an instance is out of reach, a loss is noticed in seconds, at a bounded cost', async () => {
  const site = await setUp();
  hearing.peerLostAt = performance.now();
  site.change('a', {});
  await site.pass(6, 1);
  expect(site.flushes).toBe(1);
  await site.pass(3 * 3600, 1);
  expect(site.sent.length).toBeLessThan(200);
});
