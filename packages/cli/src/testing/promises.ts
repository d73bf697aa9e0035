import { readdirSync } from 'node:fs';
import { test } from './fixtures.ts';
import { node, type Host } from './site.ts';

/** Declares the promise tests in the file that awaits it. Those of caching run on each host. */
export async function promiseTests(hosts: Host[] = [node]): Promise<void> {
  const folder = new URL('promises/', import.meta.url);
  test.describe.configure({ mode: 'parallel' });
  for (const file of readdirSync(folder).toSorted()) {
    const name = /^(.*)\.spec\.[jt]s$/.exec(file)?.[1];
    if (!name) continue;
    const { default: declare } = await import(new URL(file, folder).href);
    test.describe(name, () => declare(hosts));
  }
}
