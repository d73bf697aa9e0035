// What the terminal says when a cached route wants something that it will not get.
import { dataSuffix, readsUrl, searchParamsRead } from '@repo/core/sveltekit';
import type { RequestEvent } from '@sveltejs/kit';
import { normalizePath, type ResolvedConfig } from 'vite';
import type { Isr } from '../node/manifest.ts';
import type { Personal } from '../node/shared-render.ts';

const manual = 'See docs/sveltekit.md.';
const uncache = 'give the route `config = { isr: false }`';
export const pageOf = (path: string) => path.replace(dataSuffix, '') || '/';

export const unlistedGuard = (path: string): string =>
  `A hook answers ${pageOf(path)} in its route's place. If that is a guard, add the path to \`guardedPaths\` in packages/schema/src/routes.ts: otherwise Vercel's cache, search and the sitemap take it for public.`;

/** What the starter's own hooks may leave unset in `locals`. */
const ownLocals = ['preview', 'viewer', 'then', 'toJSON'];

/** Whether the caller is a route, or other code of the site's that a route called. Hooks may read anything. */
function isReadByRoute(root: string): boolean {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 40;
  const [caller = '', ...rest] = normalizePath(new Error().stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line) && !line.includes('/isr/src/dev/'));
  Error.stackTraceLimit = limit;
  const isMachinery = caller.includes('/@sveltejs/kit/') || /\/packages\/[^/]+\/src\//.test(caller);
  return !isMachinery && [caller, ...rest].some((line) => line.includes(`${root}/src/routes/`));
}

/** Has `onRead` hear of each call of these methods. */
function spy(object: object, methods: string[], onRead: (name: string) => void): void {
  for (const method of methods) {
    const plain = Reflect.get(object, method).bind(object);
    const value = (name?: unknown, ...rest: unknown[]) => {
      onRead(typeof name === 'string' ? name : '*');
      return plain(...(name === undefined ? [] : [name, ...rest]));
    };
    Object.defineProperty(object, method, { value, configurable: true, writable: true });
  }
}

export function createAdvice({ root, logger }: ResolvedConfig) {
  const said = new Set<string>();
  function say(text: string): void {
    if (!said.has(text)) logger.warn(`${text} ${manual}`, { timestamp: true });
    said.add(text);
  }

  function readQuery(route: string | null, name: string, isr?: Isr | false): void {
    if (isr && isr.allowQuery?.includes(name)) return;
    say(
      `The route ${route} is cached, so it does not get the query parameter "${name}". Add that to its \`config.isr.allowQuery\`, or ${uncache}.`,
    );
  }

  return {
    watchReads(event: RequestEvent, isr?: Isr | false): void {
      const { cookies, request, url, route } = event;
      const lacks = (what: string) =>
        isReadByRoute(root) &&
        say(
          `The route ${route.id} is cached for everyone, so it does not get ${what}. Fetch what is personal in the browser, or ${uncache}.`,
        );
      spy(cookies, ['get', 'getAll'], (name) => lacks(`the cookie "${name}"`));
      spy(request.headers, ['get', 'has'], (name) => lacks(`the header "${name}"`));
      spy(event, ['getClientAddress'], () => lacks("the visitor's IP address"));
      spy(url.searchParams, ['get', 'getAll', 'has'], (name) => {
        if (isReadByRoute(root)) readQuery(route.id, name, isr);
      });
      // A hook that finds no cookie leaves its `locals.user` empty.
      let copied: PropertyKey | undefined;
      const locals = new Proxy(event.locals, {
        // `{ ...locals }` asks for this before each value, and uses none.
        getOwnPropertyDescriptor: (target, name) =>
          Reflect.getOwnPropertyDescriptor(target, (copied = name)),
        get(target, name) {
          const value = Reflect.get(target, name);
          const isEmpty = !value && typeof name === 'string' && !ownLocals.includes(name);
          const isUsed = name !== copied;
          copied = undefined;
          if (isEmpty && isUsed) lacks(`a \`locals.${name}\` that comes from a cookie or a header`);
          return value;
        },
      });
      Object.assign(event, { locals });
    },

    /** SvelteKit gives a server load a URL of its own, and reports what was read from that. */
    readByLoads(route: string, body: string, isr: Isr, hasDropped: boolean): void {
      for (const name of searchParamsRead(body)) readQuery(route, name, isr);
      if (!hasDropped || !readsUrl(body)) return;
      say(
        `The route ${route} is cached and reads its URL, whose query has only the names in \`config.isr.allowQuery\`. If it needs others, add them there, or ${uncache}.`,
      );
    },

    notShared(reason: Personal, path: string, status: number): void {
      if (reason === 'hook') return this.hookAnswered(path, status);
      const cause = reason === 'cookie' ? 'sets a cookie' : 'is private or has a `Vary` header';
      say(
        `The route of ${pageOf(path)} is cached, but its answer ${cause}. Node will render it for each visitor, and Vercel will store one copy with no cookie. To treat both alike, ${uncache}.`,
      );
    },

    hookAnswered(path: string, status: number): void {
      const isFile = /\.\w+$/.test(pageOf(path));
      if (isFile || status === 301 || status === 308 || status === 500) return;
      say(unlistedGuard(path));
    },
  };
}
