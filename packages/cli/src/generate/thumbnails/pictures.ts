import sharp from 'sharp';

/** Twice the size of a tile in the Studio's menu, and of its shape. */
const tile = { width: 360, height: 240 };
const margin = 16;

/** A landscape that stands for a photo. It is grey, so that it suits any brand. */
export function placeholderImage(index: number): Promise<Buffer> {
  const shift = (index - 1) * 170;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="800">
    <rect width="1200" height="800" fill="#d5d7db"/>
    <circle cx="${760 - shift}" cy="240" r="85" fill="#f4f5f6"/>
    <path d="M-200 800L${430 + shift} 330L1150 800z" fill="#a5a9b1"/>
    <path d="M250 800L${850 + shift} 470L1500 800z" fill="#858a94"/>
  </svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}

/** A screenshot of a block, without the space around it, in a tile. Undefined if it is blank. */
export async function toThumbnail(screenshot: Buffer): Promise<Buffer | undefined> {
  const { channels } = await sharp(screenshot).stats();
  if (channels.every(({ min, max }) => min === max)) return;
  const [r, g, b] = await sharp(screenshot).raw().toBuffer();
  const background = { r, g, b };
  const { data, info } = await sharp(screenshot)
    .trim({ threshold: 3 })
    .toBuffer({ resolveWithObject: true });

  // A long block is cut off, since all of it would be too small to tell.
  const height = Math.min(info.height, Math.max(info.width, 700));
  const inside = await sharp(data)
    .extract({ left: 0, top: 0, width: info.width, height })
    .resize(tile.width - 2 * margin, tile.height - 2 * margin, {
      fit: 'inside',
      withoutEnlargement: true,
    })
    .png()
    .toBuffer();
  return sharp({ create: { ...tile, channels: 3, background } })
    .composite([{ input: inside }])
    .webp({ quality: 80, smartSubsample: true })
    .toBuffer();
}
