import { Dependencies } from '@repo/isr';
import { MemoryStore } from '@repo/isr/memory-store';
import { evaluateSync, parse } from 'groq-js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { knownAddresses } from './known-addresses.ts';

test('a list that a purge overtook loads again at once, and one that failed after a second', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const store = new MemoryStore();
  const answer = async (query) => evaluateSync(parse(query), { dataset: [] }).data;
  const client = { config: () => ({ perspective: 'published' }), fetch: vi.fn(answer) };
  /** Whether the list answers, after any load that this visit starts has ended. */
  async function visit() {
    const known = knownAddresses(client, new Dependencies(store.results.view('/', 60)));
    const lacks = known.lacks('nothing');
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    return lacks;
  }

  client.fetch.mockImplementationOnce((query) => store.purge(['site']).then(() => answer(query)));
  expect([await visit(), await visit(), await visit()]).toEqual([false, false, true]);

  await store.purge(['site']);
  client.fetch.mockRejectedValueOnce(new Error('Down'));
  expect([await visit(), await visit(), await visit()]).toEqual([false, false, false]);
  vi.advanceTimersByTime(1000);
  expect([await visit(), await visit()]).toEqual([false, true]);
});
