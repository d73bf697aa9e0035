import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';
import { fontsPlugin } from './fonts-plugin.ts';

const virtualPrefix = '\0seo-route:';

/**
 * Tells the helpers which layout imported them. A layout cannot find that out when it runs,
 * as `route.id` is then the page's, and a title template has to know what lies below it.
 */
function routePlugin(): Plugin {
  let routesDir = '';
  return {
    name: 'seo-route',
    enforce: 'pre',
    configResolved({ root }) {
      routesDir = `${root}/src/routes`;
    },
    resolveId(source, importer) {
      const file = normalizePath(importer ?? '');
      const isLayout = file.startsWith(`${routesDir}/`) && /\/\+layout[^/]*$/.test(file);
      if (source !== '@repo/seo' || !isLayout) return;
      const routeId = file.slice(routesDir.length, file.lastIndexOf('/')) || '/';
      return virtualPrefix + Buffer.from(routeId).toString('hex');
    },
    load(id) {
      if (!id.startsWith(virtualPrefix)) return;
      const routeId = Buffer.from(id.slice(virtualPrefix.length), 'hex').toString();
      const file = (url: string) => JSON.stringify(normalizePath(fileURLToPath(url)));
      return `export * from ${file(import.meta.resolve('./index.ts'))};
import { helpersFor } from ${file(import.meta.resolve('./loads.ts'))};
export const { addMetaTags, metaLoad, metaLoadWithData } = helpersFor(${JSON.stringify(routeId)});`;
    },
  };
}

/** Gives title templates their routes, and share images the brand's font. */
export const seo = (): Plugin[] => [routePlugin(), fontsPlugin('src/lib/styles/brand.css')];
