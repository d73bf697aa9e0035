import { perProcess } from '@repo/core/process';

/** What this process knows of purges. */
interface Hearing {
  listeners: Set<(tags: string[]) => void>;
  /** Since when, by `performance.now`, another instance is out of reach with any purge that it takes. */
  peerLostAt?: number;
}

export const hearing = perProcess<Hearing>('hearing', { listeners: new Set() });

export function hearPurge(tags: string[]): void {
  for (const listener of hearing.listeners) listener(tags);
}
