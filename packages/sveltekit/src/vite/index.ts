import { loadEnvFile } from '@repo/core/node';
import { hosting, type HostingOptions } from '@repo/isr/vite';
import { seo } from '@repo/seo/vite';
import type { Adapter } from '@sveltejs/kit';
import type { sveltekit } from '@sveltejs/kit/vite';
import type { PluginOption } from 'vite';
import { typegen } from '../typegen/vite.ts';
import { bundling } from './bundling.ts';
import { dependencies } from './dependencies.ts';
import { splitMessages } from './split-messages.ts';

export interface StarterOptions extends HostingOptions {
  /** The modules that most pages need. With the router they become one file, which compresses better than a dozen. */
  common?: RegExp;
}

type KitOptions = NonNullable<Parameters<typeof sveltekit>[0]>;

/** A site's own `csp` replaces ours, and must not lose the hashes: a cached nonce protects nothing. */
function needingHashes(adapter: Adapter): Adapter {
  return {
    ...adapter,
    adapt(builder) {
      const { mode, directives } = builder.config.csp;
      if (mode === 'hash' && directives['script-src']) return adapter.adapt(builder);
      throw new Error("`csp` in vite.config.ts needs `mode: 'hash'` and a `script-src` directive.");
    },
  };
}

/** The starter's Vite plugin, and the options that it needs `sveltekit()` to have. */
export function starter({ common, ...where }: StarterOptions): {
  plugin: PluginOption;
  options: KitOptions;
} {
  loadEnvFile();
  const host = hosting(where);
  const messages = splitMessages('src/lib/messages.ts');
  return {
    plugin: [typegen(), seo(), host.plugin, bundling(common), messages, dependencies()],
    options: {
      adapter: needingHashes(host.adapter),
      // This yields the hashes of inline scripts. `handleSite` writes the rest of the policy.
      csp: { mode: 'hash', directives: { 'script-src': ['self'] } },
      // `handleSite` makes this check, and can exempt a route.
      csrf: { trustedOrigins: ['*'] },
      // A stylesheet of its own would hold up the first paint.
      inlineStyleThreshold: 50_000,
      paths: { relative: false },
    },
  };
}
