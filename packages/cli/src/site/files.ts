import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, matchesGlob } from 'node:path';
import { gzipSync } from 'node:zlib';
import { create, Parser } from 'tar';

/** The content of files, by their paths with forward slashes. */
export type Files = Map<string, Buffer>;

/** The files in a folder of a repository, without those that its .gitignore names. */
export function filesIn(root: string, folder: string): string[] {
  const rules = fs.readFileSync(join(root, '.gitignore'), 'utf8').split(/\r?\n/);
  const isIgnored = (name: string) =>
    !rules.includes(`!${name}`) &&
    rules.some((rule) => /^[^!]/.test(rule) && matchesGlob(name, rule));
  const walk = (path: string): string[] =>
    fs
      .readdirSync(join(root, path), { withFileTypes: true })
      .filter(({ name }) => !isIgnored(name))
      .flatMap((it) => (it.isDirectory() ? walk(`${path}/${it.name}`) : `${path}/${it.name}`));
  return walk(folder).toSorted();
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
  using scratch = fs.mkdtempDisposableSync(join(tmpdir(), 'pack-'));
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
