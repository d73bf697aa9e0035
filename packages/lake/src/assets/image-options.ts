import { ApiError } from '../errors.ts';
import { limits } from '../limits.ts';

const FITS = ['clip', 'crop', 'fill', 'fillmax', 'max', 'min', 'scale'] as const;
const FORMATS = ['jpg', 'pjpg', 'png', 'webp', 'avif'] as const;

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export type ImageOptions = ReturnType<typeof parseImageOptions>;

/** Reads the parameters of an image URL, for an image of the given size. */
export function parseImageOptions(params: URLSearchParams, width: number, height: number) {
  const refuse = (name: string, expected: string) =>
    new ApiError(400, `The image parameter "${name}" must be ${expected}`);

  function number(name: string, min: number, max: number): number | undefined {
    if (!params.has(name)) return undefined;
    const value = Number(params.get(name) || NaN);
    if (value >= min && value <= max) return value;
    throw refuse(name, `a number from ${min} to ${max}`);
  }

  function oneOf<T extends string>(name: string, allowed: readonly T[]): T | undefined {
    const value = allowed.find((option) => option === params.get(name));
    if (value || !params.has(name)) return value;
    throw refuse(name, `one of ${allowed.join(', ')}`);
  }

  function rect(): Box {
    const text = params.get('rect') ?? `0,0,${width},${height}`;
    const [left = 0, top = 0, w = 0, h = 0] = text.split(',').map((n) => Math.round(Number(n)));
    // Rounding in URL builders can overshoot the edge by a pixel.
    const box = { left, top, width: Math.min(w, width - left), height: Math.min(h, height - top) };
    if (left >= 0 && top >= 0 && box.width > 0 && box.height > 0) return box;
    throw refuse('rect', 'left,top,width,height inside the image');
  }

  const dpr = number('dpr', 0.1, 5) ?? 1;
  const side = (name: string) => {
    const value = number(name, 1, Math.floor(limits.imageOutputSide / dpr));
    return value && Math.max(1, Math.round(value * dpr));
  };
  const crop = params.get('crop') ?? '';
  const edge = (start: string, end: string) =>
    crop.includes(start) ? 0 : crop.includes(end) ? 1 : 0.5;
  const background = params.get('bg');
  if (background && !/^([\da-f]{3}){1,2}$/i.test(background)) throw refuse('bg', 'a hex colour');

  return {
    source: { width, height },
    rect: rect(),
    width: side('w'),
    height: side('h'),
    fit: oneOf('fit', FITS) ?? 'clip',
    /** The point to keep when cropping, as fractions of the width and the height. */
    focus: {
      x: number('fp-x', 0, 1) ?? edge('left', 'right'),
      y: number('fp-y', 0, 1) ?? edge('top', 'bottom'),
    },
    entropy: crop === 'entropy',
    format: oneOf('fm', FORMATS),
    still: number('frame', 1, 1) === 1,
    auto: params.get('auto') === 'format',
    quality: Math.max(1, Math.round(number('q', 0, 100) ?? 75)),
    blur: number('blur', 0, 2000),
    background: `#${background || 'fff'}`,
  };
}
