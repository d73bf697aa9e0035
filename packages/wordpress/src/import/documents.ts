import type { ImportedDocument } from './dataset.ts';
import { flatten, type Picture } from './flatten.ts';
import { plainText } from './html.ts';
import { toFigure, toPortableText, type Source } from './portable-text.ts';
import type { Note } from './report.ts';
import { expandShortcodes } from './shortcodes.ts';
import { keyOf, termsOf, type Entry } from './survey.ts';
import { field, metaOf, type WxrElement } from './wxr.ts';

function identify({ id, type, slug }: Entry): ImportedDocument {
  return { _id: id, _type: type, slug: { _type: 'slug', current: slug } };
}

/** An author or a category. */
export function termDocument(entry: Entry): ImportedDocument {
  const { type, title, description } = entry;
  const fields =
    type === 'author' ? { name: title } : { title, description: description || undefined };
  return { ...identify(entry), ...fields };
}

/** A draft's GMT date is all zeros, and its local date has no zone. */
function dateOf(item: WxrElement): string | undefined {
  const asUtc = (name: string) => `${field(item, name).replace(' ', 'T')}Z`;
  const dates = [asUtc('wp:post_date_gmt'), field(item, 'pubDate'), asUtc('wp:post_date')];
  const time = dates
    .filter((text) => !text.includes('-0001'))
    .map(Date.parse)
    .find(Number.isFinite);
  return time === undefined ? undefined : new Date(time).toISOString();
}

function featuredImage(item: WxrElement, { site, note }: Source): Picture | undefined {
  const id = new Map(metaOf(item)).get('_thumbnail_id');
  const found = site.survey.attachments.get(id ?? '');
  if (id && !found) note('Images that are not in the export', `featured image ${id}`);
  return found && { src: found.url, alt: found.alt, caption: found.caption };
}

/** Counts the parts of an item for which the content model has no field. */
export function noteLeftovers(item: WxrElement, note: Note): void {
  for (const { name, attributes } of item.children) {
    const { domain = 'category' } = attributes;
    if (name === 'wp:comment') note('Not imported: comments');
    if (name === 'category' && domain !== 'category')
      note('Not imported: tags and other terms', domain);
  }
  for (const [key, value] of metaOf(item)) {
    const isInternal = /^_(wp_|edit_|oembed_|thumbnail_id$|pingme$|encloseme$)/.test(key);
    if (value && !isInternal) note('Not imported: custom fields', key);
  }
}

/** A post or a page. To fill more fields, read them from `item` here. */
export async function itemDocument(item: WxrElement, source: Source): Promise<ImportedDocument> {
  const { site, entry, note } = source;
  const { entries, attachments } = site.survey;
  const gallery = (ids: string[]) =>
    ids.length > 0 ? ids.flatMap((id) => attachments.get(id) ?? []) : site.attachedTo(keyOf(item));
  const pieces = flatten(expandShortcodes(field(item, 'content:encoded'), gallery, note), note);
  const excerpt = plainText(field(item, 'excerpt:encoded')) || undefined;
  const featured = featuredImage(item, source);
  if (!entry.title) note('No title, so named "Untitled"');
  const common = { ...identify(entry), title: entry.title || 'Untitled' };

  if (entry.type === 'page') {
    const body = await toPortableText(featured ? [featured, ...pieces] : pieces, source);
    const seo = excerpt && { _type: 'seo', description: excerpt };
    return { ...common, blocks: [{ _type: 'richText', _key: 'text', body }], seo };
  }

  const terms = termsOf(item).flatMap(([type, name]) => entries.get(`${type}:${name}`) ?? []);
  const referencesTo = (type: Entry['type']) =>
    [...new Set(terms.filter((term) => term.type === type).map(({ id }) => id))].map((_ref) => ({
      _type: 'reference',
      _ref,
    }));
  return {
    ...common,
    excerpt,
    publishedAt: dateOf(item),
    author: referencesTo('author')[0],
    categories: referencesTo('category').map((each, index) => ({ ...each, _key: `c${index}` })),
    mainImage: featured && (await toFigure(featured, source)),
    body: await toPortableText(pieces, source),
  };
}
