import type { Fields } from '@repo/core/json';
import { type Doc } from '@repo/lake/document';
import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import type { Writer } from '../changes/writer.ts';
import { messageOf } from '../command.ts';
import { assetKeysIn, locate, type Asset } from '../import/find-assets.ts';
import { linkAssets, uploadAssets } from '../import/upload-assets.ts';

interface Upload {
  asset?: Asset;
  /** A hash of the URL, which may hold a password, or of a file's bytes. */
  source?: string;
  id?: string;
  problem?: string;
}

/** Stand for what is not uploaded yet, so that a dry run can check the rest. */
export const standIns = {
  image: `image-${'0'.repeat(40)}-2000x2000-jpg`,
  file: `file-${'0'.repeat(40)}-pdf`,
};

/** Each `_sanityAsset`, with the field that it is in. */
function keysIn(fields: Fields): { field: string; key: string }[] {
  return Object.entries(fields).flatMap(([field, value]) =>
    assetKeysIn(value).map((key) => ({ field, key })),
  );
}

/** The images and files that a feed names. None that an earlier sync has uploaded is fetched again. */
export class Uploads {
  readonly #dir: string;
  readonly #known: Map<string, string>;
  readonly #byKey = new Map<string, Upload>();

  /** `known` has the ids of assets by their sources. */
  constructor(dir: string, known = new Map<string, string>()) {
    this.#dir = dir;
    this.#known = known;
  }

  #get(key: string): Upload {
    const upload = this.#byKey.get(key) ?? {};
    if (this.#byKey.has(key)) return upload;
    this.#byKey.set(key, upload);
    try {
      const { kind, url } = locate(key, this.#dir);
      const isFile = url.protocol === 'file:';
      if (isFile && !existsSync(url)) throw new Error('There is no such file beside the feed');
      upload.asset = { kind, url, details: {} };
      upload.source = `${kind}-${hash('sha1', isFile ? readFileSync(url) : url.href)}`;
      upload.id = this.#known.get(upload.source);
    } catch (error) {
      upload.problem = messageOf(error);
    }
    return upload;
  }

  problemsIn(fields: Fields): string[] {
    return keysIn(fields).flatMap(({ field, key }) => {
      const { problem } = this.#get(key);
      return problem ? `${field}: ${key.replace(/^\w+@(file:\/\/\.\/)?/, '')}: ${problem}` : [];
    });
  }

  /** The document with references in place of its uploads, and what its mark keeps of them. */
  link(doc: Doc): { linked: Doc; sources: string[] } {
    const ids = new Map<string, string>();
    const sources = new Set<string>();
    for (const { key } of keysIn(doc)) {
      const { asset, source, id = standIns[asset?.kind ?? 'image'] } = this.#get(key);
      ids.set(key, id);
      sources.add(`${source} ${id}`);
    }
    return { linked: linkAssets(doc, ids), sources: [...sources] };
  }

  /** Uploads what these fields still lack. A failure becomes a problem of the fields that name it. */
  async upload(all: Fields[], writer: Writer, existingIds: string[]): Promise<void> {
    const due = all.flatMap(keysIn).flatMap(({ key }) => {
      const { asset, id } = this.#get(key);
      return asset && !id ? [[key, asset] as const] : [];
    });
    const ids = await uploadAssets(writer, new Map(due), existingIds, (key, problem) => {
      this.#get(key).problem = problem;
    });
    for (const [key, id] of ids) this.#get(key).id = id;
  }
}
