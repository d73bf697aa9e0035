import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath, preprocessCSS, type Plugin, type ResolvedConfig } from 'vite';
import { headingFaces, weight } from './font-faces.ts';

/** A copy of a web font at one weight, since satori would draw a variable font at its default. */
async function fixedCopy(file: string, folder: string): Promise<string> {
  const font = readFileSync(file);
  const copy = join(folder, `${hash('sha1', font)}.ttf`);
  if (existsSync(copy)) return copy;
  const { default: subset } = await import('subset-font');
  const options = { targetFormat: 'sfnt', keepAllGlyphs: true } as const;
  // The first fails for a font that has one weight only.
  const fixed = await subset(font, '', { ...options, variationAxes: { wght: weight } }).catch(() =>
    subset(font, '', options),
  );
  mkdirSync(folder, { recursive: true });
  // Another build may be looking for the same copy.
  writeFileSync(copy + process.pid, fixed);
  renameSync(copy + process.pid, copy);
  return copy;
}

/** Fills in brand-fonts.ts from a stylesheet and those that it imports. */
export function fontsPlugin(stylesheet: string): Plugin {
  const target = normalizePath(fileURLToPath(import.meta.resolve('./brand-fonts.ts')));
  let config: ResolvedConfig;
  return {
    name: 'seo-fonts',
    enforce: 'pre',
    configResolved: (resolved) => void (config = resolved),
    async load(id) {
      if (id !== target) return;
      const brand = resolve(config.root, stylesheet);
      if (!existsSync(brand)) return;
      const { deps = [] } = await preprocessCSS(readFileSync(brand, 'utf8'), brand, config);
      const files = [brand, ...deps].filter((file) => file.endsWith('.css'));
      for (const file of files) this.addWatchFile(file);
      const sheets = new Map(files.map((file) => [file, readFileSync(file, 'utf8')]));

      const copies: string[] = [];
      for (const { sheet, url } of headingFaces(sheets)) {
        try {
          const path = join(
            url.startsWith('/') ? config.publicDir : dirname(sheet),
            decodeURI(url),
          );
          const file = existsSync(path) ? path : ((await this.resolve(url, sheet))?.id ?? path);
          copies.push(await fixedCopy(file, join(config.cacheDir, 'share-fonts')));
        } catch (error) {
          this.warn(`Share images do without the font ${url}, in ${sheet}. ${error}`);
        }
      }
      const imports = copies.map(
        (copy, n) => `import font${n} from ${JSON.stringify(`${normalizePath(copy)}?url`)};`,
      );
      return `${imports.join('\n')}\nexport const brandFonts = [${copies.map((_, n) => `font${n}`)}];`;
    },
  };
}
