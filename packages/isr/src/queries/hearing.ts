/** What this process knows of purges. */
interface Hearing {
  listeners: Set<(tags: string[]) => void>;
  /** Since when, by `performance.now`, another instance is out of reach with any purge that it takes. */
  peerLostAt?: number;
}

// The Node server and the app are separate bundles in one process, so they meet here.
const shared: typeof globalThis & { isrHearing?: Hearing } = globalThis;

export const hearing: Hearing = (shared.isrHearing ??= { listeners: new Set() });

export function hearPurge(tags: string[]): void {
  for (const listener of hearing.listeners) listener(tags);
}
