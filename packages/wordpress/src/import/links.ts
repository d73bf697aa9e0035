import type { Generated } from '@repo/site';
import type { Entry } from './entries.ts';
import type { Library } from './library.ts';
import type { Kind, Upload } from './media.ts';
import type { OldSite } from './old-site.ts';
import type { Note } from './report.ts';

export type Block = Extract<Generated.PortableText[number], { _type: 'block' }>;
export type Annotation = NonNullable<Block['markDefs']>[number];

/** The post or page that is being converted, and its surroundings. */
export interface Source {
  site: OldSite;
  library: Library;
  entry: Entry;
  note: Note;
  upload: Upload;
}

/** Where to fetch what a post shows or links to. */
export function addressOf(src: string, { site, library, entry }: Source): string {
  return library.use(site.resolve(src, entry)?.href ?? src);
}

/** Copies an image or a file into the dataset. Undefined, with a note, if that cannot be done. */
export async function copyAsset(
  kind: Kind,
  src: string,
  source: Source,
): Promise<{ _type: 'reference'; _ref: string } | undefined> {
  const url = addressOf(src, source);
  const result = await source.upload(kind, url);
  if ('id' in result) return { _type: 'reference', _ref: result.id };
  source.note(
    result.isSkipped
      ? 'Media not downloaded'
      : `${kind === 'image' ? 'Images' : 'Files'} not copied`,
    `${url} (${result.failure})`,
  );
}

/** A reference to what the export has, a download of the old site's file, or else a URL. */
export async function linkTo(
  href: string,
  _key: string,
  source: Source,
): Promise<Annotation | undefined> {
  const { site, library, entry, note } = source;
  const url = site.resolve(href, entry);
  if (href.startsWith('#')) {
    note('Links to anchors, to check: headings get new ones', href);
    return { _type: 'link', _key, href };
  }
  if (!url || !/^(https?|mailto|tel):$/.test(url.protocol)) {
    return void note('Links that are not http, mailto or tel URLs, kept as text', href);
  }
  const target = site.entryAt(url);
  if (target) {
    if (url.hash) note('Links to anchors, to check: headings get new ones', href);
    return { _type: 'internalLink', _key, reference: { _type: 'reference', _ref: target.id } };
  }
  const address = site.hrefOf(url);
  if (library.has(url.href)) {
    const asset = await copyAsset('file', url.href, source);
    if (asset) return { _type: 'link', _key, file: { _type: 'file', asset } };
  } else if (site.isOwn(url) && address !== '/') {
    note('Links to files and pages that only WordPress has', address);
  }
  return { _type: 'link', _key, href: address };
}
