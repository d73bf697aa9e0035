import { read } from '$app/server';
// WebAssembly, not a native module, so that a build runs on any system.
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import resvgWasm from '@resvg/resvg-wasm/index_bg.wasm?url';
import satori, { type Font } from 'satori';
import { plainText } from './plain-text.ts';

const foreignLetter = /(?![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Common}])\p{L}/u;
const pictures = /\p{Emoji_Presentation}|\p{So}|\p{Cf}|\p{Variation_Selector}/gu;

/** The text without emoji. Empty if the fonts lack its script: no title beats a row of boxes. */
export function drawable(text: string | null | undefined): string {
  const plain = plainText(text).slice(0, 300).toWellFormed().replace(pictures, '').trim();
  return foreignLetter.test(plain) ? '' : plain;
}

interface Box {
  type: 'div';
  key: null;
  props: { style: object; children?: string | Box[] };
}

/** A flex box, in the subset of CSS that satori knows. */
export function box(style: object, children?: string | Box[]): Box {
  return { type: 'div', key: null, props: { style: { display: 'flex', ...style }, children } };
}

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
