import { isUtf8 } from 'node:buffer';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { Draft } from '../edit/draft.ts';
import type { Files } from '../site/files.ts';

/** Files as text, with LF and no BOM, so that the way in which one was saved is no edit. */
export type Texts = Map<string, string>;

/** Starts a file that is not UTF-8. Its bytes follow as Latin-1, so that an image survives. */
const mark = '\uFEFF';

export const isText = (text: string): boolean => !text.startsWith(mark);
export const isCode = (path: string): boolean => /\.(m?[jt]sx?|svelte)$/.test(path);
export const isGenerated = (path: string): boolean => path.endsWith('.generated.ts');

export function textOf(bytes: Buffer): string {
  if (!isUtf8(bytes) || bytes.includes(0)) return mark + bytes.toString('latin1');
  return new TextDecoder().decode(bytes).replaceAll('\r\n', '\n');
}

/** With the line ends of the file that it replaces. */
export function bytesOf(text: string, replaced?: Buffer): Buffer {
  if (!isText(text)) return Buffer.from(text.slice(1), 'latin1');
  return Buffer.from(replaced?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
}

export const textsOf = (files: Files): Texts =>
  new Map(files.entries().map(([path, bytes]) => [path, textOf(bytes)]));

export const filesOf = (texts: Texts): Files =>
  new Map(texts.entries().map(([path, text]) => [path, bytesOf(text)]));

/** Those of the files that exist. A folder or a link in the place of one merges with nothing. */
export function readFiles(root: string, paths: Iterable<string>): Files {
  const present = [...paths].filter((path) => fs.existsSync(join(root, path)));
  const read = (path: string) =>
    fs.lstatSync(path).isFile() ? fs.readFileSync(path) : Buffer.of(0);
  return new Map(present.map((path) => [path, read(join(root, path))]));
}

/** These files of a site, and all of its own code and manifests. */
export function readSite(site: string, paths: string[]): Texts {
  const own = new Draft(site).find('**/{package.json,*.{ts,tsx,mts,js,jsx,mjs,svelte}}');
  return textsOf(readFiles(site, new Set([...paths, ...own])));
}
