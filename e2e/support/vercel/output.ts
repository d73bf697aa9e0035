// Reads a real `.vercel/output`, and calls its functions as Vercel would.
import { rootDir } from '@repo/core/node';
import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Prerender {
  expiration: number | false;
  bypassToken?: string;
  allowQuery: string[];
  exposeErrBody?: boolean;
}

/** What `@vercel/functions` finds for each request. */
export interface Context {
  addCacheTag(tags: string[]): Promise<void>;
  waitUntil(promise: Promise<unknown>): void;
  purge: { dangerouslyDeleteByTag(tags: string[]): Promise<void> };
}

const dir = join(rootDir, 'apps/web/.vercel/output');
const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
interface Route {
  src?: string;
  dest?: string;
  methods?: string[];
  has?: { type: string; key: string }[];
  status?: number;
  headers?: Record<string, string>;
  handle?: string;
}

const { routes, overrides }: { routes: Route[]; overrides: Record<string, { path: string }> } =
  readJson(join(dir, 'config.json'));
const beforeFiles = routes.slice(
  0,
  routes.findIndex(({ handle }) => handle === 'filesystem'),
);

/** The headers that routes add before a file is looked for, and the status if one redirects. */
export function rulesFor(path: string): { status?: number; headers: Record<string, string> } {
  const rules = beforeFiles.filter(({ src }) => new RegExp(`^(?:${src})$`).test(path));
  const status = rules.find((rule) => rule.status)?.status;
  return { status, headers: Object.assign({}, ...rules.map(({ headers }) => headers)) };
}

const contexts = new AsyncLocalStorage<Context>();
Object.assign(globalThis, {
  [Symbol.for('@vercel/request-context')]: { get: () => contexts.getStore() },
});

/** The file that is served at a path, if there is one. */
export function staticFile(path: string): string | undefined {
  const renamed = Object.keys(overrides).find((name) => `/${overrides[name]?.path}` === path);
  const file = join(dir, 'static', renamed ?? path);
  return existsSync(file) && statSync(file).isFile() ? file : undefined;
}

/** The function for a request, whether its route rewrites to `__pathname`, and its ISR settings. */
export function routeTo(
  { pathname: path, searchParams }: URL,
  method = 'GET',
): { name: string; rewrites: boolean; prerender?: Prerender } {
  const route = routes.find(
    ({ src, dest, methods = [method], has = [] }) =>
      // A prerendered page's own route only adds or removes its slash.
      src &&
      dest &&
      !staticFile(dest.replace(/\/$/, '')) &&
      methods.includes(method) &&
      has.every(({ type, key }) => type === 'query' && searchParams.has(key)) &&
      new RegExp(`^(?:${src})$`).test(path),
  );
  const [name = '', query] = route?.dest?.split('?') ?? [];
  const config = join(dir, 'functions', `${name}.prerender-config.json`);
  return { name, rewrites: !!query, prerender: existsSync(config) ? readJson(config) : undefined };
}

export async function invoke(name: string, request: Request, context: Context): Promise<Response> {
  const folder = realpathSync(join(dir, 'functions', `${name}.func`));
  const { handler } = readJson(join(folder, '.vc-config.json'));
  // A function runs in its own folder, and opens its assets from there.
  if (existsSync(join(folder, '_app'))) process.chdir(folder);
  const module = await import(pathToFileURL(join(folder, handler)).href);
  return contexts.run(context, () => module.default.fetch(request));
}
