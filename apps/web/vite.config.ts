import { loadEnvFile } from '@repo/env/node';
import { bundling, hosting } from '@repo/isr/vite';
import { seo } from '@repo/seo/vite';
import { typegen } from '@repo/typegen/vite';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

loadEnvFile();

export default defineConfig(({ mode }) => {
  const host = hosting({ mode });
  return {
    plugins: [
      typegen(),
      seo(),
      host.plugin,
      bundling({
        common:
          /routes.(\[\[locale=locale\]\].)?\+(layout|error)\.|lib.rich-text.|Post(Cards|Facts)/,
        lazy: /lib.blocks.index\.ts/,
        builder: /lib.components.PageBuilder/,
        messages: 'src/lib/messages.ts',
      }),
      sveltekit({
        adapter: host.adapter,
        // Otherwise a component with no rune in it brings Svelte 4's runtime to every page.
        compilerOptions: {
          runes: ({ filename }) => !filename.includes('node_modules') || undefined,
        },
        // This yields the hashes of inline scripts. The policy is in lib/server/headers.ts.
        csp: { mode: 'hash', directives: { 'script-src': ['self'] } },
        // `csrf` in hooks.server.ts makes this check, and can exempt a route. Remove both or neither.
        csrf: { trustedOrigins: ['*'] },
        // A stylesheet of its own would hold up the first paint.
        inlineStyleThreshold: 50_000,
        paths: { relative: false },
      }),
    ],
    // Found late, the Studio's dependencies would reload the page while someone is typing.
    optimizeDeps: {
      entries: [
        'src/routes/**/+*.svelte',
        '../studio/src/mount.ts',
        '../../packages/preview/src/browser/*.ts',
        '!**/*.test.ts',
      ],
    },
  };
});
