import { expandBuilders } from './builders.ts';
import type { ImportedDocument } from './dataset.ts';
import { keyOf, termsOf, type Entry } from './entries.ts';
import { flatten } from './flatten.ts';
import { plainText } from './html.ts';
import { wholeBody } from './includes.ts';
import type { Source } from './links.ts';
import { lostWords } from './lost-words.ts';
import { noteBuilder, noteLeftovers, seoOf } from './meta.ts';
import type { Picture } from './pieces.ts';
import { toFigure, toPortableText } from './portable-text.ts';
import { expandShortcodes, type Gallery } from './shortcodes.ts';
import { field, metaOf, type WxrElement } from './wxr.ts';

function identify({ id, type, slug, language }: Entry): ImportedDocument {
  return { _id: id, _type: type, language, slug: { _type: 'slug', current: slug } };
}

/** An author or a category. */
export function termDocument(entry: Entry): ImportedDocument {
  const { type, title, description } = entry;
  if (type === 'author') return { ...identify(entry), name: title, kind: 'person' };
  return { ...identify(entry), title, description: description || undefined };
}

function featuredImage(item: WxrElement, { site, note }: Source): Picture | undefined {
  const id = new Map(metaOf(item)).get('_thumbnail_id');
  const found = site.survey.attachments.get(id ?? '');
  if (id && !found) note('Images that are not in the export', `featured image ${id}`);
  return found && { src: found.url, alt: found.alt, caption: found.caption };
}

function galleryOf(item: WxrElement, { library }: Source): Gallery {
  return (ids) => library.gallery(ids, keyOf(item));
}

/** The fields of a post or a page. To fill more, read them from `item` here. */
async function fieldsOf(item: WxrElement, html: string, source: Source): Promise<object> {
  const { site, entry, note } = source;
  const { entries, taxonomies, dates } = site.survey;
  const pieces = flatten(expandShortcodes(html, galleryOf(item, source), note), note);
  const excerpt = plainText(field(item, 'excerpt:encoded')) || undefined;
  const featured = featuredImage(item, source);
  const seo = seoOf(item, note);
  // A canonical URL that points to the item itself would name the old site.
  const canonical = URL.parse(seo?.canonical ?? '');
  if (seo && canonical && site.entryAt(canonical) === entry) delete seo.canonical;
  noteLeftovers(item, entry.type === 'post' ? taxonomies : [], note);

  if (entry.type === 'page') {
    const body = await toPortableText(featured ? [featured, ...pieces] : pieces, source);
    return {
      blocks: [{ _type: 'richText', _key: 'text', body }],
      seo: excerpt ? { _type: 'seo', description: excerpt, ...seo } : seo,
    };
  }

  const author = entries.get(`author:${field(item, 'dc:creator')}`);
  const categories = termsOf(item)
    .filter(({ taxonomy }) => taxonomies.includes(taxonomy))
    .flatMap(({ name }) => entries.get(`category:${name}`)?.id ?? []);
  return {
    excerpt,
    seo,
    publishedAt: dates.of(item, note),
    author: author && { _type: 'reference', _ref: author.id },
    categories: [...new Set(categories)].map((_ref, index) => ({
      _type: 'reference',
      _ref,
      _key: `c${index}`,
    })),
    mainImage: featured && (await toFigure(featured, source)),
    body: await toPortableText(pieces, source),
  };
}

/** A post or a page. Any word of it that does not arrive is reported. */
export async function itemDocument(item: WxrElement, source: Source): Promise<ImportedDocument> {
  const { site, entry, note } = source;
  const body = wholeBody(item, site.survey.includes, note);
  const html = expandBuilders(body, galleryOf(item, source), note);
  noteBuilder(item, html, note);
  if (!entry.title) note('No title, so named "Untitled"');
  const title = entry.title || 'Untitled';
  const document = { ...identify(entry), title, ...(await fieldsOf(item, html, source)) };

  const before = [field(item, 'title'), field(item, 'excerpt:encoded'), html].join('\n');
  const lost = lostWords(before, document);
  if (lost.length > 0) note('Words that did not arrive', `${lost.length} (${lost.join(' ')})`);
  return document;
}
