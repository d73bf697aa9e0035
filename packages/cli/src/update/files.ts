import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/** A file's bytes as Latin-1, so that any encoding and any image survives. Undefined is no file. */
export type Content = string | undefined;
export type Files = Map<string, Content>;

export const textOf = (content = ''): string => Buffer.from(content, 'latin1').toString();
export const contentOf = (text: string): string => Buffer.from(text).toString('latin1');
export const jsonOf = (value: unknown, indent = '  '): string =>
  contentOf(`${JSON.stringify(value, null, indent)}\n`);

/** Stands for a folder or a symlink where the starter has a file. */
export const notAFile = '\0';
export const lockfile = 'pnpm-lock.yaml';

export const isGenerated = (path: string): boolean =>
  path === lockfile || path.endsWith('.generated.ts');

/** The site's own code. */
export const isOwn = (path: string): boolean => /^(apps|packages\/schema)\//.test(path);

/** Where the starter's version wins a conflict. Everywhere else the site's does. */
export const isMachinery = (path: string): boolean =>
  !isOwn(path) && /^((packages|e2e|docs)\/|pnpm-workspace\.yaml$)/.test(path);

export function readFiles(root: string, paths: Iterable<string>): Files {
  const read = (path: string): Content => {
    if (!fs.existsSync(path)) return undefined;
    return fs.lstatSync(path).isFile() ? fs.readFileSync(path, 'latin1') : notAFile;
  };
  return new Map([...paths].map((path) => [path, read(join(root, path))]));
}

export function writeFiles(root: string, files: Files, executables = new Set<string>()): void {
  // Deletions come first: on macOS and Windows, a file renamed only in case is the same file.
  for (const [path, content] of files) {
    if (content !== undefined || !fs.existsSync(join(root, path))) continue;
    fs.rmSync(join(root, path));
    for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
      if (fs.readdirSync(join(root, folder)).length === 0) fs.rmdirSync(join(root, folder));
    }
  }
  for (const [path, content] of files) {
    if (content === undefined) continue;
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    const mode = executables.has(path) ? 0o777 : 0o666;
    fs.writeFileSync(join(root, path), content, { encoding: 'latin1', mode });
  }
}
