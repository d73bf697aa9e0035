import type { Plugin } from 'vite';

/** Has Vite treat the machinery as source, whether it is in the workspace or installed. */
export function dependencies(): Plugin {
  return {
    name: 'starter-dependencies',
    config: () => ({
      // Left to Node, the machinery would keep the schema that it first imported.
      ssr: { noExternal: [/^@repo\//] },
      // Found late, the Studio's dependencies would reload the page while someone is typing.
      optimizeDeps: {
        entries: [
          'src/routes/**/+*.svelte',
          '../studio/src/mount.ts',
          '../../packages/preview/src/browser/*.ts',
          '!**/*.test.ts',
        ],
      },
    }),
  };
}
