// What pnpm has put into a site's node_modules, and whether the site has a use for it.
import { rootDir } from '@repo/core/node';
import { globSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

type Names = Record<string, string>;
interface Manifest {
  name: string;
  scripts?: Names;
  dependencies?: Names;
  devDependencies?: Names;
  optionalDependencies?: Names;
  peerDependencies?: Names;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}
type Installed = Manifest & { folder: string; mb: number };

const read = (file: string) => readFileSync(file, 'utf8');
const find = (root: string, pattern: string) =>
  globSync(pattern, { cwd: root, exclude: ['**/node_modules'] }).map((file) => join(root, file));
const manifestsIn = (root: string): Manifest[] =>
  find(root, '{.,e2e,apps/*,packages/*}/package.json').map((file) => JSON.parse(read(file)));

function megabytesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => statSync(join(entry.parentPath, entry.name)));
  // Hard links take their space once.
  const sizes = new Map(files.map(({ ino, size }) => [ino, size]));
  return sizes.values().reduce((sum, size) => sum + size, 0) / 2 ** 20;
}

/** Every package, the largest first. Beside each, pnpm has links to its dependencies. */
export function installedIn(site: string): Installed[] {
  return globSync('node_modules/.pnpm/*@*/node_modules/{[!@]*,@*/*}', { cwd: site })
    .map((path) => join(site, path))
    .filter((folder) => lstatSync(folder).isDirectory())
    .map((folder): Installed => ({
      ...JSON.parse(read(join(folder, 'package.json'))),
      folder,
      mb: megabytesIn(folder),
    }))
    .sort((a, b) => b.mb - a.mb);
}

/** An optional peer is left out: pnpm keeps one that the starter's lockfile has, needed or not. */
const requiredBy = (it: Manifest) => [
  ...Object.keys({ ...it.dependencies, ...it.optionalDependencies }),
  ...Object.keys(it.peerDependencies ?? {}).filter(
    (name) => !it.peerDependenciesMeta?.[name]?.optional,
  ),
];

/**
 * The starter's devDependencies that a site installs with no use for them: neither its files, its
 * scripts nor the machinery's code name them, and no other project's package requires them.
 */
export function needlessIn(site: string, installed: Installed[]): string[] {
  const isOurs = ({ name }: Pick<Manifest, 'name'>) => name.startsWith('@repo/');
  const required = new Set(installed.filter((it) => !isOurs(it)).flatMap(requiredBy));
  const scripts = manifestsIn(site).flatMap((it) => Object.values(it.scripts ?? {}));
  const commands = new Set(scripts.flatMap((script) => script.split(' ')));
  const code = [site, ...installed.filter(isOurs).map(({ folder }) => folder)]
    .flatMap((root) => find(root, '{**/*.{js,ts,tsx,svelte,css},.prettierrc,tsconfig.json}'))
    .map(read)
    .join();
  const isUsed = (name: string) =>
    required.has(name) || commands.has(name) || new RegExp(`['"]${name}['"/]`).test(code);

  const tools = new Set(
    manifestsIn(rootDir).flatMap((it) => Object.keys(it.devDependencies ?? {})),
  );
  return [...new Set(installed.map(({ name }) => name))].filter(
    (name) =>
      tools.has(name) && !isOurs({ name }) && !isUsed(name) && !isUsed(name.replace('@types/', '')),
  );
}
