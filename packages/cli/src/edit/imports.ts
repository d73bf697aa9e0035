import { posix } from 'node:path';
import type { Draft } from './draft.ts';
import { ts } from './source.ts';
import { codeOf } from './svelte.ts';

const sources = '**/*.{ts,tsx,mts,js,jsx,mjs,svelte}';

/** `./posts`, `./posts.js` and `./posts.ts` all find the same file. */
const stemOf = (path: string) => path.replace(/\.[jt]sx?$/, '');

export interface Import {
  file: string;
  /** A path from the root, without the extension of a script, or else the name of a package. */
  target: string;
}

export const packageOf = (id: string): string =>
  id.split('/', id.startsWith('@') ? 2 : 1).join('/');

function targetOf(file: string, specifier: string): string {
  const id = specifier.replace(/\?.*/, '');
  if (id.startsWith('.')) return stemOf(posix.join(file, '..', id));
  if (id.startsWith('#lib/')) return stemOf(id.replace('#lib', 'apps/web/src/lib'));
  return packageOf(id);
}

/** Every import of the source files below `folders`, which is a glob. */
export function importsIn(draft: Draft, folders: string): Import[] {
  return draft.find(`${folders}/${sources}`).flatMap((file) => {
    const code = draft.parse(file, (text) => codeOf(file, text));
    const { importedFiles } = ts.preProcessFile(code, true, true);
    return importedFiles.map(({ fileName }) => ({ file, target: targetOf(file, fileName) }));
  });
}

/** The files that import one of these. */
export function importersOf(imports: Import[], files: string[]): string[] {
  const targets = new Set(files.map(stemOf));
  return [...new Set(imports.filter(({ target }) => targets.has(target)).map(({ file }) => file))];
}
