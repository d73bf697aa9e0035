import type { Figure, PortableText } from '@repo/schema';
import type { Paragraph, Picture, Piece } from './flatten.ts';
import { fileNameOf, type Upload } from './media.ts';
import type { OldSite } from './old-site.ts';
import type { Note } from './report.ts';
import type { Entry } from './survey.ts';

type Block = Extract<PortableText[number], { _type: 'block' }>;
type Link = NonNullable<Block['markDefs']>[number];

/** The post or page that is being converted, and its surroundings. */
export interface Source {
  site: OldSite;
  entry: Entry;
  note: Note;
  upload: Upload;
}

function linkTo(href: string, _key: string, { site, entry, note }: Source): Link | undefined {
  const url = site.resolve(href, entry);
  if (href.startsWith('#')) {
    note('Links to anchors, to check: headings get new ones', href);
    return { _type: 'link', _key, href };
  }
  if (!url || !/^(https?|mailto|tel):$/.test(url.protocol)) {
    return void note('Links that are not web, mail or phone addresses, kept as text', href);
  }
  const target = site.entryAt(url);
  if (target) {
    if (url.hash) note('Links to anchors, to check: headings get new ones', href);
    return { _type: 'internalLink', _key, reference: { _type: 'reference', _ref: target.id } };
  }
  if (!site.isOwn(url)) return { _type: 'link', _key, href: url.href };
  const path = url.pathname.replace(/^\/+/, '/') + url.search + url.hash;
  if (path !== '/') note('Links to files and pages that only WordPress has', path);
  return { _type: 'link', _key, href: path };
}

function toBlock(
  { shape, runs }: Paragraph,
  _key: string,
  toLink: (href: string, key: string) => Link | undefined,
): Block {
  const hrefs = new Set(runs.flatMap(({ href }) => href ?? []));
  const links = new Map([...hrefs].map((href, index) => [href, toLink(href, `${_key}l${index}`)]));
  const children = runs.map(({ text, marks, href = '' }, index) => {
    const link = links.get(href);
    const all = link ? [...marks, link._key] : marks;
    return { _type: 'span' as const, _key: `${_key}s${index}`, text, marks: all };
  });
  const markDefs = [...links.values()].filter((link) => link !== undefined);
  return { _type: 'block', _key, ...shape, markDefs, children };
}

function addressOf({ src }: Picture, { site, entry }: Source): string {
  return site.originalOf(site.resolve(src, entry)?.href ?? src);
}

/** Copies an image into the dataset. Undefined, with a note, if that cannot be done. */
export async function toFigure(picture: Picture, source: Source): Promise<Figure | undefined> {
  const url = addressOf(picture, source);
  const result = await source.upload(url);
  if ('failure' in result)
    return void source.note('Images not copied', `${url} (${result.failure})`);
  const [alt, caption] = [picture.alt || undefined, picture.caption || undefined];
  return { _type: 'figure', asset: { _type: 'reference', _ref: result.id }, alt, caption };
}

/** Keys come from positions, so that the same export always gives the same documents. */
export async function toPortableText(pieces: Piece[], source: Source): Promise<PortableText> {
  const body: PortableText = [];
  for (const [index, piece] of pieces.entries()) {
    const _key = `b${index}`;
    if ('runs' in piece) body.push(toBlock(piece, _key, (href, key) => linkTo(href, key, source)));
    else if ('code' in piece) body.push({ _type: 'code', _key, ...piece });
    else if ('rows' in piece) {
      const rows = piece.rows.map((cells, row) => ({
        _type: 'tableRow' as const,
        _key: `r${row}`,
        cells,
      }));
      body.push({ _type: 'table', _key, rows });
    } else {
      const figure = await toFigure(piece, source);
      body.push(figure ? { ...figure, _key } : linkToImage(piece, _key, source));
    }
  }
  return body;
}

/** Stands in for an image that was not copied, so that its words and its address are kept. */
function linkToImage(picture: Picture, _key: string, source: Source): Block {
  const href = addressOf(picture, source);
  const text = [...new Set([picture.alt, picture.caption])].filter(Boolean).join(': ');
  const runs = [{ text: text || fileNameOf(href), marks: [], href }];
  return toBlock({ shape: { style: 'normal' }, runs }, _key, (href, _key) =>
    /^https?:/.test(href) ? { _type: 'link', _key, href } : undefined,
  );
}
