import { expect, test } from 'vitest';
import { toEntry, type Entry } from './entry.ts';
import type { MemoryStore } from './store.ts';

const entry = (...tags: string[]): Promise<Entry> =>
  toEntry(new Response('page'), ['site', ...tags], 60);

export async function put(store: MemoryStore, key: string, ...tags: string[]): Promise<boolean> {
  return store.begin(key)(await entry(...tags));
}

/** The tests that any store passes. `open` gives one that holds the pages, and one that is purged. */
export function testStore(open: () => Promise<[MemoryStore, MemoryStore]>): void {
  test('has dropped the entries with a tag, and no others, when a purge resolves', async () => {
    const [holder, purger] = await open();
    await Promise.all([put(holder, '/a', 'a', 'both'), put(holder, '/b', 'b', 'both')]);
    await purger.purge(['a', 'unknown']);
    expect([holder.get('/a'), holder.get('/b')?.status]).toEqual([undefined, 200]);
  });

  test('does not store a render that began before a purge of its tags', async () => {
    const [holder, purger] = await open();
    const [finishA, finishB] = [holder.begin('/a'), holder.begin('/b')];
    await purger.purge(['a']);
    expect([finishA(await entry('a')), finishB(await entry('b'))]).toEqual([false, true]);
    expect([holder.get('/a'), holder.get('/b')?.status]).toEqual([undefined, 200]);
  });

  test('drops the results of queries as it does pages', async () => {
    const [holder, purger] = await open();
    const results = holder.results.view('/', 60);
    for (const name of ['a', 'b']) {
      results.begin(name)({ value: name, uses: [{ name }], since: Date.now(), bytes: 1 });
    }
    await purger.purge(['a']);
    expect([results.get('a'), results.get('b')?.value]).toEqual([undefined, 'b']);
  });
}
