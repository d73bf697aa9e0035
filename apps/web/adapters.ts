import adapterNode from '@sveltejs/adapter-node';
import adapterVercel from '@sveltejs/adapter-vercel';
import type { Adapter } from '@sveltejs/kit';
import { build } from 'vite';

/** adapter-node, with server/index.ts in the place of its entry. */
export function nodeAdapter(): Adapter {
  const adapter = adapterNode();
  return {
    ...adapter,
    async adapt(builder) {
      await adapter.adapt(builder);
      await build({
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
  return adapterVercel({ runtime: 'nodejs24.x' });
}
