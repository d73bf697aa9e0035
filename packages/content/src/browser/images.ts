/// <reference types="@sveltejs/kit" />
import { clientConfig, publicConfig, type Env } from '@repo/core';

/** An image as it arrives, of the type `figure` or any other that extends `image`. */
export interface ImageData {
  asset: {
    _id: string;
    /** The server adds `ink`: what a transparent image is drawn in, if that is very dark or light. */
    metadata: { lqip: string | null; isOpaque: boolean | null; ink?: 'dark' | 'light' } | null;
  } | null;
  crop?: { left?: number; right?: number; top?: number; bottom?: number } | null;
  hotspot?: { x?: number; y?: number } | null;
  alt?: string | null;
  caption?: string | null;
}

/** A fraction from 0 to 1. A write through the API can put anything in a crop or a hotspot. */
const fraction = (value: unknown, usual = 0) =>
  typeof value === 'number' ? Math.max(0, Math.min(value, 1)) : usual;

/** The first pixel and the number of pixels that a crop leaves of a side. */
function span(full: number, before: unknown, after: unknown): [start: number, size: number] {
  const start = Math.min(Math.round(full * fraction(before)), full - 1);
  return [start, Math.max(1, Math.round(full * (1 - fraction(after))) - start)];
}

/** Where a stretch of `size` starts, if it is centred on `centre` as far as its room allows. */
function place(size: number, centre: number, start: number, room: number): number {
  return Math.round(Math.max(start, Math.min(centre - size / 2, start + room - size)));
}

/**
 * An image's size after the editor's crop, and its URLs. Undefined if it has no file.
 * `@sanity/image-url` does the same, and would add 3 kB to every page.
 */
export function imageSourceIn(env: Env, figure: ImageData | null | undefined) {
  // A build for browsers drops the second, which also reads the variables of integrations.
  const config = import.meta.env && !import.meta.env.SSR ? publicConfig(env) : clientConfig(env);
  const { projectId, dataset, apiHost = 'https://cdn.sanity.io' } = config;
  const [, hash, x, y, format] =
    /^image-(\w+)-(\d+)x(\d+)-(\w+)$/.exec(figure?.asset?._id ?? '') ?? [];
  if (!hash) return;
  const [fullWidth, fullHeight] = [Number(x), Number(y)];
  // Sanity neither crops nor resizes an SVG.
  const isVector = format === 'svg';
  const crop = isVector ? undefined : figure?.crop;
  const [left, width] = span(fullWidth, crop?.left, crop?.right);
  const [top, height] = span(fullHeight, crop?.top, crop?.bottom);

  /** The image at a size, cut around its hotspot. A GIF stays one, so that it keeps moving. */
  function url(w = width, h = height, options = format === 'gif' ? '' : 'auto=format'): string {
    const scale = Math.min(width / w, height / h);
    const [cutWidth, cutHeight] = [Math.round(w * scale) || 1, Math.round(h * scale) || 1];
    const rect = [
      place(cutWidth, fraction(figure?.hotspot?.x, 0.5) * fullWidth, left, width),
      place(cutHeight, fraction(figure?.hotspot?.y, 0.5) * fullHeight, top, height),
      cutWidth,
      cutHeight,
    ];
    const file = `${apiHost}/images/${projectId}/${dataset}/${hash}-${x}x${y}.${format}`;
    // Resizing often makes a GIF larger, and stops a very long one.
    if (!options && cutWidth === fullWidth && cutHeight === fullHeight) return file;
    return `${file}?rect=${rect}&w=${w}&h=${h}&fit=crop${options && `&${options}`}`;
  }

  return { width, height, isVector, url };
}
