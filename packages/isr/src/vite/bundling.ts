import { isCSSRequest, type Plugin, type Rolldown } from 'vite';
import { appEntry, splitMessages } from './split-messages.ts';

/** Has Chrome compile the common file in the background, rather than bit by bit during hydration. */
const postBanner = ({ name }: { name: string }) =>
  name === 'common' ? '//# allFunctionsCalledOnLoad' : '';

/** Two of SvelteKit's own modules. */
const [router, payload] = [/runtime.client.client\.js/, /client.payload\.js/];

interface Options {
  /** The modules that most pages need. With SvelteKit's router they become one file, which compresses better than a dozen. */
  common: RegExp;
  /** Files that list modules for `lazyViews`. There, `export * as name from '…'` is lazy too. */
  lazy?: RegExp;
  /** The components that show those modules. With what they import, they join the list's file. */
  builder?: RegExp;
  /** The file of UI strings behind `virtual:messages`. A browser gets only its page's locale. */
  messages?: string;
}

/**
 * Keeps the styles of lazy modules with the file that lists them. The server renders those
 * modules at once, so their styles cannot wait for a script.
 */
function viewsGroup({ lazy, builder }: Pick<Options, 'lazy' | 'builder'>) {
  return (id: string, graph: Rolldown.ChunkingContext): string | null => {
    if (lazy?.test(id) || builder?.test(id)) return 'views';
    const users = new Set(isCSSRequest(id) ? [id] : []);
    for (const user of users) {
      const { importers = [], dynamicImporters = [] } = graph.getModuleInfo(user) ?? {};
      if (dynamicImporters.some((importer) => lazy?.test(importer))) return 'views';
      for (const importer of importers) users.add(importer);
    }
    return null;
  };
}

/** Decides which code goes into which of the browser's files, and keeps the build quiet about the Studio. */
export function bundling({ common, lazy, builder, messages }: Options): Plugin[] {
  const groups = [
    // SvelteKit's entry has to run these before the rest.
    { name: 'first', test: new RegExp(`preload-helper|${payload.source}`) },
    { name: 'common', test: new RegExp(`${router.source}|${common.source}`) },
    { name: viewsGroup({ lazy, builder }), debugName: 'views' },
  ];
  const plugin: Plugin = {
    name: 'bundling',
    config: () => ({
      environments: {
        client: {
          build: {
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
    transform(code, id) {
      if (this.environment.name !== 'client' || !lazy?.test(id)) return;
      const line = /export \* as ([\w$]+) from (['"].+?['"])/g;
      return {
        code: code.replace(line, 'export const $1 = () => import($2)'),
        map: null,
      };
    },
    buildEnd(error) {
      if (error || this.environment.name !== 'client' || this.environment.mode !== 'build') return;
      const ids = [...this.getModuleIds()];
      const missing = [router, payload, appEntry].find((name) => !ids.some((id) => name.test(id)));
      if (missing)
        this.error(`SvelteKit has no module ${missing}, which ${import.meta.filename} expects.`);
    },
    onLog: (_level, { code, message, id = '' }) =>
      !(code === 'MODULE_LEVEL_DIRECTIVE' && message.includes('use ')) &&
      // What a site may export, and does not.
      !(code === 'IMPORT_IS_UNDEFINED' && `${id} ${message}`.includes('site/src/optional.ts')),
  };
  return messages ? [plugin, splitMessages(messages)] : [plugin];
}
