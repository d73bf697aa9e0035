import { manifestOf } from '@repo/isr/node';
import { defaultLocale, localeIds } from '@repo/schema';
import adapterNode from '@sveltejs/adapter-node';
import adapterVercel from '@sveltejs/adapter-vercel';
import type { Adapter, Builder } from '@sveltejs/kit';
import { globSync } from 'node:fs';
import { build } from 'vite';
import { exitOnEnvErrors } from './server/exit.ts';

/**
 * Caches choose a route by its pattern, which leaves matchers out. `/[[locale]]/search` would take
 * `/blog/search` from the post that lives there.
 */
function spellOutLocales({ routes }: Builder): void {
  const prefixes = localeIds.filter((id) => id !== defaultLocale).join('|') || '(?!)';
  for (const route of routes.filter(({ id }) => id.startsWith('/[[locale='))) {
    route.pattern = new RegExp(route.pattern.source.replace('([^/]+)', `(${prefixes})`));
  }
}

/** adapter-node, with server/index.ts in the place of its entry. */
export function nodeAdapter(): Adapter {
  const adapter = adapterNode();
  return {
    ...adapter,
    async adapt(builder) {
      await adapter.adapt(builder);
      spellOutLocales(builder);
      const files = globSync('**', { cwd: 'static' }).map(
        (file) => `/${file.replaceAll('\\', '/')}`,
      );
      await build({
        define: { ISR_MANIFEST: JSON.stringify(manifestOf(builder, files)) },
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        ssr: { noExternal: true },
        build: { ssr: 'server/index.ts', outDir: 'build', emptyOutDir: false },
      });
    },
  };
}

/** adapter-vercel. On Vercel itself, it refuses to build a site that could not work. */
export function vercelAdapter(): Adapter {
  const required = process.env.VERCEL ? ['PUBLIC_SANITY_PROJECT_ID', 'BYPASS_TOKEN'] : [];
  const missing = required.filter((name) => !process.env[name]);
  if (missing.length > 0) {
    console.error(
      `Cannot build for Vercel without ${missing.join(' and ')}. Run \`pnpm connect\` on your computer, ` +
        "add the variables that it prints to the project's settings on Vercel, and deploy again.",
    );
    process.exit(1);
  }
  if (process.env.VERCEL) exitOnEnvErrors();

  // A minute lets a webhook wait for its change, purge, and purge again.
  const adapter = adapterVercel({ runtime: 'nodejs24.x', maxDuration: 60 });
  return {
    ...adapter,
    adapt(builder) {
      spellOutLocales(builder);
      return adapter.adapt(builder);
    },
  };
}
