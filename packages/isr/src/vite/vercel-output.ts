// What adapter-vercel has no option for, written into its output. See Vercel's Build Output API.
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';

interface Route {
  dest?: string;
  methods?: string[];
}

const uncachedMethods = ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
const write = (file: string, value: object) => writeFileSync(file, JSON.stringify(value, null, 2));

/** Keeps error pages whole, and takes all but GET and HEAD past the cache. */
export function completeOutput(dir: string): void {
  const functions = realpathSync(join(dir, 'functions'));

  function complete(route: Route): Route[] {
    const base = join(functions, route.dest?.split('?')[0] ?? '');
    const file = `${base}.prerender-config.json`;
    if (!route.dest || !existsSync(file)) return [route];
    write(file, { ...read(file), exposeErrBody: true });

    // An ISR route is a link to a function, which under its own name is not cached. A hook, such as
    // a proxy's, can take a form on any route.
    const name = relative(functions, realpathSync(`${base}.func`)).replaceAll('\\', '/');
    const dest = `/${name.replace(/\.func$/, '')}`;
    return [{ ...route, methods: uncachedMethods, dest }, route];
  }

  const config: { routes: Route[] } = read(join(dir, 'config.json'));
  write(join(dir, 'config.json'), { ...config, routes: config.routes.flatMap(complete) });
}
