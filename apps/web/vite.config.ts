import { loadEnvFile } from '@repo/env/node';
import { seo } from '@repo/seo/vite';
import { sveltekit } from '@sveltejs/kit/vite';
import { hash } from 'node:crypto';
import { defineConfig } from 'vite';
import { nodeAdapter, vercelAdapter } from './adapters.ts';

loadEnvFile();

// What most pages need goes into one file, which compresses better than a dozen small ones.
const groups = [
  // SvelteKit's entry has to run these before the rest.
  { name: 'first', test: /preload-helper|client.payload\.js/ },
  {
    name: 'common',
    test: /runtime.client.client\.js|lib.rich-text.|lib.components.(Header|Footer|PostFacts)|MetaTags/,
  },
];

/** Has Chrome compile that file in the background, rather than bit by bit during hydration. */
const postBanner = ({ name }: { name: string }) =>
  name === 'common' ? '//# allFunctionsCalledOnLoad' : '';

const isVercel = (mode: string) => Boolean(process.env.VERCEL) || mode === 'vercel';
const tokenHash = hash('sha256', process.env.BYPASS_TOKEN ?? '');

export default defineConfig(({ mode }) => ({
  define: { VERCEL_TOKEN_HASH: JSON.stringify(isVercel(mode) ? tokenHash : null) },
  plugins: [
    seo(),
    sveltekit({
      adapter: isVercel(mode) ? vercelAdapter() : nodeAdapter(),
      // This yields the hashes of inline scripts. The policy is in lib/server/headers.ts.
      csp: { mode: 'hash', directives: { 'script-src': ['self'] } },
      // The WordPress hook makes this check instead. Remove both or neither.
      csrf: { trustedOrigins: ['*'] },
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
  environments: {
    client: { build: { rolldownOptions: { output: { codeSplitting: { groups }, postBanner } } } },
  },
  build: {
    // The Studio is large, and only editors load it.
    chunkSizeWarningLimit: 8000,
    reportCompressedSize: false,
    rolldownOptions: {
      onLog(level, log, report) {
        const isUseClient = log.code === 'MODULE_LEVEL_DIRECTIVE' && log.message.includes('use ');
        if (!isUseClient) report(level, log);
      },
    },
  },
}));
