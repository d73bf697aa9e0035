import { read } from '$app/server';
import cyrillic from '@fontsource/inter/files/inter-cyrillic-700-normal.woff?url';
import greek from '@fontsource/inter/files/inter-greek-700-normal.woff?url';
import latin from '@fontsource/inter/files/inter-latin-700-normal.woff?url';
import latinExtended from '@fontsource/inter/files/inter-latin-ext-700-normal.woff?url';
import vietnamese from '@fontsource/inter/files/inter-vietnamese-700-normal.woff?url';
import { plainText } from '@repo/seo';
// WebAssembly, not a native module, so that a build runs on any system.
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import resvgWasm from '@resvg/resvg-wasm/index_bg.wasm?url';
import satori, { type Font } from 'satori';

// For another script, add a font here and the script's name below.
const fontFiles = [latin, latinExtended, cyrillic, greek, vietnamese];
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

async function prepare(): Promise<Font[]> {
  // After a hot reload the module is already set up, and says so with an error.
  await initWasm(read(resvgWasm).arrayBuffer()).catch((error: Error) => {
    if (!error.message.includes('Already initialized')) throw error;
  });
  return Promise.all(
    fontFiles.map(async (name) => ({ name, data: await read(name).arrayBuffer() })),
  );
}

let prepared: Promise<Font[]> | undefined;

export async function drawPng(
  root: Box,
  size: { width: number; height: number },
): Promise<Uint8Array<ArrayBuffer>> {
  const fonts = await (prepared ??= prepare());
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
