import { decodeText } from '@repo/core/node';
import { isObject, mapObjects, type Fields } from '@repo/lake/document';
import { existsSync, globSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf } from '../command.ts';
import { refuse, type Entry } from './read-documents.ts';
import type { Source } from './unpack.ts';

export interface Asset {
  kind: 'image' | 'file';
  /** A file in the export's folder, or an http(s) URL. */
  url: URL;
  /** What `assets.json` says of it: its original name, title, credit and so on. */
  details: Fields;
}

/** Assets by the `_sanityAsset` value that stands for them, such as `image@file://./images/a.png`. */
export type Assets = Map<string, Asset>;

/** The kind and the SHA-1 of the bytes, with which an asset's id begins. */
export const startOfId = (id: string): string => id.split('-', 2).join('-');

/** The same, from the name that an export gave the file. */
export const startOfName = ({ kind, url }: Pick<Asset, 'kind' | 'url'>): string =>
  `${kind}-${basename(url.pathname).slice(0, 40)}`;

/** Each `_sanityAsset` in a value. */
export function assetKeysIn(value: unknown): string[] {
  const keys: string[] = [];
  mapObjects<Fields>({ value }, (object) => {
    if (object._sanityAsset !== undefined) keys.push(String(object._sanityAsset));
    return object;
  });
  return keys;
}

/** The assets that the documents name, and in an export also those that none of them uses. */
export function findAssets(entries: Entry[], source: Source, allowMissing = false): Assets {
  const dir = realpathSync(dirname(source.dataFile));
  const details = source.isExport ? readDetails(join(dir, 'assets.json')) : {};
  const wanted = new Map<string, string>();
  for (const { doc, line } of entries) {
    for (const key of assetKeysIn(doc)) if (!wanted.has(key)) wanted.set(key, `Line ${line}`);
  }
  for (const kind of source.isExport ? ['image', 'file'] : []) {
    for (const name of globSync(`${kind}s/*`, { cwd: dir }).map((path) => basename(path))) {
      const key = `${kind}@file://./${kind}s/${encodeURIComponent(name)}`;
      if (!wanted.has(key)) wanted.set(key, `The folder ${kind}s`);
    }
  }

  const assets: Assets = new Map();
  const problems: string[] = [];
  const missing: string[] = [];
  for (const [key, place] of wanted) {
    try {
      const { kind, url } = locate(key, dir);
      const known = details[startOfName({ kind, url })];
      if (url.protocol === 'file:' && !statSync(url, { throwIfNoEntry: false })?.isFile()) {
        missing.push(`${place}: There is no file for ${key}`);
      } else assets.set(key, { kind, url, details: isObject(known) ? known : {} });
    } catch (error) {
      problems.push(`${place}: ${messageOf(error)}`);
    }
  }
  refuse(problems);
  if (!allowMissing) refuse(missing, 'Add --allow-missing-assets to import without these files.');
  for (const warning of missing) console.warn(`Warning: ${warning}`);
  return assets;
}

/** What a `_sanityAsset` names. `dir` is a real path. */
export function locate(key: string, dir: string): Pick<Asset, 'kind' | 'url'> {
  const [, prefix, address = ''] = /^(image|file)@((?:file|https?):\/\/.+)$/.exec(key) ?? [];
  const url = URL.parse(address.replace('file://./', './'), pathToFileURL(dir + sep).href);
  if (!prefix || !url) throw new Error(`_sanityAsset must be image@URL or file@URL, not ${key}`);
  // Uploads are public, so someone else's file must not be able to name a key or a .env.
  if (url.protocol === 'file:') {
    const inside = relative(dir, existsSync(url) ? realpathSync(url) : fileURLToPath(url));
    if (isAbsolute(inside) || inside.split(sep).some((part) => part.startsWith('.'))) {
      throw new Error(`${key} is hidden, or outside the folder of the documents`);
    }
  }
  return { kind: prefix === 'image' ? 'image' : 'file', url };
}

function readDetails(file: string): Fields {
  try {
    const details: unknown = existsSync(file) ? JSON.parse(decodeText(readFileSync(file))) : {};
    return isObject(details) ? details : {};
  } catch (cause) {
    throw new Error(`Cannot read assets.json: ${messageOf(cause)}`, { cause });
  }
}

/** The id that an asset gets, if its file has the name that an export gave it. */
export function likelyIdOf({ kind, url }: Asset): string {
  return `${kind}-${basename(url.pathname).replace('.', '-')}`;
}
