// The one file that knows adapter-vercel's output, and writes into it what the adapter has no option
// for. See Vercel's Build Output API.
import { literal } from '@repo/core/route-ids';
import type { Prerendered } from '@repo/seo/prerendered';
import type { Builder } from '@sveltejs/kit';
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';

interface Route {
  src?: string;
  dest?: string;
  methods?: string[];
  has?: { type: 'query'; key: string }[];
  headers?: Record<string, string>;
  continue?: boolean;
}

/** What goes past the cache, beside all but GET and HEAD. */
interface Uncached {
  /** A pattern for paths. */
  guarded?: string;
  /** The query parameters that a redirect may match. */
  diverting: string[];
}

const uncachedMethods = ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
/** The function for the URLs that no route has. It is not cached, and can stream. */
const catchAll = '/![-]/catchall';

const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
const write = (file: string, value: object) => writeFileSync(file, JSON.stringify(value, null, 2));

/**
 * Gives each function every route. With only its own, a load's `fetch` of another route, `reroute`,
 * and a URL that a matcher turns down would all end at the catch-all route or at a 404.
 */
export function withAllRoutes(builder: Builder): Builder {
  return {
    ...builder,
    generateServerInstance: (file) => builder.generateServerInstance(file),
    findServerAssets: () => builder.findServerAssets(builder.routes),
  };
}

/** Puts vercel/entry.ts in front of these functions. */
async function addEntry(folders: Set<string>): Promise<void> {
  const { output } = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: { ssr: fileURLToPath(import.meta.resolve('../vercel/entry.ts')), write: false },
  })) as Rolldown.RolldownOutput;
  for (const folder of folders) {
    const file = join(folder, '.vc-config.json');
    const config = read(file);
    const handler = `${dirname(config.handler)}/anonymous.js`;
    const code = `import app from './${basename(config.handler)}';\nexport default anonymously(app);`;
    writeFileSync(join(folder, handler), `${output[0].code}\n${code}\n`);
    write(file, { ...config, handler });
  }
}

/** A daily call for schedules, which every plan allows, unless vercel.json has a job for them. */
function cronsFor(routes: Route[]): { path: string; schedule: string }[] | undefined {
  const path = '/api/schedule';
  const own: { path: string }[] = (existsSync('vercel.json') && read('vercel.json').crons) || [];
  const isWanted =
    routes.some(({ dest }) => dest === path) && !own.some((job) => job.path === path);
  return isWanted ? [{ path, schedule: '0 5 * * *' }] : undefined;
}

/** Keeps error pages whole, and takes past the cache what the app has to see for itself. */
export async function completeOutput(
  dir: string,
  { guarded, diverting }: Uncached,
  prerendered: Prerendered[],
): Promise<void> {
  const functions = realpathSync(join(dir, 'functions'));
  const cached = new Set<string>();

  function complete(route: Route): Route[] {
    const base = join(functions, route.dest?.split('?')[0] ?? '');
    const file = `${base}.prerender-config.json`;
    if (!route.dest || !existsSync(file)) return [route];
    if (!route.dest.includes('?__pathname=') || !route.src?.startsWith('^')) return unknown();
    const prerender: { allowQuery: string[] } = read(file);
    write(file, { ...prerender, exposeErrBody: true });

    // An ISR route is a link to a function, which under its own name is not cached. A hook, such as
    // a proxy's, can take a form on any route.
    const folder = realpathSync(`${base}.func`);
    cached.add(folder);
    const name = relative(functions, folder).replaceAll('\\', '/');
    const direct = { ...route, dest: `/${name.replace(/\.func$/, '')}` };
    const posted = { ...direct, methods: uncachedMethods };
    // Conditions on one route must all hold, so each name needs its own.
    const diverted = diverting
      .filter((key) => !prerender.allowQuery.includes(key))
      .map((key): Route => ({ ...direct, has: [{ type: 'query', key }] }));
    const open = guarded
      ? [{ src: `^(?=${guarded.slice(1)})${route.src.slice(1)}`, dest: catchAll }]
      : [];
    return [posted, ...open, ...diverted, route];
  }

  const config: { routes: Route[] } = read(join(dir, 'config.json'));
  if (config.routes.at(-1)?.dest !== catchAll) unknown();
  const secured = prerendered.map(({ path, headers }) => ({
    src: `^${literal(encodeURI(path))}$`,
    headers,
    continue: true,
  }));
  const routes = [...secured, ...config.routes.flatMap(complete)];
  write(join(dir, 'config.json'), { ...config, routes, crons: cronsFor(routes) });
  await addEntry(cached);
}

function unknown(): never {
  throw new Error(`This adapter-vercel writes routes that ${import.meta.filename} does not know.`);
}
