import { read } from '$app/server';
// WebAssembly, not a native module, so that a build runs on any system.
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import resvgWasm from '@resvg/resvg-wasm/index_bg.wasm?url';
import satori, { type Font } from 'satori';
import { drawableIn, type Box } from './glyphs.ts';

export { box } from './glyphs.ts';

async function prepare(fontFiles: string[]): Promise<Font[]> {
  // After a hot reload the module is already set up, and says so with an error.
  await initWasm(read(resvgWasm).arrayBuffer()).catch((error: Error) => {
    if (!error.message.includes('Already initialized')) throw error;
  });
  return Promise.all(
    fontFiles.map(async (name) => ({ name, data: await read(name).arrayBuffer() })),
  );
}

let prepared: Promise<Font[]> | undefined;

/** The text as the fonts can draw it. Empty if they lack a character that is no emoji. */
export async function drawable(text: unknown, fontFiles: string[]): Promise<string> {
  return drawableIn(await (prepared ??= prepare(fontFiles)), text);
}

/** `fontFiles` are imports with `?url`. The first that has a letter draws it. */
export async function drawPng(
  root: Box,
  size: { width: number; height: number },
  fontFiles: string[],
): Promise<Uint8Array<ArrayBuffer>> {
  const fonts = await (prepared ??= prepare(fontFiles));
  const renderer = new Resvg(await satori(root, { ...size, fonts }));
  const image = renderer.render();
  try {
    return new Uint8Array(image.asPng());
  } finally {
    // WebAssembly's memory is not collected.
    image.free();
    renderer.free();
  }
}
