import { posix } from 'node:path';
import type { Content } from './files.ts';

export interface Import {
  /** The file that it reads. For a package, the package.json that has to list it. */
  from: string;
  /** What that file must contain. */
  wants: string[];
  /** Its names in the importing file. */
  names: string[];
}

export const wordsOf = (text = ''): string[] => text.match(/[\w$]+/g) ?? [];

const statement =
  /^\s*(?:import|export)\s([\w$\s,{}*]*?)\bfrom\s*['"](.+?)['"]|\bimport\s*\(?['"](.+?)['"]/gm;

function fileOf(path: string, id: string): string | undefined {
  if (id.startsWith('.')) return posix.join(path, '..', id.replace(/\?.*/, ''));
  if (id.startsWith('#lib/')) return id.replace('#lib', 'apps/web/src/lib');
  if (id === '@repo/schema') return 'packages/schema/src/index.ts';
}

export function importsOf(path: string, content: Content): Import[] {
  if (!content || !/\.(tsx?|js|svelte|css)$/.test(path)) return [];
  return [...content.matchAll(statement)].map(([, clause = '', withNames, alone]) => {
    const id = withNames ?? alone ?? '';
    const names = wordsOf(clause).filter((word) => !['type', 'as', 'default'].includes(word));
    const from = fileOf(path, id);
    const listed = wordsOf(/\{[^]*\}/.exec(clause)?.[0].replace(/\b(as \S+|type |default\b)/g, ''));
    if (from) return { from, wants: listed, names };
    const manifest = `${path.split('/', 2).join('/')}/package.json`;
    return { from: manifest, wants: [`"${/^(@.+?\/)?[^/]*/.exec(id)?.[0]}"`], names: [] };
  });
}

export function provides(content: Content, { wants }: Import): boolean {
  if (content === undefined) return false;
  const words = wordsOf(content);
  const has = (want: string) => (want.startsWith('"') ? content : words).includes(want);
  return /^export (type )?\* from/m.test(content) || wants.every(has);
}
