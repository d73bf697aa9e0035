import { read } from '$app/server';
// WebAssembly, not a native module, so that a build runs on any system.
import resvgWasm from '@resvg/resvg-wasm/index_bg.wasm?url';
import { error } from '@sveltejs/kit';
import { setImmediate as nextRound } from 'node:timers/promises';
import satori, { type Font } from 'satori';
import { drawableIn, type Box } from './glyphs.ts';
import { rasterize } from './rasterize.ts';

export { brandFonts } from './brand-fonts.ts';
export { box } from './glyphs.ts';

/** How many images may be under way. One is drawn at a time. */
const maxImages = 64;

/** By their files. satori parses a list only the first time that it sees it. */
const loaded = new Map<string, Font[]>();
let queue: Promise<unknown> = Promise.resolve();
let queued = 0;

const load = async (name: string) => ({ name, data: await read(name).arrayBuffer() });

/** One step at a time, with other requests in between. An image has one step in the queue at most. */
async function inTurn<T>(fontFiles: string[], step: (fonts: Font[]) => Promise<T>): Promise<T> {
  if (queued >= maxImages) error(503, 'Service Unavailable');
  queued++;
  const done = queue.then(async () => {
    await nextRound();
    const fonts = loaded.get(fontFiles.join()) ?? (await Promise.all(fontFiles.map(load)));
    loaded.set(fontFiles.join(), fonts);
    return step(fonts);
  });
  queue = done.catch(() => {});
  return done.finally(() => queued--);
}

/** The text as the fonts can draw it. Empty if they lack a character that is no emoji. */
export function drawable(text: unknown, fontFiles: string[]): Promise<string> {
  return inTurn(fontFiles, (fonts) => drawableIn(fonts, text));
}

/** `fontFiles` are imports with `?url`. The first that has a letter draws it. */
export function drawPng(
  root: Box,
  size: { width: number; height: number },
  fontFiles: string[],
): Promise<Uint8Array<ArrayBuffer>> {
  return inTurn(fontFiles, async (fonts) =>
    rasterize(await satori(root, { ...size, fonts }), () => read(resvgWasm).arrayBuffer()),
  );
}
