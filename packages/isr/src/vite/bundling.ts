import type { Plugin } from 'vite';

/** Has Chrome compile the common file in the background, rather than bit by bit during hydration. */
const postBanner = ({ name }: { name: string }) =>
  name === 'common' ? '//# allFunctionsCalledOnLoad' : '';

/**
 * Puts SvelteKit's router and the modules that match `common` into one file, which compresses better
 * than a dozen small ones. It also keeps the build quiet about the Studio.
 */
export function bundling({ common }: { common: RegExp }): Plugin {
  const groups = [
    // SvelteKit's entry has to run these before the rest.
    { name: 'first', test: /preload-helper|client.payload\.js/ },
    { name: 'common', test: new RegExp(`runtime.client.client\\.js|${common.source}`) },
  ];
  return {
    name: 'bundling',
    config: () => ({
      environments: {
        client: {
          build: { rolldownOptions: { output: { codeSplitting: { groups }, postBanner } } },
        },
      },
      // The Studio is large, and only editors load it.
      build: { chunkSizeWarningLimit: 8000, reportCompressedSize: false },
    }),
    onLog: (_level, { code, message }) =>
      code !== 'MODULE_LEVEL_DIRECTIVE' || !message.includes('use '),
  };
}
