/** What to take out of the cache. */
export interface Purge {
  tags: string[];
  /** Percent-encoded paths, whose tags are among `tags`. Vercel also renders them anew. */
  paths: string[];
  /** The origin that was called. */
  origin: string;
}

/** The cache in front of the app: Vercel's, or our own on Node. */
export interface Host {
  /** Whether the answer to a request may be stored and given to everyone. */
  isShared(request: Request): boolean;
  /** Tells the cache what a response depends on. */
  mark(request: Request, found: { route: string; tags: string[] }): Promise<void>;
  purge(purge: Purge): Promise<void>;
}

// The Node server and the app are separate bundles in one process, so they meet here.
const shared: typeof globalThis & { isrHost?: Host } = globalThis;

export function setHost(host: Host): void {
  shared.isrHost = host;
}

export function getHost(): Host | undefined {
  return shared.isrHost;
}
