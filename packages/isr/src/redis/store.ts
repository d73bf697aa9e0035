import { createClient } from '@redis/client';
import { randomUUID } from 'node:crypto';
import { EventEmitter, on } from 'node:events';
import { MemoryStore } from '../node/store.ts';
import { tag } from '../tags/names.ts';

/** A purge, or without `tags`, one instance's word that it has carried it out. */
interface Message {
  id: string;
  tags?: string[];
}

const channel = 'isr:purges';
const answerMs = 3000;
/** While Redis is away, purges may be missed, so entries are refreshed this often. */
const offlineMs = 10_000;

/**
 * Each instance keeps its own pages, so a hit never waits for the network. Redis carries the
 * purges, and every instance confirms each one.
 */
export class RedisStore extends MemoryStore {
  /** Resolves when it first hears the other instances. */
  readonly ready: Promise<void>;
  #client;
  #confirmations = new EventEmitter();
  #isOnline = false;
  #owesPurge = false;

  constructor(url: string, options: { maxBytes?: number; onError?(error: Error): void } = {}) {
    super(options.maxBytes);
    this.#client = createClient({
      url,
      // In RESP3, one connection can both listen and send.
      RESP: 3,
      disableOfflineQueue: true,
      // Together these notice a connection that died silently.
      pingInterval: 2000,
      socket: { socketTimeout: 5000, reconnectStrategy: (tries) => Math.min(tries * 100, 1000) },
    });

    let isReported = false;
    this.#client.on('error', (error) => {
      this.#isOnline &&= this.#client.isReady;
      if (!isReported) options.onError?.(error);
      isReported = true;
    });
    const listener = (text: string) => this.#receive(text);
    this.ready = new Promise((resolve) => {
      this.#client.on('ready', () => {
        this.#client.subscribe(channel, listener).then(
          () => {
            isReported = false;
            this.#catchUp();
            resolve();
          },
          (error) => options.onError?.(error),
        );
      });
    });
    this.#client.connect().catch(() => {});
  }

  /** Nobody knows what was purged while the connection was down, so everything goes. */
  #catchUp(): void {
    this.#isOnline = true;
    this.drop([tag.site]);
    if (this.#owesPurge) this.purge([tag.site]).catch(() => {});
  }

  #receive(text: string): void {
    const { id, tags }: Message = JSON.parse(text);
    if (!tags) return void this.#confirmations.emit(id);
    this.drop(tags);
    this.#publish({ id }).catch(() => {});
  }

  #publish(message: Message): Promise<number> {
    return this.#client.publish(channel, JSON.stringify(message));
  }

  protected override trustedSince(): number {
    return this.#isOnline ? 0 : Date.now() - offlineMs;
  }

  override async purge(tags: string[]): Promise<void> {
    this.drop(tags);
    const id = randomUUID();
    const signal = AbortSignal.timeout(answerMs);
    const confirmations = on(this.#confirmations, id, { signal });
    try {
      const listeners = await this.#publish({ id, tags });
      if (tags.includes(tag.site)) this.#owesPurge = false;
      for (let confirmed = 0; confirmed < listeners; confirmed++) await confirmations.next();
    } catch (cause) {
      this.#owesPurge = true;
      throw new Error('Purged here, but Redis did not confirm it for every instance.', { cause });
    } finally {
      await confirmations.return?.();
    }
  }

  override close(): void {
    this.#client.destroy();
  }
}
