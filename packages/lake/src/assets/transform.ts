import { LRUCache } from 'lru-cache';
import sharp from 'sharp';
import { limits } from '../limits.ts';
import type { Box, ImageOptions } from './image-options.ts';

const clamp = (value: number, min: number, max: number): number =>
  Math.min(Math.max(value, min), max);
const pixels = (value: number): number => Math.max(1, Math.round(value));

/** The largest part of `box` that has the ratio, as near to centred on the focus as it can be. */
function cropTo(box: Box, ratio: number, focus: ImageOptions['focus']): Box {
  const width = pixels(Math.min(box.width, box.height * ratio));
  const height = pixels(Math.min(box.height, box.width / ratio));
  return {
    left: box.left + Math.round(clamp(focus.x * box.width - width / 2, 0, box.width - width)),
    top: box.top + Math.round(clamp(focus.y * box.height - height / 2, 0, box.height - height)),
    width,
    height,
  };
}

/** Which part of the source is shown, and at what size. */
function layout({ rect, width, height, fit, focus, entropy }: ImageOptions): {
  box: Box;
  width: number;
  height: number;
} {
  if (width && height && fit !== 'clip' && fit !== 'max') {
    const crops = fit === 'crop' || fit === 'min';
    const cropped = cropTo(rect, width / height, focus);
    const size = fit === 'min' && cropped.width < width ? cropped : { width, height };
    return { box: crops && !entropy ? cropped : rect, width: size.width, height: size.height };
  }
  const wanted = Math.min((width ?? Infinity) / rect.width, (height ?? Infinity) / rect.height);
  const enlarges = (width ?? height) && fit !== 'max' && fit !== 'min';
  const largest = limits.imageOutputSide / Math.max(rect.width, rect.height);
  const scale = Math.min(wanted, largest, enlarges ? Infinity : 1);
  return { box: rect, width: pixels(rect.width * scale), height: pixels(rect.height * scale) };
}

interface Rendered {
  bytes: Buffer;
  type: string;
}

// A file is named by its hash, so what was rendered from it stays right.
const rendered = new LRUCache<string, Rendered>({
  maxSize: 32 * 1024 * 1024,
  sizeCalculation: ({ bytes }, key) => bytes.length + key.length,
});

/** An image as its URL asks for it. Like a CDN, this keeps the most recent ones. */
export async function transformImage(
  file: string,
  options: ImageOptions,
  accept: string,
): Promise<Rendered> {
  const acceptsWebp = accept.includes('image/webp');
  const key = JSON.stringify([file, options, acceptsWebp]);
  const image = rendered.get(key) ?? (await render(file, options, acceptsWebp));
  rendered.set(key, image);
  return image;
}

/** As on Sanity, an animation keeps its frames, up to 256 megapixels in all of them. */
async function moves(file: string, options: ImageOptions): Promise<boolean> {
  if (options.still || !/\.(gif|webp)$/.test(file)) return false;
  const { pages = 1 } = await sharp(file).metadata();
  const areas = [options.source, layout(options)].map(({ width, height }) => width * height);
  return pages > 1 && pages * Math.max(...areas) <= 256e6;
}

/** Sizes and rectangles count after EXIF rotation. */
async function render(
  file: string,
  options: ImageOptions,
  acceptsWebp: boolean,
): Promise<Rendered> {
  const { box, width, height } = layout(options);
  const { fit, background, quality, blur, entropy } = options;
  const pads = fit === 'fill' || fit === 'fillmax';
  const automatic = options.auto && acceptsWebp ? 'webp' : undefined;
  const own = /\.(jpg|webp|gif)$/.exec(file)?.[1] ?? 'png';
  const format = options.format ?? automatic ?? own;
  const animated = /^(gif|webp)$/.test(format) && !entropy && (await moves(file, options));
  const image = sharp(file, { autoOrient: true, animated });
  if (box.width < options.source.width || box.height < options.source.height) image.extract(box);
  image.resize(width, height, {
    fit: pads ? 'contain' : entropy && fit !== 'scale' ? 'cover' : 'fill',
    position: entropy && !pads ? 'entropy' : 'centre',
    withoutEnlargement: fit === 'fillmax',
    background,
  });
  if (blur) image.blur(clamp(blur / 4, 0.3, 100));

  if (format === 'png') image.png();
  else if (format === 'gif') image.gif({ effort: 2 });
  else if (format === 'webp') image.webp({ quality, effort: 2 });
  else if (format === 'avif') image.avif({ quality, effort: 1 });
  else image.flatten({ background }).jpeg({ quality, progressive: format === 'pjpg' });
  const type = format.endsWith('jpg') ? 'image/jpeg' : `image/${format}`;
  return { bytes: await image.toBuffer(), type };
}
