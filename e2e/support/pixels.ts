import type { Locator } from '@playwright/test';
import sharp from 'sharp';

/** How light an element is on the screen, from 0 to 1, at points given as fractions of its size. */
export async function lightnessAt(
  element: Locator,
  ...points: [x: number, y: number][]
): Promise<number[]> {
  await element.scrollIntoViewIfNeeded();
  await element.evaluate(async (each) => {
    if (each instanceof HTMLImageElement) await each.decode();
  });
  const grey = sharp(await element.screenshot()).greyscale();
  const { data, info } = await grey.raw().toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  return points.map(
    ([x, y]) => data.readUInt8(Math.floor(y * height) * width + Math.floor(x * width)) / 255,
  );
}
