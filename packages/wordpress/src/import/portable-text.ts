import { playerOf } from '@repo/core';
import type { Generated } from '@repo/site';
import { addressOf, copyAsset, linkTo, type Annotation, type Block, type Source } from './links.ts';
import { fileNameOf } from './media.ts';
import type { Paragraph, Picture, Piece, Video } from './pieces.ts';

type Member = Generated.PortableText[number];

async function toBlock(
  { shape, runs }: Paragraph,
  _key: string,
  toLink: (href: string, key: string) => Promise<Annotation | undefined>,
): Promise<Block> {
  const links = new Map<string, Annotation | undefined>();
  for (const { href } of runs) {
    if (href && !links.has(href)) links.set(href, await toLink(href, `${_key}l${links.size}`));
  }
  const children = runs.map(({ text, marks, href = '' }, index) => {
    const link = links.get(href);
    const all = link ? [...marks, link._key] : marks;
    return { _type: 'span' as const, _key: `${_key}s${index}`, text, marks: all };
  });
  const markDefs = [...links.values()].filter((link) => link !== undefined);
  return { _type: 'block', _key, ...shape, markDefs, children };
}

/** Stands in for an image or a video that was not copied, so that its words and its URL are kept. */
function standIn(src: string, words: string[], _key: string, source: Source): Promise<Block> {
  const href = addressOf(src, source);
  const text = [...new Set(words)].filter(Boolean).join(': ') || fileNameOf(href);
  const runs = [{ text, marks: [], href }];
  return toBlock({ shape: { style: 'normal' }, runs }, _key, async (href, _key) =>
    /^https?:/.test(href) ? { _type: 'link', _key, href } : undefined,
  );
}

export async function toFigure(
  picture: Picture,
  source: Source,
): Promise<Generated.Figure | undefined> {
  const asset = await copyAsset('image', picture.src, source);
  const [alt, caption] = [picture.alt || undefined, picture.caption || undefined];
  return asset && { _type: 'figure', asset, alt, caption };
}

async function toVideo({ video, title }: Video, _key: string, source: Source): Promise<Member> {
  const { site, library, entry, note } = source;
  const common = {
    _type: 'video' as const,
    _key,
    title: title || entry.title || fileNameOf(video),
  };
  if (playerOf(video)) return { ...common, url: video };
  const isOwn = library.has(site.resolve(video, entry)?.href ?? '');
  const asset = isOwn ? await copyAsset('file', video, source) : note('Embeds, now links', video);
  if (asset) return { ...common, file: { _type: 'file', asset } };
  return standIn(video, [title, video], _key, source);
}

async function toMember(piece: Piece, _key: string, source: Source): Promise<Member> {
  if ('runs' in piece) return toBlock(piece, _key, (href, key) => linkTo(href, key, source));
  if ('code' in piece) return { _type: 'code', _key, ...piece };
  if ('video' in piece) return toVideo(piece, _key, source);
  if ('rows' in piece) {
    const rows = piece.rows.map((cells, row) => ({
      _type: 'tableRow' as const,
      _key: `r${row}`,
      cells,
    }));
    return { _type: 'table', _key, rows };
  }
  const figure = await toFigure(piece, source);
  return figure
    ? { ...figure, _key }
    : standIn(piece.src, [piece.alt, piece.caption], _key, source);
}

/** Keys come from positions, so that the same export always gives the same documents. */
export async function toPortableText(
  pieces: Piece[],
  source: Source,
): Promise<Generated.PortableText> {
  const body: Generated.PortableText = [];
  for (const [index, piece] of pieces.entries())
    body.push(await toMember(piece, `b${index}`, source));
  return body;
}
