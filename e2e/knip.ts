// What `.ci/run` counts as used. This is in e2e so that a site gets neither it nor knip.
import type { KnipConfig } from 'knip';

/** A package's export that only a site's own code needs is tagged `@public`. */
const machinery = { includeEntryExports: true };

export default {
  compilers: { css: (text: string) => text.match(/(?<=@)import '.+';/g)?.join('\n') ?? '' },
  // These configs load only after `svelte-kit sync`, which also writes the two kinds of module.
  vite: { config: [] },
  playwright: { config: [], entry: ['**/playwright.config.ts', '**/*.spec.ts'] },
  ignoreUnresolved: [/^\$app\//, /^\.\/\$types$/],
  ignoreIssues: {
    // For what `pnpm generate` and a site's owner write.
    'apps/web/src/lib/{fragments,server/outputs/metadata}.ts': ['exports'],
    // It is laid over apps/web, and imports from there.
    'e2e/fixture/web/**': ['unlisted', 'unresolved'],
    // Each is read as a whole, by its language.
    'packages/cli/src/sample/{de,en}.ts': ['exports'],
    // Code that the build writes calls it.
    'packages/isr/src/vercel/entry.ts': ['exports'],
    // Vitest puts them in the place of @repo/schema.
    'packages/site/src/test-{site,model}.ts': ['exports', 'files'],
  },
  workspaces: {
    '.': {
      entry: ['.ci/site/development/*'],
      // In a site, these are the peers of the packed machinery.
      ignoreDependencies: [
        ...['@repo/schema', '@sveltejs/kit'],
        ...['react', 'react-dom', 'sanity', 'styled-components'],
      ],
    },
    'apps/studio': {
      // For the icons of a site's own structure, and for `pnpm generate type --ordered`.
      ignoreDependencies: ['@sanity/icons', '@sanity/orderable-document-list'],
    },
    'apps/web': { entry: ['src/{env,params}.ts', 'src/lib/styles/light-only.css'] },
    e2e: {
      // `pnpm dev`, in a site that a benchmark makes.
      ignoreBinaries: ['dev'],
      entry: [
        ...['bench/*.bench.ts', 'bench/bare/{vite.config.ts,src/routes/**}'],
        ...['fixture/web/src/**', 'support/vercel/serve.ts'],
      ],
    },
    'packages/*': machinery,
    // Its exports are for a site's own tests and scripts.
    'packages/cli': { entry: ['src/site/create.ts'] },
    // Peers of the Studio's plugins.
    'packages/editing': { ...machinery, ignoreDependencies: [/codemirror/] },
    'packages/isr': { ...machinery, ignoreBinaries: ['redis-server'] },
    // For `pnpm generate type --ordered`.
    'packages/schema': { ignoreDependencies: ['@sanity/orderable-document-list'] },
    // Tests read their files.
    'packages/seo': { ...machinery, ignoreDependencies: [/\/inter$/] },
    // Code that typegen writes imports it.
    'packages/sveltekit': { ...machinery, ignoreDependencies: ['sanity'] },
  },
} satisfies KnipConfig;
