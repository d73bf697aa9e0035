import { posix } from 'node:path';
import { packageOf } from '../edit/imports.ts';
import { importsOf, type Packages } from './imports.ts';
import { entriesOf, isManifest, withEntries, workspaceFile } from './manifests.ts';
import type { Texts } from './texts.ts';

type Ranges = Record<string, string>;
export type Manifest = Partial<Record<(typeof groups)[number] | 'catalog', Ranges>>;

export const groups = ['dependencies', 'devDependencies', 'optionalDependencies'] as const;

export const manifestIn = (texts: Texts, path: string): Manifest =>
  entriesOf(path, texts.get(path));

export const rangesIn = (manifest: Manifest): Ranges =>
  Object.assign({}, ...groups.map((group) => manifest[group]));

function manifestOf(files: Texts, path: string): string {
  const manifest = posix.join(path, '../package.json');
  return files.has(manifest) || !path.includes('/')
    ? manifest
    : manifestOf(files, posix.dirname(path));
}

function add(files: Texts, path: string, group: keyof Manifest, name: string, range: string): void {
  const manifest = manifestIn(files, path);
  const entries = Object.entries({ ...manifest[group], [name]: range });
  const sorted = Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
  files.set(path, withEntries(path, files.get(path) ?? '{}', { ...manifest, [group]: sorted }));
}

/** Lists again what the starter has dropped and the site still uses, and the machinery that it now imports. */
export function keepDependencies(files: Texts, before: Texts, packages: Packages): void {
  for (const [path, text] of files) {
    const manifest = manifestOf(files, path);
    for (const name of importsOf(path, text).map(({ id }) => packageOf(id))) {
      if (rangesIn(manifestIn(files, manifest))[name]) continue;
      const old = manifestIn(before, manifest);
      const range = packages.has(name)
        ? 'workspace:*'
        : !name.startsWith('@repo/') && rangesIn(old)[name];
      const group = groups.find((it) => old[it]?.[name]) ?? 'devDependencies';
      if (range) add(files, manifest, group, name, range);
    }
  }
  const [old, now] = [before, files].map((texts) => manifestIn(texts, workspaceFile).catalog);
  for (const path of files.keys().filter(isManifest)) {
    for (const [name, range] of Object.entries(rangesIn(manifestIn(files, path)))) {
      const lost = range === 'catalog:' && !now?.[name] && old?.[name];
      if (lost) add(files, workspaceFile, 'catalog', name, lost);
    }
  }
}
