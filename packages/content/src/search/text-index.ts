// The folded text of each document, by its revision. Every search first asks which revisions are
// current, so nothing here is used unchecked, and it needs no purge.
import { routedTypes, translatedTypes, type Locale } from '@repo/schema';
import { inLocale } from '@repo/schema/groq';
import { isListed } from '../outputs/metadata.ts';
import type { ContentLocals } from '../read/content.ts';
import { isObject, itemsOf, type Fields } from '../values.ts';
import { fold } from './fold.ts';
import { embeddable, textsOf, type Texts } from './texts.ts';

/** Few enough for a response to stay small, and their ids too. */
const documentsPerRequest = 500;

// A slice this long is tagged by its types, and not id by id.
const versionsQuery = `{
  "pages": *[_type in $routed && (!(_type in $translated) || ${inLocale}) && ${isListed}][0...1000000]{ _id, _rev },
  "parts": *[_type in $embeddable][0...1000000]{ _id, _rev }
}`;

type Index = Map<string, Texts & { rev: unknown }>;

/** One for each locale, of published content. */
const kept = new Map<Locale, Promise<Index>>();

const documentsIn = (value: unknown) => itemsOf(value).filter(isObject);

/** An index of these versions, with what `old` already has of them. */
async function update({ stored, locale }: ContentLocals, old: Index, versions: Fields[]) {
  const index: Index = new Map();
  const missing: unknown[] = [];
  for (const { _id, _rev } of versions) {
    const entry = old.get(String(_id));
    if (entry && entry.rev === _rev) index.set(String(_id), entry);
    else missing.push(_id);
  }
  while (missing.length > 0) {
    const ids = missing.splice(0, documentsPerRequest);
    const documents = await stored('*[_id in $ids]', { ids }, { isBulk: true });
    for (const document of documentsIn(documents)) {
      const { page, embedded } = textsOf(document, locale);
      index.set(String(document._id), {
        rev: document._rev,
        page: page && { ...page, title: fold(page.title), text: fold(page.text) },
        embedded: fold(embedded),
      });
    }
  }
  return index;
}

export interface Searchable {
  id: string;
  title: string;
  /** Its own text, and that of each document that it embeds. */
  texts: string[];
  embeds: string[];
}

/** The folded text of each page in the request's locale. */
export async function searchablePages(locals: ContentLocals): Promise<Searchable[]> {
  const params = { routed: routedTypes, translated: translatedTypes, embeddable };
  const found = await locals.stored(versionsQuery, params);
  const [pages = [], parts = []] = isObject(found)
    ? [found.pages, found.parts].map(documentsIn)
    : [];

  const isKept = !locals.viewer && process.env.PAGE_CACHE !== 'off';
  // One update at a time, so that searches that come together load the documents once.
  const old = (isKept && kept.get(locals.locale)) || Promise.resolve<Index>(new Map());
  const next = old.then((index) => update(locals, index, [...pages, ...parts]));
  if (isKept)
    kept.set(
      locals.locale,
      next.catch(() => old),
    );
  const index = await next;

  return pages.flatMap(({ _id }) => {
    const page = index.get(String(_id))?.page;
    if (!page) return [];
    const texts = [page.text, ...page.embeds.map((id) => index.get(id)?.embedded ?? '')];
    return { id: String(_id), title: page.title, texts, embeds: page.embeds };
  });
}
