import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { imageSourceIn } from './images.ts';

function rectOf(width, height, fields, ...size) {
  const asset = { _id: `image-a-${width}x${height}-png` };
  const url = imageSourceIn({}, { asset, ...fields }).url(...size);
  return new URL(url).searchParams.get('rect').split(',').map(Number);
}

test('a crop at half a pixel ends at the edge', () => {
  expect(rectOf(1001, 10, { crop: { left: 0.5 } })).toEqual([501, 0, 500, 10]);
});

test('whatever the crop and the hotspot hold, the part that is asked for is inside the image', async () => {
  const side = fc.integer({ min: 1, max: 2001 });
  const part = fc.oneof(
    fc.integer({ min: -2, max: 22 }).map((n) => n / 20),
    fc.constantFrom(0.5, null, undefined, 'half'),
  );
  const fields = fc.record({
    crop: fc.record({ left: part, right: part, top: part, bottom: part }),
    hotspot: fc.record({ x: part, y: part }),
  });
  const cases = fc.tuple(side, side, fields, fc.oneof(fc.constant([]), fc.tuple(side, side)));
  for (const each of await fc.sample(cases, { seed: 1, numRuns: 2000 })) {
    const [width, height, figure, size] = each;
    const [x, y, w, h] = rectOf(width, height, figure, ...size);
    const isInside = x >= 0 && y >= 0 && w > 0 && h > 0 && x + w <= width && y + h <= height;
    expect(isInside && [x, y, w, h].every(Number.isInteger), JSON.stringify(each)).toBe(true);
  }
});
