// The words of each document, by its revision. Every search first asks which revisions are
// current, so nothing here is used unchecked, and it needs no purge.
import { isObject, itemsOf } from '@repo/core/json';
import { createLimit, type Limit } from '@repo/isr';
import {
  groq,
  guardedPaths,
  inLocale,
  isGuarded,
  isListed,
  pathOf,
  routedTypes,
  translatedTypes,
  type Locale,
} from '@repo/site';
import type { ContentLocals } from '../read/locals.ts';
import type { Rankable } from './rank.ts';
import { embeddable, textsOf } from './texts.ts';
import { inTurns } from './turns.ts';
import { Vocabulary, type Indexed } from './vocabulary.ts';

/** Few enough that reading a response holds up no other request for long. */
const documentsPerRequest = 200;

/** A renamed parent can take a page under a guard with no new revision of that page. */
const address = groq.segments && guardedPaths.length > 0 ? `, ${groq.target}` : '';

// A slice this long is tagged by its types, and not id by id.
const versionsQuery = `{
  "pages": *[_type in $routed && (!(_type in $translated) || ${inLocale}) && ${isListed}][0...1000000]{ _id, _rev${address} },
  "parts": *[_type in $embeddable][0...1000000]{ _id, _rev }
}`;

/** Its `texts` are its own, and that of each document that it embeds. */
export interface Searchable extends Rankable {
  embeds: string[];
}

interface Entry {
  rev: unknown;
  page?: { title: Indexed; text: Indexed; embeds: string[] };
  embedded?: Indexed;
}

const documentsIn = (value: unknown) => itemsOf(value).filter(isObject);

class TextIndex {
  readonly vocabulary = new Vocabulary();
  #entries = new Map<unknown, Entry>();
  /** Searches that share one answer about the revisions share the pages too. */
  #latest?: { versions: unknown; pages: Searchable[] };

  pagesAt(versions: unknown): Searchable[] | undefined {
    return this.#latest?.versions === versions ? this.#latest?.pages : undefined;
  }

  /** If it fails, or its visitor leaves, the next update goes on from there. */
  async update(locals: ContentLocals, versions: unknown): Promise<Searchable[]> {
    const lists = isObject(versions) ? [versions.pages, versions.parts] : [];
    const [listed = [], parts = []] = lists.map(documentsIn);
    const current = new Map([...listed, ...parts].map(({ _id, _rev }) => [_id, _rev]));
    const outdated = () =>
      [...current.keys()].filter((id) => {
        const entry = this.#entries.get(id);
        return !entry || entry.rev !== current.get(id);
      });

    for (const id of this.#entries.keys()) if (!current.has(id)) this.#entries.delete(id);
    const missing = outdated();
    while (missing.length > 0) await this.#load(locals, missing.splice(0, documentsPerRequest));

    const pages: Searchable[] = [];
    await inTurns(listed, (version) => {
      const { _id } = version;
      const page = this.#entries.get(_id)?.page;
      if (!page || (address && isGuarded(pathOf(version, locals.locale) ?? ''))) return;
      const { title, text, embeds } = page;
      const texts = [text, ...embeds.flatMap((id) => this.#entries.get(id)?.embedded ?? [])];
      pages.push({ id: String(_id), title, texts, embeds });
    });
    this.#latest = outdated().length === 0 ? { versions, pages } : undefined;
    return pages;
  }

  async #load({ stored, locale, dependencies }: ContentLocals, ids: unknown[]): Promise<void> {
    dependencies.throwIfAbandoned();
    const documents = await stored('*[_id in $ids]', { ids }, { isBulk: true });
    const index = (text: string) => this.vocabulary.index(text);
    for (const id of ids) this.#entries.delete(id);
    await inTurns(documentsIn(documents), (document) => {
      const { page, embedded } = textsOf(document, locale);
      this.#entries.set(document._id, {
        rev: document._rev,
        page: page && { ...page, title: index(page.title), text: index(page.text) },
        embedded: embedded ? index(embedded) : undefined,
      });
    });
  }
}

/** One update at a time, so that searches that come together load the documents once. */
const oneAtATime = () => createLimit({ atOnce: 1 });

/** One for each locale, of published content. */
const kept = new Map<Locale, { index: TextIndex; inOrder: Limit }>();
/** Any other index is made for one search. They share a queue, as each holds all of the text. */
const unkept = oneAtATime();

function indexFor({ viewer, locale }: ContentLocals): { index: TextIndex; inOrder: Limit } {
  if (viewer || process.env.PAGE_CACHE === 'off')
    return { index: new TextIndex(), inOrder: unkept };
  const own = kept.get(locale) ?? { index: new TextIndex(), inOrder: oneAtATime() };
  kept.set(locale, own);
  return own;
}

/** The words of each page in the request's locale. */
export async function searchablePages(
  locals: ContentLocals,
): Promise<{ pages: Searchable[]; vocabulary: Vocabulary }> {
  const params = { routed: routedTypes, translated: translatedTypes, embeddable };
  const versions = await locals.stored(versionsQuery, params);
  const { index, inOrder } = indexFor(locals);
  const pages = await inOrder(async () => {
    locals.dependencies.throwIfAbandoned();
    return index.pagesAt(versions) ?? index.update(locals, versions);
  });
  return { pages, vocabulary: index.vocabulary };
}
