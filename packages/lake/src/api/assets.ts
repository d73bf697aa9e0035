import { access, readFile } from 'node:fs/promises';
import { assetIdOf, assetPath, saveAssetFile } from '../assets/asset-files.ts';
import { byteRange } from '../assets/byte-range.ts';
import { describeAsset } from '../assets/describe.ts';
import { parseImageOptions } from '../assets/image-options.ts';
import { transformImage } from '../assets/transform.ts';
import type { Doc } from '../document.ts';
import { ApiError } from '../errors.ts';
import { Bytes, type LakeRequest, type Routes } from '../http/route.ts';
import { limits } from '../limits.ts';
import { put } from '../write/operations.ts';
import { Transaction } from '../write/transaction.ts';

async function upload(
  request: LakeRequest,
  kind: 'image' | 'file',
): Promise<{ document: Doc | undefined }> {
  const { store, search } = request;
  const bytes = await request.bytes(limits.uploadBytes);
  const { doc, name } = await describeAsset({
    kind,
    bytes,
    filename: search.get('filename') ?? undefined,
    contentType: request.headers['content-type'],
    dataset: encodeURIComponent(request.param('dataset')),
  });
  await saveAssetFile(store.dir, name, bytes);
  if (!store.documents.get(doc._id)) {
    const labels = [...search].filter(([key]) =>
      /^(label|title|description|creditLine)$/.test(key),
    );
    const tx = new Transaction(store);
    put(tx, { ...doc, ...Object.fromEntries(labels) });
    tx.commit();
  }
  return { document: store.documents.get(doc._id) };
}

async function download(
  { store, param, search, headers }: LakeRequest,
  kind: 'image' | 'file',
): Promise<Bytes> {
  const name = param('name');
  const match = /^[\da-f]{40}(?:-(\d+)x(\d+))?\.[a-z\d]+$/.exec(name);
  const doc = match && store.documents.get(assetIdOf(kind, name));
  const missing = () => new ApiError(404, `The local lake has no ${kind} ${name}`);
  if (!doc) throw missing();
  const file = assetPath(store.dir, name);
  await access(file).catch(() => Promise.reject(missing()));

  const changes = [...search.keys()].some((key) => !/^(dl|dlRaw|tag)$/.test(key));
  // As on Sanity, an SVG stays an SVG unless a format is named.
  const transforms = kind === 'image' && (name.endsWith('.svg') ? search.has('fm') : changes);
  const { bytes, type } = transforms
    ? await transformImage(
        file,
        parseImageOptions(search, Number(match[1]), Number(match[2])),
        headers.accept ?? '',
      )
    : { bytes: await readFile(file), type: String(doc.mimeType) };

  const filename = (search.get('dl') || String(doc.originalFilename)).toWellFormed();
  const disposition = search.has('dl') ? 'attachment' : 'inline';
  // A browser needs ranges to seek in a video, and Safari to play one at all.
  const range = byteRange(headers.range, bytes.length);
  return new Bytes(range ? bytes.subarray(range.start, range.end + 1) : bytes, {
    'accept-ranges': 'bytes',
    ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${bytes.length}` }),
    'content-type': /^[ -~]+$/.test(type) ? type : 'application/octet-stream',
    'content-disposition': `${disposition}; filename*=UTF-8''${encodeURIComponent(filename).replaceAll("'", '%27')}`,
    'cache-control': 'public, max-age=31536000, immutable',
    // An uploaded SVG or HTML file must not run scripts on the lake's origin.
    'content-security-policy': "script-src 'none'",
  });
}

export const assetRoutes: Routes = {
  'POST /assets/images/:dataset': (request) => upload(request, 'image'),
  'POST /assets/files/:dataset': (request) => upload(request, 'file'),
};

/** Assets are public to whoever knows their hash, as on Sanity. A vanity file name may follow. */
export const publicAssetRoutes: Routes = {
  'GET /images/:project/:dataset/:name(/:vanity)?': (request) => download(request, 'image'),
  'GET /files/:project/:dataset/:name(/:vanity)?': (request) => download(request, 'file'),
};
