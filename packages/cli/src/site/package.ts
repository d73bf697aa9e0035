// The package from which `npx` makes a site, and from which a site updates.
import { pack, unpack, type Files } from './files.ts';
import { buildMachinery } from './machinery.ts';
import { newSite, versionOf } from './new-site.ts';

export const packageName = 'create-sveltekit-sanity';

/** npm would rename a file of the real name as it unpacks. create.ts renames this one back. */
const ignoreFile = '_gitignore';

/** The package of the starter at `root`. */
export function packStarter(root: string): Buffer {
  const packages = buildMachinery(root);
  const site = newSite(root, packages);
  const { packageManager } = JSON.parse(String(site.get('package.json')));
  const manifest = {
    name: packageName,
    version: versionOf(root),
    description: 'Makes a SvelteKit site with an embedded Sanity Studio',
    license: 'MIT',
    type: 'module',
    bin: { [packageName]: './create.js' },
    engines: { node: '>=20' },
    dependencies: { pnpm: packageManager.split('@')[1] },
  };
  const files: Files = new Map([
    ['package.json', Buffer.from(JSON.stringify(manifest, null, 2))],
    ['create.js', Buffer.from(String(packages.get('cli')?.get('dist/site/create.js')))],
  ]);
  for (const [file, bytes] of site) {
    files.set(`site/${file === '.gitignore' ? ignoreFile : file}`, bytes);
  }
  return pack(files);
}

/** The files of the new site that such a package holds. */
export function siteIn(archive: Buffer): Files {
  const site: Files = new Map();
  for (const [file, bytes] of unpack(archive)) {
    const path = file.slice('site/'.length);
    if (file.startsWith('site/')) site.set(path === ignoreFile ? '.gitignore' : path, bytes);
  }
  return site;
}
