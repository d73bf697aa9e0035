// The image and the file that every test's lake has. Their ids follow from their bytes.
import type { SanityClient } from '@sanity/client';
import { hash } from 'node:crypto';
import sharp from 'sharp';

const create = { width: 1536, height: 1024, channels: 3, background: 'teal' } as const;
export const imageBytes = await sharp({ create }).jpeg().toBuffer();
const fileBytes = Buffer.from('%PDF-1.7');

const assetOf = (_ref: string) => ({ asset: { _type: 'reference', _ref } });

/** Values for a field of the type `image` or `figure`, and for one of the type `file`. */
export const image = assetOf(`image-${hash('sha1', imageBytes)}-1536x1024-jpg`);
export const file = assetOf(`file-${hash('sha1', fileBytes)}-pdf`);

export async function uploadAssets({ assets }: SanityClient): Promise<void> {
  await assets.upload('image', imageBytes, { filename: 'teal.jpg' });
  await assets.upload('file', fileBytes, { filename: 'menu.pdf', contentType: 'application/pdf' });
}
