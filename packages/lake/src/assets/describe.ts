import { createHash } from 'node:crypto';
import { lookup } from 'mrmime';
import sharp from 'sharp';
import type { Doc } from '../document.ts';
import { ApiError, messageOf } from '../errors.ts';
import { limits } from '../limits.ts';
import { assetIdOf } from './asset-files.ts';

const UNKNOWN_TYPE = 'application/octet-stream';

export interface Upload {
  kind: 'image' | 'file';
  bytes: Uint8Array;
  filename?: string;
  contentType?: string;
  dataset: string;
}

type Details = { suffix: string; extension: string; mimeType: string; metadata?: object };

/** The asset document for an upload, and the name of its file. Equal bytes give an equal id. */
export async function describeAsset(upload: Upload): Promise<{ doc: Doc; name: string }> {
  const { kind, bytes, filename, dataset } = upload;
  if (bytes.length === 0) throw new ApiError(400, 'The upload is empty');
  const sha1hash = createHash('sha1').update(bytes).digest('hex');
  const { suffix, ...details } =
    kind === 'image' ? await describeImage(bytes) : describeFile(upload);
  const name = `${sha1hash}${suffix}.${details.extension}`;
  const doc = {
    _id: assetIdOf(kind, name),
    _type: `sanity.${kind}Asset`,
    assetId: sha1hash,
    sha1hash,
    size: bytes.length,
    originalFilename: filename ?? name,
    path: `${kind}s/local/${dataset}/${name}`,
    ...details,
  };
  return { doc, name };
}

function describeFile({ filename = '', contentType = UNKNOWN_TYPE }: Upload): Details {
  const extension = /\.([a-z0-9]{1,16})$/i.exec(filename)?.[1]?.toLowerCase() ?? 'bin';
  // Node's client sends no real type, and an export does not record one.
  const mimeType = (contentType === UNKNOWN_TYPE && lookup(extension)) || contentType;
  return { suffix: '', extension, mimeType };
}

async function describeImage(bytes: Uint8Array): Promise<Details> {
  try {
    // Only the header is read here, so a huge image is refused before it is decoded.
    const header = await sharp(bytes, { limitInputPixels: false }).metadata();
    const { width, height } = header.autoOrient;
    if (width * height > limits.imagePixels) {
      const most = limits.imagePixels / 1e6;
      throw new ApiError(413, `The image is ${width}x${height}; the limit is ${most} megapixels`);
    }
    const thumbnail = await sharp(bytes, { autoOrient: true })
      .resize(20, 20, { fit: 'inside' })
      .toFormat(header.hasAlpha ? 'png' : 'jpeg')
      .toBuffer({ resolveWithObject: true });
    const format = header.compression === 'av1' ? 'avif' : header.format;
    return {
      suffix: `-${width}x${height}`,
      extension: format === 'jpeg' ? 'jpg' : format === 'tiff' ? 'tif' : format,
      mimeType: format === 'svg' ? 'image/svg+xml' : `image/${format}`,
      metadata: {
        _type: 'sanity.imageMetadata',
        dimensions: { _type: 'sanity.imageDimensions', width, height, aspectRatio: width / height },
        hasAlpha: header.hasAlpha,
        isOpaque: !header.hasAlpha || (await sharp(bytes).stats()).isOpaque,
        lqip: `data:image/${thumbnail.info.format};base64,${thumbnail.data.toString('base64')}`,
      },
    };
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw new ApiError(422, `The upload is not a valid image: ${messageOf(error)}`);
  }
}
