import { mapObjects, type Doc, type Fields } from '@repo/lake/document';
import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { unescape } from 'node:querystring';
import type { Writer } from '../changes/writer.ts';
import { messageOf } from '../command.ts';
import { progress } from '../terminal.ts';
import { startOfId, type Asset, type Assets } from './find-assets.ts';
import { importLimits, overLimit } from './limits.ts';
import { retrying } from './retry.ts';

const AT_ONCE = 4;
/** Fields that an upload works out from the bytes. Editors wrote the others. */
const DERIVED = /^(_.*|assetId|extension|metadata|mimeType|path|sha1hash|size|uploadId|url)$/;

/**
 * Uploads the assets that are not among `existingIds`, and gives the id of each. With `onFailure`,
 * one that fails is soon given up, and the others go on.
 */
export async function uploadAssets(
  writer: Writer,
  assets: Assets,
  existingIds: Iterable<string>,
  onFailure?: (key: string, problem: string) => void,
): Promise<Map<string, string>> {
  const known = new Map([...existingIds].map((id) => [startOfId(id), id]));
  const uploads = new Map<string, Promise<string>>();
  const ids = new Map<string, string>();
  const report = progress('Uploading assets', assets.size);
  const queue = [...assets];
  const described = new Map<string, { fields: Fields; isUploaded: boolean }>();

  async function upload({ kind, url, details }: Asset): Promise<string> {
    const bytes =
      url.protocol === 'file:' ? await readFile(url) : await download(url, onFailure && 2);
    const start = `${kind}-${hash('sha1', bytes)}`;
    const existing = known.get(start);
    const filename = String(details.originalFilename ?? unescape(basename(url.pathname)));
    // Two URLs can have the same bytes.
    const pending = existing ?? uploads.get(start) ?? writer.upload(kind, bytes, filename);
    if (typeof pending !== 'string') uploads.set(start, pending);
    const id = await pending;
    const fields = Object.entries(details).filter(([name]) => !DERIVED.test(name));
    if (fields.length > 0) {
      described.set(id, { fields: Object.fromEntries(fields), isUploaded: !existing });
    }
    return id;
  }

  let failure: string | undefined;
  async function work(): Promise<void> {
    for (let next = queue.shift(); next && !failure; next = queue.shift()) {
      const [key, asset] = next;
      try {
        report(ids.set(key, await upload(asset)).size);
      } catch (error) {
        if (onFailure) onFailure(key, messageOf(error));
        else failure ??= `No documents were imported, because ${key} failed: ${messageOf(error)}`;
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  if (failure) throw new Error(failure);
  await writer.update([...described.keys()], (asset) => {
    const { fields, isUploaded } = described.get(asset._id) ?? {};
    if (isUploaded) return { ...asset, ...fields };
    // One that nobody has edited may be the upload of a run that was killed before this step.
    return asset._createdAt === asset._updatedAt ? { ...fields, ...asset } : asset;
  });
  return ids;
}

async function download(url: URL, retries?: number): Promise<Buffer> {
  const signal = AbortSignal.timeout(300_000);
  const response = await retrying(url.href, () => fetch(url, { signal }), signal, retries);
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body) {
    size += chunk.length;
    if (size > importLimits.downloadBytes) throw new Error(overLimit('It', 'downloadBytes'));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Turns each `_sanityAsset` into a reference. One whose file is missing is left out. */
export function linkAssets(doc: Doc, ids: Map<string, string>): Doc {
  return mapObjects(doc, (object) => {
    if (object._sanityAsset === undefined) return object;
    const { _sanityAsset, ...fields } = object;
    const _ref = ids.get(String(_sanityAsset));
    const asset = _ref && { _type: 'reference', _ref };
    return { _type: String(_sanityAsset).split('@')[0], ...fields, asset };
  });
}
