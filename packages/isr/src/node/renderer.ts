import { toEntry, type Entry } from './entry.ts';
import type { MemoryStore } from './store.ts';

/** A response that may be shared, with what it depends on and how long it keeps. */
export interface Rendered {
  response: Response;
  tags: string[];
  seconds: number;
  since?: number;
  /** A fallback goes to those who are waiting, and is not stored. */
  hasFailed?: boolean;
}

interface Result {
  /** Undefined if the response belongs to one visitor alone. */
  entry?: Entry;
  /** False if a purge overtook the render. */
  isCurrent: boolean;
}

/** The same as Vercel stores. */
const storedStatuses = [200, 301, 302, 307, 308, 404, 410];
const retryMs = 5000;

/** A function that renders a key and stores it, once for any number of callers at a time. */
export function createRenderer(
  store: MemoryStore,
  render: (key: string) => Promise<Rendered | undefined>,
): (key: string) => Promise<Entry | undefined> {
  const running = new Map<string, Promise<Result>>();

  async function run(key: string): Promise<Result> {
    const finish = store.begin(key);
    try {
      const rendered = await render(key);
      const entry =
        rendered &&
        (await toEntry(rendered.response, rendered.tags, rendered.seconds, rendered.since));
      const hasFailed = entry && (rendered.hasFailed || entry.status >= 500);
      if (entry && !hasFailed && storedStatuses.includes(entry.status))
        return { entry, isCurrent: finish(entry) };
      // After a failure the last good copy stays.
      const old = store.get(key);
      if (hasFailed && old) old.retryAt = Date.now() + retryMs;
      else store.delete(key);
      return { entry, isCurrent: true };
    } finally {
      finish();
      running.delete(key);
    }
  }

  function start(key: string): Promise<Result> {
    const result = running.get(key) ?? run(key);
    running.set(key, result);
    return result;
  }

  return async (key) => {
    const joins = running.has(key);
    const { entry, isCurrent } = await start(key);
    // This caller may have come after the purge. Any render that runs now began after it came.
    return joins && !isCurrent ? (await start(key)).entry : entry;
  };
}
