import type { IncomingHttpHeaders } from 'node:http';
import type { Store } from '../store/store.ts';

export interface LakeRequest {
  store: Store;
  editor: boolean;
  /** The API version in the URL, without its `v`. */
  version: string;
  /** The value of a `:name` in the route's pattern. */
  param(name: string): string;
  search: URLSearchParams;
  headers: IncomingHttpHeaders;
  bytes(limit: number): Promise<Buffer>;
  json(): Promise<unknown>;
}

/** Answers with `Bytes`, an `EventStream`, or anything else as JSON. */
export type Handler = (request: LakeRequest) => unknown;

/** Handlers by method and path, such as `GET /data/doc/:dataset/:ids`. */
export type Routes = Record<string, Handler>;

export class Bytes {
  body: Uint8Array | string;
  headers: Record<string, string>;

  constructor(body: Uint8Array | string, headers: Record<string, string>) {
    this.body = body;
    this.headers = headers;
  }
}

export type SendEvent = (event: string, data: unknown, id?: string) => void;

/** Server-sent events, which the server carries over HTTP or WebSocket. */
export class EventStream {
  #start: (send: SendEvent) => () => void;

  /** `start` returns the function that stops the stream. */
  constructor(start: (send: SendEvent) => () => void) {
    this.#start = start;
  }

  pipe(write: (text: string) => void): () => void {
    const stop = this.#start((event, data, id) =>
      write(`event: ${event}\n${id ? `id: ${id}\n` : ''}data: ${JSON.stringify(data)}\n\n`),
    );
    const keepAlive = setInterval(() => write(':\n\n'), 15_000);
    return () => {
      clearInterval(keepAlive);
      stop();
    };
  }
}
