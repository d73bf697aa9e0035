import adapterNode from '@sveltejs/adapter-node';
import type { Adapter } from '@sveltejs/kit';
import { globSync, mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { manifestOf } from '../node/manifest.ts';

/** adapter-node, with an entry that puts the app's `withPageCache` in front of its handler. */
export function nodeAdapter(pageCache: string): Adapter {
  const adapter = adapterNode();
  return {
    ...adapter,
    async adapt(builder) {
      await adapter.adapt(builder);
      const dir = builder.getBuildDirectory('isr');
      mkdirSync(dir, { recursive: true });
      writeFileSync(
        `${dir}/index.js`,
        `import { serve } from ${JSON.stringify(resolve(import.meta.dirname, '../node/serve.ts'))};
        import { withPageCache } from ${JSON.stringify(resolve(pageCache))};
        export const server = await serve(withPageCache);`,
      );
      const files = globSync('**', { cwd: 'static' }).map(
        (file) => `/${file.replaceAll('\\', '/')}`,
      );
      await build({
        define: { ISR_MANIFEST: JSON.stringify(manifestOf(builder, files)) },
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        ssr: { noExternal: true },
        build: { ssr: `${dir}/index.js`, outDir: 'build', emptyOutDir: false },
      });
    },
  };
}
