import { starter } from '@repo/sveltekit/vite';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig(({ mode }) => {
  const site = starter({ mode });
  return {
    plugins: [
      site.plugin,
      sveltekit({
        ...site.options,
        // Otherwise a component with no rune in it brings Svelte 4's runtime to every page.
        compilerOptions: {
          runes: ({ filename }) => !filename.includes('node_modules') || undefined,
        },
      }),
    ],
  };
});
