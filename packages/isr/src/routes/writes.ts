// A webhook reaches one instance. A write that all must know of is broadcast as a purge.
import { hearing } from '../queries/hearing.ts';
import { isVercel } from '../vercel/deployment.ts';
import { purge } from './guard.ts';

const mark = 'heard:';
const watched = new Set<string>();

/** Tells every instance of a write to a watched document. On Vercel, none would be listening. */
export async function announceWrite(url: URL, id: string): Promise<void> {
  const isWatched = watched.values().some((prefix) => id.startsWith(prefix));
  if (isWatched && !isVercel) await purge(url, [mark + id], []);
}

/** Has the writes to ids with this prefix broadcast. Each listener returns what stops it. */
export function watchWrites(prefix: string): (hear: (id: string) => void) => () => void {
  watched.add(prefix);
  return (hear) => {
    function listener(tags: string[]): void {
      for (const tag of tags) if (tag.startsWith(mark + prefix)) hear(tag.slice(mark.length));
    }
    hearing.listeners.add(listener);
    return () => hearing.listeners.delete(listener);
  };
}
