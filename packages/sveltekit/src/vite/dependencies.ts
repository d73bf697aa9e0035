import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';

const ours = /^@repo\//;

/** Has the installed machinery follow an edit to the schema, as it does in the starter's workspace. */
export function dependencies(): Plugin {
  const banner = fileURLToPath(import.meta.resolve('@repo/preview/Preview.svelte'));
  return {
    name: 'starter-dependencies',
    config: () => ({
      // Left to Node, the machinery would keep the schema that it first imported.
      ssr: { noExternal: [ours] },
      optimizeDeps: {
        // Bundled ahead, these would keep a copy of the schema, or miss this plugin's modules.
        exclude: ['@repo/schema', '@repo/seo', '@repo/sveltekit'],
        // Found late, the Studio's dependencies would reload the page while someone is typing.
        entries: [
          'src/routes/**/+*.svelte',
          '../studio/src/mount.ts',
          '../../packages/schema/src/{index,studio}.ts',
          normalizePath(relative('.', banner)),
        ],
      },
    }),
    // Svelte's plugin names the dependencies of Svelte libraries as external, and a name beats a pattern.
    configEnvironment(_, { resolve }) {
      if (Array.isArray(resolve?.external)) {
        resolve.external = resolve.external.filter((name) => !ours.test(name));
      }
    },
  };
}
