import { isDeeperThan } from '@repo/core/json';
import type { IncomingMessage } from 'node:http';
import { sanityLimits } from './limits.ts';
import type { Commit } from './store/commit.ts';

const { requestBytes, documentDepth, requestsPerSecond } = sanityLimits;

/** Warns, once each, of the writes that the lake takes and Sanity would refuse. */
export class Refusals {
  #said = new Set<string>();
  #recent = { mutations: new Array<number>(), uploads: new Array<number>() };

  checkRequest({ method, url = '', headers }: IncomingMessage): void {
    const endpoint = /^\/v[^/]+\/(assets|data\/mutate|data\/actions)\//.exec(url)?.[1];
    if (method !== 'POST' || !endpoint) return;
    const kind = endpoint === 'assets' ? 'uploads' : 'mutations';
    if (kind === 'mutations' && Number(headers['content-length']) > requestBytes) {
      this.#warn(`a request that writes more than ${requestBytes / 1e6} MB`);
    }
    const now = Date.now();
    this.#recent[kind] = [...this.#recent[kind].filter((time) => now - time < 1000), now];
    if (this.#recent[kind].length > requestsPerSecond) {
      this.#warn(
        `more than ${requestsPerSecond} ${kind} a second, so a script has to wait and retry as \`pnpm content\` does`,
      );
    }
  }

  checkCommit({ changes }: Commit): void {
    for (const { id, after } of changes) {
      if (!isDeeperThan(after, documentDepth)) continue;
      this.#warn(`the document "${id}", which is more than ${documentDepth} levels deep`);
    }
  }

  #warn(what: string): void {
    if (!this.#said.has(what))
      console.warn(`The local lake took it, but Sanity would refuse ${what}.`);
    this.#said.add(what);
  }
}
