import { hasPattern, routedTypes } from '@repo/site';
import { isCSSRequest, type Plugin, type Rolldown } from 'vite';
import { appEntry } from './split-messages.ts';

/** Has Chrome compile the common file in the background, rather than bit by bit during hydration. */
const postBanner = ({ name }: { name: string }) =>
  name === 'common' ? '//# allFunctionsCalledOnLoad' : '';

/** Two of SvelteKit's own modules. */
const [router, payload] = [/runtime.client.client\.js/, /client.payload\.js/];

/** The file that lists the blocks' views, and the component that shows them, which joins it. */
const [lazy, builder] = [/lib.blocks.index\.ts/, /lib.components.PageBuilder/];

/** The layouts, the error pages, and what shows rich text and posts. */
const usual =
  /routes.(\[\[locale=locale\]\].)?\+(layout|error)\.|lib.rich-text.|Post(Cards|Facts)|Breadcrumbs|Contents/;

/**
 * Keeps the styles of lazy modules with the file that lists them. The server renders those
 * modules at once, so their styles cannot wait for a script.
 */
function viewsGroup(id: string, graph: Rolldown.ChunkingContext): string | null {
  if (lazy.test(id) || builder.test(id)) return 'views';
  const users = new Set(isCSSRequest(id) ? [id] : []);
  for (const user of users) {
    const { importers = [], dynamicImporters = [] } = graph.getModuleInfo(user) ?? {};
    if (dynamicImporters.some((importer) => lazy.test(importer))) return 'views';
    for (const importer of importers) users.add(importer);
  }
  return null;
}

/** Decides which code goes into which of the browser's files, and keeps the build quiet about the Studio. */
export function bundling(common = usual): Plugin {
  const groups = [
    // SvelteKit's entry has to run these before the rest.
    { name: 'first', test: new RegExp(`preload-helper|${payload.source}`) },
    { name: 'common', test: new RegExp(`${router.source}|${common.source}`) },
    { name: viewsGroup, debugName: 'views' },
  ];
  /** The common file and what it imports, which every page has loaded. */
  let everywhere: string[] = [];
  return {
    name: 'bundling',
    config: (_, { command }) => ({
      environments: {
        client: {
          // Not in development, where a pattern can be added at any time.
          define:
            command === 'build' && !routedTypes.some(hasPattern) ? { WITHOUT_PATTERNS: true } : {},
          build: {
            // Visitors download these lists, and what the common file loads later is mostly for editors.
            modulePreload: {
              resolveDependencies: (_file, files, { hostId }) =>
                hostId === everywhere[0] ? [] : files.filter((file) => !everywhere.includes(file)),
            },
            rolldownOptions: {
              optimization: { inlineConst: { mode: 'all' } },
              output: { codeSplitting: { groups }, postBanner },
            },
          },
        },
      },
      // The Studio is large, and only editors load it.
      build: { chunkSizeWarningLimit: 8000, reportCompressedSize: false },
    }),
    generateBundle(_options, bundle) {
      everywhere = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' && file.name === 'common' ? [file.fileName, ...file.imports] : [],
      );
    },
    buildEnd(error) {
      if (error || this.environment.name !== 'client' || this.environment.mode !== 'build') return;
      const ids = [...this.getModuleIds()];
      const missing = [router, payload, appEntry].find((name) => !ids.some((id) => name.test(id)));
      if (missing)
        this.error(`SvelteKit has no module ${missing}, which ${import.meta.filename} expects.`);
    },
    onLog: (_level, { code, message }) =>
      !(code === 'MODULE_LEVEL_DIRECTIVE' && message.includes('use ')),
  };
}
