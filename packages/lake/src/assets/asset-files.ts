import { randomUUID } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** An asset's id is its kind and file name: `image-<sha1>-2x1-png` is `<sha1>-2x1.png`. */
export const assetIdOf = (kind: string, name: string): string =>
  `${kind}-${name.replace('.', '-')}`;

export const assetPath = (dir: string, name: string): string => join(dir, 'assets', name);

/** The file appears whole or not at all, and before the document that names it. */
export async function saveAssetFile(dir: string, name: string, bytes: Uint8Array): Promise<void> {
  await mkdir(join(dir, 'assets'), { recursive: true });
  const temporary = assetPath(dir, `${randomUUID()}.tmp`);
  await writeFile(temporary, bytes, { flush: true });
  await rename(temporary, assetPath(dir, name));
}
