// The one file that knows adapter-node's source and output. The build fails if they no longer fit.
import { takePrerendered } from '@repo/seo/prerendered';
import { guardedPattern } from '@repo/site';
import adapterNode from '@sveltejs/adapter-node';
import type { Adapter } from '@sveltejs/kit';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, normalizePath, type Plugin } from 'vite';
import { manifestOf } from '../node/manifest.ts';

const ours = '#cached-handler';

function filesIn(dir: string): string[] {
  return readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((file) => `/${normalizePath(relative(dir, resolve(file.parentPath, file.name)))}`);
}

/** adapter-node with its own entry, and a `handler.js` that has the page cache in front. */
export function nodeAdapter(cdn?: string): { adapter: Adapter; plugin: Plugin } {
  const inner = adapterNode();
  let isRedirected = false;

  // The entry would take its handler from beside it, and not from the top of the build.
  const plugin: Plugin = {
    name: 'cached-handler',
    apply: 'build',
    enforce: 'pre',
    config: () => ({
      environments: {
        ssr: { build: { rolldownOptions: { output: { paths: { [ours]: '../handler.js' } } } } },
      },
    }),
    resolveId(source, importer = '') {
      if (source !== './handler.js' || !importer.endsWith('/adapter-node/src/index.js')) return;
      isRedirected = true;
      return { id: ours, external: true };
    },
  };

  const adapt: Adapter['adapt'] = async (builder) => {
    const prerendered = takePrerendered(builder, { keepsElement: false });
    await inner.adapt(builder);
    if (
      !isRedirected ||
      !['handler', 'server'].every((it) => existsSync(`build/server/${it}.js`))
    ) {
      throw new Error(`This adapter-node has an entry that ${import.meta.filename} does not know.`);
    }

    const appDir = `/${builder.getAppPath()}/`;
    const files = filesIn('build/client').filter((file) => !file.startsWith(appDir));
    const policies = prerendered.map(({ path, policy }) => [path, policy]);
    const dir = builder.getBuildDirectory('isr');
    mkdirSync(dir, { recursive: true });
    writeFileSync(
      `${dir}/handler.js`,
      `import { createHandler } from ${JSON.stringify(fileURLToPath(import.meta.resolve('../node/handler.ts')))};
      ${cdn ? `import { cdn } from ${JSON.stringify(resolve(cdn))};` : 'let cdn;'}
      const load = (name) => import(new URL('./server/' + name, import.meta.url).href);
      export const handler = await createHandler({
        manifest: ISR_MANIFEST,
        policies: ${JSON.stringify(Object.fromEntries(policies))},
        load: async () => ({ ...(await load('handler.js')), ...(await load('server.js')) }),
        cdn,
      });`,
    );
    await build({
      define: { ISR_MANIFEST: JSON.stringify(manifestOf(builder, files, guardedPattern)) },
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      ssr: { noExternal: true },
      build: { ssr: `${dir}/handler.js`, outDir: 'build', emptyOutDir: false },
    });
  };
  return { adapter: { ...inner, adapt }, plugin };
}
