import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { inkOf } from './ink.ts';

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data]);
  const framed = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  framed.writeUInt32BE(data.length);
  framed.writeUInt32BE(crc32(body), framed.length - 4);
  return framed;
}

/** Three equal rows of these pixels. The first is stored by `Sub`, then `Up` and `Paeth` repeat it. */
function lqip(...pixels) {
  const size = pixels[0].length;
  const row = pixels.flat().map((byte, at, bytes) => byte - (bytes[at - size] ?? 0));
  const rows = [1, ...row, 2, ...row.map(() => 0), 4, ...row.map(() => 0)];
  const header = [0, 0, 0, pixels.length, 0, 0, 0, 3, 8, size === 4 ? 6 : 4, 0, 0, 0];
  const png = Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.from(header)),
    chunk('IDAT', deflateSync(Buffer.from(rows))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
  return `data:image/png;base64,${png.toString('base64')}`;
}

const clear = [0, 0, 0, 0];
const navy = [10, 30, 80, 255];
const white = [255, 255, 255, 255];
const orange = [240, 110, 30, 255];

test('tells what a transparent image is drawn in', () => {
  expect(inkOf(lqip(clear, navy, clear))).toBe('dark');
  expect(inkOf(lqip(clear, white, clear))).toBe('light');
  expect(inkOf(lqip([255, 200], [0, 0]))).toBe('light');
  expect(inkOf(lqip(orange, orange, navy, clear))).toBe('dark');
  expect(inkOf(lqip(orange, white, white, clear))).toBe('light');
  expect(inkOf(lqip(orange, clear))).toBeUndefined();
  expect(inkOf(lqip(clear))).toBeUndefined();
});

test('knows nothing of what is no PNG, or is cut short', () => {
  const values = [null, {}, 'data:image/jpeg;base64,/9j/', 'data:image/png;base64,AAAA'];
  for (const value of [...values, lqip(navy).slice(0, 85)]) expect(inkOf(value)).toBeUndefined();
});
