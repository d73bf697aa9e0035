// Logos in the shapes and colours that clients have.
import type { SanityClient } from '@sanity/client';
import sharp from 'sharp';
import { ref, type Fields } from './documents.ts';

const shapes = {
  wordmark: [900, 120, 'navy', 'png'],
  white: [600, 200, 'white', 'png'],
  portrait: [300, 900, 'darkgreen', 'png'],
  jpeg: [600, 300, 'darkred', 'jpeg'],
  banner: [3000, 100, 'chocolate', 'png'],
  tiny: [16, 16, 'black', 'png'],
  vector: [400, 400, 'navy', 'svg'],
} as const;

export type Logos = Record<keyof typeof shapes, Fields>;

/** A point on a stroke of each logo, and one between two, as fractions of its size. */
export const strokeAndGap: [x: number, y: number][] = [
  [3 / 19, 0.5],
  [6.5 / 19, 0.5],
];

/** Strokes in the place of letters. The background is clear, or white in a JPEG. */
async function draw([width, height, ink, format]: (typeof shapes)[keyof Logos]): Promise<Buffer> {
  const svg = Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 19 10" preserveAspectRatio="none">
      <path d="M1 5h17" stroke="${ink}" stroke-width="8" stroke-dasharray="4 3"/>
    </svg>`,
  );
  if (format === 'svg') return svg;
  const image = format === 'jpeg' ? sharp(svg).flatten({ background: 'white' }) : sharp(svg);
  return image.toFormat(format).toBuffer();
}

/** Uploads them, and gives each as the value of a `figure`. */
export async function uploadLogos({ assets }: SanityClient): Promise<Logos> {
  const figures = Object.entries(shapes).map(async ([alt, shape]) => {
    const { _id } = await assets.upload('image', await draw(shape));
    return [alt, { _type: 'figure', alt, asset: ref(_id) }];
  });
  return Object.fromEntries(await Promise.all(figures));
}
