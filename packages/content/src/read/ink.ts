import { inflateSync } from 'node:zlib';

/** What a transparent image is drawn in, if that would vanish on a background of the same kind. */
export type Ink = 'dark' | 'light';

/** Bytes a pixel, for PNG's two colour types that have an alpha channel. */
const pixelSizes: Record<number, number> = { 4: 2, 6: 4 };

function paeth(left: number, up: number, corner: number): number {
  const distance = (value: number) => Math.abs(left + up - corner - value);
  return [left, up, corner].reduce((best, next) => (distance(next) < distance(best) ? next : best));
}

/** The lightness and opacity of each pixel, from 0 to 1. None unless it is an 8-bit PNG with alpha. */
function* pixelsOf(png: Buffer): Generator<[lightness: number, alpha: number]> {
  const size = pixelSizes[png.readUInt8(25)];
  if (!size || png[24] !== 8 || png[28] !== 0) return;
  const parts: Buffer[] = [];
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    if (png.toString('latin1', at + 4, at + 8) !== 'IDAT') continue;
    parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const data = inflateSync(Buffer.concat(parts), { maxOutputLength: 65_536 });
  const stride = png.readUInt32BE(16) * size + 1;
  let above: Uint8Array = new Uint8Array();
  for (let start = 0; start < data.length; start += stride) {
    const row = data.subarray(start + 1, start + stride);
    row.forEach((byte, at) => {
      const [left = 0, up = 0, corner = 0] = [row[at - size], above[at], above[at - size]];
      const guesses = [0, left, up, (left + up) >> 1, paeth(left, up, corner)];
      row[at] = byte + (guesses[data.readUInt8(start)] ?? 0);
    });
    for (let at = 0; at < row.length; at += size) {
      const [red = 0, green = red, blue = red] = row.subarray(at, at + size - 1);
      yield [(0.21 * red + 0.72 * green + 0.07 * blue) / 255, row.readUInt8(at + size - 1) / 255];
    }
    above = row;
  }
}

/** Reads an asset's `lqip`. Sanity's `palette` would not do: it leaves white out. */
export function inkOf(lqip: unknown): Ink | undefined {
  const [, base64] = /^data:image\/png;base64,(.+)$/.exec(String(lqip)) ?? [];
  if (!base64) return;
  let [all, dark, light] = [0, 0, 0];
  try {
    for (const [lightness, alpha] of pixelsOf(Buffer.from(base64, 'base64'))) {
      all += alpha;
      if (lightness < 0.33) dark += alpha;
      if (lightness > 0.75) light += alpha;
    }
  } catch {
    // A write through the API can put anything there.
    return;
  }
  // Dark letters beside a coloured symbol are a small part of a logo, and must still be read.
  return light > all * 0.4 && light > dark ? 'light' : dark > all * 0.2 ? 'dark' : undefined;
}
