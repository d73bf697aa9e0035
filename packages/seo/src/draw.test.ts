import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';
import { box, drawPng } from './draw.ts';
import { rasterize } from './rasterize.ts';

const { resolve } = createRequire(import.meta.url);
const wasm = () => new Response(readFileSync(resolve('@resvg/resvg-wasm/index_bg.wasm')));
vi.mock('$app/server', () => ({
  read: (name) => (name.endsWith('.ttf') ? new Response(readFileSync(name)) : wasm()),
}));

const widthOf = (png) => Buffer.from(png).readUInt32BE(16);
const draw = (width) => drawPng(box({ background: 'red' }), { width, height: 1 }, []);

test('64 images at once each get their own picture, and one more is refused', async () => {
  const widths = Array.from({ length: 64 }, (_, n) => n + 1);
  const all = Promise.all(widths.map(draw));
  await expect(draw(1)).rejects.toMatchObject({ status: 503 });
  expect((await all).map(widthOf)).toEqual(widths);
});

test('an image that cannot be drawn fails alone', async () => {
  await expect(rasterize('<svg', () => wasm().arrayBuffer())).rejects.toThrow(/SVG/);
  expect(widthOf(await draw(7))).toBe(7);
});

test('each call has its own fonts', async () => {
  const inter = (name) => [resolve(`@expo-google-fonts/inter/${name}/Inter_${name}.ttf`)];
  const word = (name) => drawPng(box({}, 'Word'), { width: 60, height: 20 }, inter(name));
  const [thin, black] = [await word('100Thin'), await word('900Black')];
  expect(black).not.toEqual(thin);
  expect(await word('100Thin')).toEqual(thin);
});
