import { perProcess } from '@repo/core/process';
import { dataParams, dataSuffix } from '@repo/core/sveltekit';
import type { RequestEvent } from '@sveltejs/kit';
import type { Results } from './queries/results.ts';

/** What to take out of the cache. */
export interface Purge {
  tags: string[];
  /** Percent-encoded paths, whose tags are among `tags`. Vercel also renders them anew. */
  paths: string[];
  /** The origin that was called. */
  origin: string;
}

/** What the app found out while it made a response. */
export interface Found {
  route: string;
  tags: string[];
  /** When its oldest query result was asked for. Its age counts from then. */
  since?: number;
  /** Whether it can change with no webhook: it used `now()` or outside data. */
  isTimed?: boolean;
  /** Whether it is a fallback: a query or a streamed promise failed, and the load went on. */
  hasFailed?: boolean;
  /** Whether a hook answered in the route's place, as a guard does. */
  isFromHook?: boolean;
}

/** The cache in front of the app: Vercel's, or our own on Node. */
export interface Host {
  /** Whether the answer to a request may be stored and given to everyone. */
  isShared(request: Request): boolean;
  /** Tells the cache what a response depends on. */
  mark(request: Request, found: Found): Promise<void>;
  /** The kept query results that a request may use. Only a host that hears every purge has any. */
  resultsFor?(route: string | null, path: string): Results | undefined;
  /** Those for what is decided before any route. */
  keptResults?(): Results | undefined;
  purge(purge: Purge): Promise<void>;
  /** Whether a route is cached. Where it is not, the cache's own request need not run it. */
  caches?(route: string | null): boolean;
  /** Sees each request before the route does. `hasAnswered` says later whether the route ran. */
  watch?(event: RequestEvent, hasAnswered: () => boolean): void;
  /** Lets go of whatever would keep the process running. */
  close?(): Promise<void>;
}

/** The client IP address of the cache's own requests. No allowlist has it. */
export const nobody = '0.0.0.0';

/** Whether the app may redirect a page's URL for its query, although the route reads none of it. */
export type Diverter = (url: URL, results?: Results) => Promise<boolean>;

const shared = perProcess<{ host?: Host; diverter?: Diverter }>('host', {});

export function setHost(host: Host): void {
  shared.host = host;
}

export function getHost(): Host | undefined {
  return shared.host;
}

export function divertWith(diverter: Diverter): void {
  shared.diverter = diverter;
}

/** Whether a request for a page or its data has to reach the app with its whole query. */
export async function isDiverted({ href }: URL): Promise<boolean> {
  const url = new URL(href);
  if (url.pathname.endsWith(dataSuffix)) url.pathname = url.pathname.slice(0, -dataSuffix.length);
  for (const name of dataParams) url.searchParams.delete(name);
  if (!url.search || !shared.diverter) return false;
  return shared.diverter(url, shared.host?.keptResults?.());
}
