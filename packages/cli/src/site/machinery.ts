import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { compile } from './compile.ts';
import { filesIn, pack, type Files } from './files.ts';
import { readShipped } from './shipped.ts';

/** The folders in `packages` that a site gets as packages. */
export const machinery = [
  ...['core', 'site', 'seo', 'preview', 'isr', 'content', 'forms', 'schedule', 'wordpress'],
  ...['editing', 'sveltekit', 'lake', 'cli'],
];

type Names = Record<string, string>;
interface Manifest {
  version: string;
  bin?: Names;
  exports?: Names;
  dependencies?: Names;
  peerDependencies?: Names;
}

const isForTests = (file: string) => /\.test\.|\/test-/.test(file);
const inDist = (file: string, extension = '.js') =>
  file.replace('./src/', './dist/').replace(/\.tsx?$/, extension);

function mapped<Value>(names: Names | undefined, change: (value: string, name: string) => Value) {
  const entries = Object.entries(names ?? {}).filter(([, value]) => !isForTests(value));
  return names && Object.fromEntries(entries.map(([name, value]) => [name, change(value, name)]));
}

/** A package.json as a registry would have it: with versions, and with `dist` in place of `src`. */
function published(manifest: Manifest, catalog: Names): object {
  const versionOf = (range: string, name: string) =>
    range === 'catalog:' ? catalog[name] : range.replace('workspace:*', manifest.version);
  return {
    ...manifest,
    bin: mapped(manifest.bin, (file) => inDist(file)),
    exports: mapped(manifest.exports, (file) =>
      file.endsWith('.svelte')
        ? { svelte: inDist(file), default: inDist(file) }
        : { types: inDist(file, '.d.ts'), default: inDist(file) },
    ),
    dependencies: mapped(manifest.dependencies, versionOf),
    peerDependencies: mapped(manifest.peerDependencies, versionOf),
    devDependencies: undefined,
  };
}

/** Each package of the starter at `root`, built as it stands. `cli` also holds the manual. */
export function buildMachinery(root: string): Map<string, Files> {
  const read = (file: string) => readFileSync(join(root, file));
  const { catalog } = parse(read('pnpm-workspace.yaml').toString());
  const sources = machinery.flatMap((name) => filesIn(root, `packages/${name}/src`));
  // A clone's own docs are not part of it.
  const shipped = readShipped(root);
  const manual = filesIn(root, 'docs').filter((file) => shipped.has(file));
  const built = [
    ...compile(
      root,
      sources.filter((file) => !isForTests(file)),
    ),
  ];

  return new Map(
    machinery.map((name) => {
      const src = `packages/${name}/src/`;
      const manifest = published(
        JSON.parse(read(`packages/${name}/package.json`).toString()),
        catalog,
      );
      const copied = ['LICENSE', ...(name === 'cli' ? manual : [])];
      const files: Files = new Map(copied.map((file) => [file, read(file)]));
      files.set('package.json', Buffer.from(JSON.stringify(manifest, null, 2)));
      for (const [file, bytes] of built) {
        if (file.startsWith(src)) files.set(file.replace(src, 'dist/'), bytes);
      }
      return [name, files];
    }),
  );
}

/** The tarballs of `vendor`. A name changes with its content, or pnpm would keep the old one. */
export function vendorFiles(packages: Map<string, Files>): Files {
  return new Map(
    packages.entries().map(([name, files]) => {
      const { version } = JSON.parse(String(files.get('package.json')));
      const archive = pack(files);
      return [`vendor/${name}-${version}-${hash('sha256', archive).slice(0, 8)}.tgz`, archive];
    }),
  );
}
