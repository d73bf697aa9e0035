import { decodeText } from '@repo/core/node';
import ignore from 'ignore';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { create, Parser } from 'tar';
import { scratchFolder } from '../scratch.ts';

/** The content of files, by their paths with forward slashes. */
export type Files = Map<string, Buffer>;

/** The files in a folder of a repository, without those that a .gitignore names. There may be no Git. */
export function filesIn(root: string, folder: string): string[] {
  function walk(path: string, above: ((file: string) => boolean)[]): string[] {
    const ignoreFile = join(root, path, '.gitignore');
    const own = ignore().add(
      fs.existsSync(ignoreFile) ? decodeText(fs.readFileSync(ignoreFile)) : '',
    );
    const rules = [...above, (file: string) => own.ignores(file.slice(path.length))];
    return fs.readdirSync(join(root, path), { withFileTypes: true }).flatMap((entry) => {
      const file = path + entry.name + (entry.isDirectory() ? '/' : '');
      const isWanted =
        file.startsWith(`${folder}/`) || (entry.isDirectory() && `${folder}/`.startsWith(file));
      if (!isWanted || rules.some((isIgnored) => isIgnored(file))) return [];
      return entry.isDirectory() ? walk(file, rules) : file;
    });
  }
  return walk('', []).toSorted();
}

export function writeFiles(folder: string, files: Files): void {
  for (const [file, bytes] of files) {
    fs.mkdirSync(dirname(join(folder, file)), { recursive: true });
    fs.writeFileSync(join(folder, file), bytes, {
      mode: bytes.indexOf('#!') === 0 ? 0o755 : 0o644,
    });
  }
}

/** A .tgz in the form that npm takes. The same files give the same bytes. */
export function pack(files: Files): Buffer {
  using scratch = scratchFolder('pack');
  writeFiles(join(scratch.path, 'package'), files);
  const file = join(scratch.path, 'all.tar');
  const paths = [...files.keys()].toSorted().map((path) => `package/${path}`);
  create(
    { file, cwd: scratch.path, sync: true, portable: true, mtime: new Date('2000-01-01') },
    paths,
  );
  return gzipSync(fs.readFileSync(file));
}

export function unpack(archive: Buffer): Files {
  const files: Files = new Map();
  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      const path = entry.path.replace(/^package\//, '');
      if (entry.type !== 'File') return void entry.resume();
      if (/^[\\/]|^\w:|(^|[\\/])\.\.[\\/]/.test(path))
        throw new Error(`${path} is outside its archive.`);
      const chunks: Buffer[] = [];
      entry.on('data', (chunk) => chunks.push(chunk));
      entry.on('end', () => files.set(path, Buffer.concat(chunks)));
    },
  });
  parser.end(archive);
  return files;
}
