import type { Builder } from '@sveltejs/kit';

export interface Isr {
  /** Seconds, false for never, or `auto`. */
  expiration: number | string | false;
  allowQuery?: string[];
}

/** What the page cache has to know of a build. */
export interface Manifest {
  /** In the order in which SvelteKit tries them. */
  routes: { id: string; pattern: string; isr?: Isr }[];
  /** The paths of static and prerendered files, which come before any route. */
  files: string[];
  /** A regular expression for the percent-encoded paths that are never cached. */
  uncached?: string;
}

/** Reads each route's `config.isr`, as adapter-vercel does. `guarded` is a pattern, too. */
export function manifestOf(builder: Builder, staticFiles: string[], guarded: string): Manifest {
  const routes = builder.routes.map(({ id, pattern, config, prerender }) => {
    const isr: Isr | undefined = prerender === true ? undefined : config?.isr;
    // Not the whole of it: the bypass token must stay out of the bundle.
    return {
      id,
      pattern: pattern.source,
      isr: isr && { expiration: isr.expiration, allowQuery: isr.allowQuery },
    };
  });
  // `about.html` and `about/index.html` also answer at `/about`.
  const files = [...staticFiles, ...builder.prerendered.paths].flatMap((path) => [
    path,
    path.replace(/(\/index)?\.html$|\/$/, '') || '/',
  ]);
  return { routes, files: [...new Set(files)], uncached: `^/${builder.getAppPath()}/|${guarded}` };
}
