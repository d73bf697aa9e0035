import { plainText, type Routable } from '@repo/core';
import { isObject } from '@repo/core/json';
import {
  defaultLocale,
  groq,
  isGuarded,
  isLocale,
  localeIds,
  pathOf,
  routedTypes,
  routes,
  settingsId,
  type Generated,
  type Locale,
  type RoutedType,
} from '@repo/site';
import { error } from '@sveltejs/kit';
import { imageSourceIn, type ImageData } from '../browser/images.ts';
import { withFlags } from '../read/aliases.ts';
import type { ContentLocals } from '../read/locals.ts';
import { ready } from '../read/ready.ts';
import { mainImageOf } from '../text/documents.ts';

type OfType<All, Type> = Extract<All, { _type: Type; _createdAt: string }>;
type Fetched<Type> = OfType<SanityQueries[keyof SanityQueries], Type>;

/** A document with its generated fields: as its page gets it, less what that page's query adds. */
type Whole<Type> = Pick<
  Fetched<Type>,
  keyof Fetched<Type> & keyof OfType<Generated.AllSanitySchemaTypes, Type>
>;

/** For each type that has a card of its own, what that says below the title. */
export type CardFacts = {
  [Type in RoutedType]?: (document: Whole<Type>, locale: Locale) => string;
};

interface Subject {
  locale: Locale;
  title?: string;
  /** These two are for a type with a card of its own. The photo comes as a `data:` URL. */
  facts?: string;
  photo?: (width: number, height: number) => Promise<string | undefined>;
}

const subjectQuery = `*[_id == $id && _type in $types][0]{
  ${groq.target}, "title": ${groq.routedTitle}, "seoTitle": seo.title
}`;

type Found = (Routable & { _type: RoutedType; title: unknown; seoTitle: unknown }) | null;

async function photoOf(figure: ImageData | undefined, width: number, height: number) {
  const source = imageSourceIn(process.env, figure);
  if (!source || source.isVector) return;
  const signal = AbortSignal.timeout(10_000);
  const answer = await fetch(source.url(width, height, 'fm=jpg'), { signal }).catch(() => {});
  if (answer?.status === 404) return;
  // A card without it would stay in the cache.
  if (!answer?.ok) error(503, 'Service Unavailable');
  return `data:image/jpeg;base64,${Buffer.from(await answer.arrayBuffer()).toString('base64')}`;
}

/**
 * What the card with this name is about. That is a document's id, with `~de` for another language
 * of one that every locale shares. A locale's settings stand for the site, and have no title.
 */
export async function shareSubject(
  { stored }: ContentLocals,
  name: string,
  cards: CardFacts = {},
): Promise<Subject> {
  const siteLocale = localeIds.find((locale) => settingsId(locale) === name);
  if (siteLocale) return { locale: siteLocale };

  const [, id, asked = defaultLocale] = /^([^~]+)(?:~(.+))?$/.exec(name) ?? [];
  if (!id || !isLocale(asked)) error(404, 'Not found');
  const found = (await stored(subjectQuery, { id, types: routedTypes, locale: asked })) as Found;
  const locale =
    found && routes[found._type].translated ? (found.language ?? defaultLocale) : asked;
  if (!found || !isLocale(locale) || isGuarded(pathOf(found, locale) ?? ''))
    error(404, 'Not found');
  const title = plainText(found.seoTitle).trim() || plainText(found.title);

  const factsOf = cards[found._type] as ((whole: object, locale: Locale) => string) | undefined;
  if (!factsOf) return { locale, title };
  const query = `*[_id == $id][0]{ ${groq.fieldsByRoute[found._type]} }`;
  const document = ready(await stored(withFlags(query), { id, locale }), locale).value;
  if (!isObject(document)) error(404, 'Not found');
  const photo = photoOf.bind(null, mainImageOf(document));
  return { locale, title, facts: factsOf(document, locale), photo };
}
