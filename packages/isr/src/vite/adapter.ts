import { segmentsIn, type Route } from '@repo/core';
import { withLocales, withSegments, withSpellings } from '@repo/core/route-ids';
import { defaultLocale, localeIds, localePath, routePathOf, routes } from '@repo/site';
import type { Adapter } from '@sveltejs/kit';
import { hash } from 'node:crypto';
import type { PluginOption } from 'vite';
import { development } from '../dev/development.ts';
import type { VercelBuild } from '../vercel/deployment.ts';
import { nodeAdapter } from './node-adapter.ts';
import { vercelAdapter } from './vercel-adapter.ts';

export interface HostingOptions {
  /** Vite's mode. `vercel` builds for Vercel, as any build on Vercel itself does. */
  mode: string;
  /** The adapter of another host, where the site then has no page cache. */
  adapter?: Adapter;
  /** On Node, a module that exports `cdn`: how to tag and purge a CDN in front. */
  cdn?: string;
  /** On Vercel, the longest that a cached route may render. Purges repeat after it. Default: 25. */
  renderSeconds?: number;
}

function uncached(inner: Adapter): Adapter {
  return {
    ...inner,
    adapt(builder) {
      builder.log.warn(
        `With ${inner.name} the site has no page cache: every request is rendered, and asks the CMS.`,
      );
      return inner.adapt(builder);
    },
  };
}

const tell = (build: VercelBuild | null): PluginOption => ({
  name: 'isr-host',
  config: () => ({ define: { VERCEL_BUILD: JSON.stringify(build), SERVES_ANY_QUERY: !build } }),
});

/** SvelteKit's adapter for Node or for Vercel, with its page cache, and the Vite plugins that it needs. */
export function hosting(options: HostingOptions): { adapter: Adapter; plugin: PluginOption } {
  if (options.adapter) return { adapter: uncached(options.adapter), plugin: tell(null) };
  const { mode, cdn, renderSeconds = 25 } = options;
  const localePrefixes = localeIds.filter((id) => id !== defaultLocale);
  const tokenHash = hash('sha256', process.env.BYPASS_TOKEN ?? '');
  const isVercel = Boolean(process.env.VERCEL) || mode === 'vercel';
  const { adapter: inner, plugin } = isVercel
    ? { adapter: vercelAdapter(renderSeconds), plugin: false as const }
    : nodeAdapter(cdn);
  const dev = development(inner);
  return {
    adapter: {
      ...dev.adapter,
      adapt(builder) {
        for (const route of builder.routes) {
          route.pattern = withLocales(route.id, route.pattern, localePrefixes);
          for (const { base, pattern } of Object.values<Route>(routes)) {
            // With no base, its URLs look like those of the pages, whose route takes them.
            const { length } = segmentsIn(base && pattern);
            if (length > 0) route.pattern = withSegments(route.id, route.pattern, base, length);
          }
          route.pattern = withSpellings(route.id, route.pattern, (path) =>
            localeIds
              .map((id) => localePath(id, path))
              .filter((each) => routePathOf(each) !== each),
          );
        }
        return inner.adapt(builder);
      },
    },
    plugin: [tell(isVercel ? { tokenHash, renderSeconds } : null), plugin, dev.plugin],
  };
}
