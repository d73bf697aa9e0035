import { posix } from 'node:path';
import { stringify } from 'yaml';
import { groups, manifestIn, rangesIn } from './dependencies.ts';
import { entriesOf, workspaceFile } from './manifests.ts';
import type { Texts } from './texts.ts';

export const lockfile = 'pnpm-lock.yaml';

type Group = (typeof groups)[number];
type Locked = Record<string, { specifier: string; version: string }>;
interface Lock {
  catalogs?: { default?: Locked };
  importers?: Record<string, Partial<Record<Group, Locked>>>;
  packages?: Record<string, unknown>;
  snapshots?: Record<string, Partial<Record<Group, Record<string, string>>>>;
}

/**
 * The starter's lockfile, with the site's own dependencies at the versions that they have. pnpm then
 * keeps what it finds there. `isLater` tells whether the site has a version that this lacks.
 */
export function mergeLockfiles(
  files: Texts,
  ourText: string | undefined,
  theirText: string,
): { text: string; isLater: boolean } {
  const [ours, lock] = [entriesOf<Lock>(lockfile, ourText), entriesOf<Lock>(lockfile, theirText)];
  const { catalog = {} } = manifestIn(files, workspaceFile);
  const catalogOf = ({ catalogs }: Lock, name: string) => catalogs?.default?.[name]?.specifier;

  function keep(name: string, version: string): void {
    // An alias has the other name in its version.
    const key = [`${name}@${version}`, version].find((it) => ours.snapshots?.[it]) ?? '';
    const snapshot = ours.snapshots?.[key];
    if (!snapshot || lock.snapshots?.[key]) return;
    (lock.snapshots ??= {})[key] = snapshot;
    const id = key.replace(/\(.*/, '');
    (lock.packages ??= {})[id] = ours.packages?.[id];
    for (const [child, its] of Object.entries(rangesIn(snapshot))) keep(child, its);
  }

  for (const [folder, importer] of Object.entries(ours.importers ?? {})) {
    const wanted = rangesIn(manifestIn(files, posix.join(folder, 'package.json')));
    for (const group of groups) {
      for (const [name, entry] of Object.entries(importer[group] ?? {})) {
        const isWanted = (from: Lock) =>
          from.importers?.[folder]?.[group]?.[name]?.specifier === wanted[name] &&
          (wanted[name] !== 'catalog:' || catalogOf(from, name) === catalog[name]);
        if (!isWanted(ours) || isWanted(lock)) continue;
        (((lock.importers ??= {})[folder] ??= {})[group] ??= {})[name] = entry;
        const listed = wanted[name] === 'catalog:' && ours.catalogs?.default?.[name];
        if (listed && catalogOf(lock, name) !== catalog[name])
          ((lock.catalogs ??= {}).default ??= {})[name] = listed;
        keep(name, entry.version);
      }
    }
  }
  return {
    text: stringify(lock, { aliasDuplicateObjects: false, lineWidth: 0 }),
    isLater: Object.keys(ours.packages ?? {}).some(
      (id) => !lock.packages?.[id] && !id.includes('@file:'),
    ),
  };
}
