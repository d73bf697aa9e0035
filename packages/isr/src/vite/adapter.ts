import type { Adapter, Builder } from '@sveltejs/kit';
import { hash } from 'node:crypto';
import type { Plugin } from 'vite';
import type { VercelBuild } from '../vercel/deployment.ts';
import { nodeAdapter } from './node-adapter.ts';
import { vercelAdapter } from './vercel-adapter.ts';

export interface HostingOptions {
  /** Vite's mode. `vercel` builds for Vercel, as any build on Vercel itself does. */
  mode: string;
  /** What a route's leading `[[locale=…]]` can be. */
  localePrefixes: string[];
  /** On Node, the module that exports `withPageCache`. Default: `server/page-cache.ts`. */
  pageCache?: string;
  /** On Vercel, the longest that a cached route may render. Purges repeat after it. Default: 25. */
  renderSeconds?: number;
}

/**
 * Caches choose a route by its pattern, which leaves matchers out. `/[[locale]]/search` would take
 * `/blog/search` from the post that lives there.
 */
function spellOutLocales({ routes }: Builder, prefixes: string[]): void {
  const choice = prefixes.join('|') || '(?!)';
  for (const route of routes.filter(({ id }) => /^(\/\([^/]*\))*\/\[\[locale=/.test(id))) {
    route.pattern = new RegExp(route.pattern.source.replace('([^/]+)', `(${choice})`));
  }
}

/** SvelteKit's adapter for Node or for Vercel, and the Vite plugin that tells the app which. */
export function hosting(options: HostingOptions): { adapter: Adapter; plugin: Plugin } {
  const { mode, localePrefixes, pageCache = 'server/page-cache.ts', renderSeconds = 25 } = options;
  const isVercel = Boolean(process.env.VERCEL) || mode === 'vercel';
  const inner = isVercel ? vercelAdapter(renderSeconds) : nodeAdapter(pageCache);
  const tokenHash = hash('sha256', process.env.BYPASS_TOKEN ?? '');
  const build: VercelBuild | null = isVercel ? { tokenHash, renderSeconds } : null;
  return {
    adapter: {
      ...inner,
      adapt(builder) {
        spellOutLocales(builder, localePrefixes);
        return inner.adapt(builder);
      },
    },
    plugin: {
      name: 'isr-host',
      config: () => ({ define: { VERCEL_BUILD: JSON.stringify(build) } }),
    },
  };
}
