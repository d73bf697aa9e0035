import { createClient } from '@redis/client';
import { siteUrl } from '@repo/core';
import { isObject } from '@repo/core/json';
import { randomUUID } from 'node:crypto';
import { EventEmitter, on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { MemoryStore } from '../node/store.ts';
import { hearing } from '../queries/hearing.ts';
import { tag } from '../tags/names.ts';
import { beatMs, Peers } from './peers.ts';

/** With `id` and `tags` it is a purge, with `id` alone its confirmation, and else a sign of life. */
interface Message {
  from: string;
  id?: string;
  tags?: string[];
  /** Its sender is shutting down, and will not be missed. */
  isLeaving?: boolean;
}

export interface RedisOptions {
  maxBytes?: number;
  onError?(error: Error): void;
  /** Instances with the same name purge each other. By default it is the site's origin. */
  site?: string;
}

const answerMs = 2000;
/** While Redis is away, purges may be missed, so entries are refreshed this often. */
const offlineMs = 10_000;

/** Undefined for whatever else somebody publishes on the channel. */
function toMessage(text: string): Message | undefined {
  try {
    const message = JSON.parse(text);
    const { from, tags = [] } = isObject(message) ? message : {};
    const hasTags = Array.isArray(tags) && tags.every((name) => typeof name === 'string');
    if (typeof from === 'string' && hasTags) return message;
  } catch {
    return;
  }
}

/**
 * Each instance keeps its own pages, so a hit never waits for the network. Redis carries the
 * purges, and every instance that is well confirms each one.
 */
export class RedisStore extends MemoryStore {
  /** Resolves when it first hears the other instances. */
  readonly ready: Promise<void>;
  #client;
  #channel: string;
  #onError: RedisOptions['onError'];
  #name = randomUUID();
  #peers = new Peers();
  #confirmations = new EventEmitter();
  /** Since when it has been listening, by `performance.now`. */
  #onlineAt?: number;
  #owesPurge = false;
  #isClosed = false;

  constructor(url: string, { maxBytes, onError, site = siteUrl(process.env) }: RedisOptions = {}) {
    super(maxBytes);
    this.#channel = `isr:purges:${site}`;
    this.#onError = onError;
    this.#client = createClient({
      url,
      // In RESP3, one connection can both listen and send.
      RESP: 3,
      disableOfflineQueue: true,
      socket: { socketTimeout: 5000, reconnectStrategy: (tries) => Math.min(tries * 100, 1000) },
    });

    let isReported = false;
    this.#client.on('error', (error) => {
      if (!this.#client.isReady) this.#onlineAt = undefined;
      if (!isReported) onError?.(error);
      isReported = true;
    });
    const listener = (text: string) => this.#receive(text);
    this.ready = new Promise((resolve) => {
      this.#client.on('ready', () => {
        this.#client.subscribe(this.#channel, listener).then(
          () => {
            isReported = false;
            this.#catchUp();
            resolve();
          },
          (error) => onError?.(error),
        );
      });
    });
    this.#client.connect().catch(() => {});
    void this.#beat();
  }

  /** Each beat waits for its answer, so on a connection that died silently the socket times out. */
  async #beat(): Promise<void> {
    while (!this.#isClosed) {
      await sleep(beatMs, undefined, { ref: false });
      hearing.peerLostAt = this.#isClosed ? undefined : this.#peers.lostAt();
      await this.#publish({}).catch(() => {});
    }
  }

  /** Nobody knows what was purged while the connection was down, so everything goes. */
  #catchUp(): void {
    this.#onlineAt = performance.now();
    this.drop([tag.site]);
    (this.#owesPurge ? this.purge([tag.site]) : this.#publish({})).catch(() => {});
  }

  #receive(text: string): void {
    const { from, id, tags, isLeaving } = toMessage(text) ?? {};
    if (!from || from === this.#name) return;
    if (isLeaving) this.#peers.left(from);
    else this.#peers.heard(from);
    if (!tags) return void (id && this.#confirmations.emit(`done ${id}`, from));
    this.drop(tags);
    this.#publish({ id }).catch(() => {});
  }

  async #publish(message: Omit<Message, 'from'>): Promise<number> {
    const whole: Message = { ...message, from: this.#name, isLeaving: this.#isClosed };
    return this.#client.publish(this.#channel, JSON.stringify(whole));
  }

  protected override trustedSince(): number {
    return this.#onlineAt === undefined ? Date.now() - offlineMs : 0;
  }

  override async purge(tags: string[]): Promise<void> {
    this.drop(tags);
    const id = randomUUID();
    const signal = AbortSignal.timeout(answerMs);
    const confirmations = on(this.#confirmations, `done ${id}`, { signal });
    try {
      const timeout = new Promise<never>((_, reject) => (signal.onabort = reject));
      const listeners = await Promise.race([this.#publish({ id, tags }), timeout]);
      if (tags.includes(tag.site)) this.#owesPurge = false;
      await this.#untilConfirmed(confirmations, listeners - 1);
    } catch (cause) {
      this.#owesPurge = true;
      throw new Error('Purged here, but Redis did not confirm it.', { cause });
    } finally {
      await confirmations.return?.();
    }
  }

  /** A silent instance needs no retry: it reads the purge when it wakes, or drops its whole cache. */
  async #untilConfirmed(confirmations: AsyncIterator<unknown[]>, others: number): Promise<void> {
    const confirmed = new Set<unknown>();
    const awaited = () => this.#peers.present.filter((id) => !confirmed.has(id));
    const knowsAll = performance.now() > (this.#onlineAt ?? 0) + 2 * beatMs;
    try {
      while (confirmed.size < others && (!knowsAll || awaited().length > 0)) {
        confirmed.add((await confirmations.next()).value[0]);
      }
    } catch {
      const silent = awaited();
      for (const id of silent) this.#peers.failed(id);
      if (silent.length > 0) this.#onError?.(new Error('An instance did not confirm a purge.'));
    }
  }

  override async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    const goodbye = this.#publish({}).catch(() => {});
    await Promise.race([goodbye, sleep(answerMs, undefined, { ref: false })]);
    this.#client.destroy();
  }
}
