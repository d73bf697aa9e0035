// Pieces of GROQ that queries share. `@repo/schema/groq` has the fields of every type, made ready.
import {
  figureFields,
  inLocale,
  linkFields,
  portableTextFields,
  seoFields,
} from '@repo/schema/groq';

export { inLocale, isListed, target, translations } from '@repo/schema/groq';
export const image = figureFields;
export const link = linkFields;
export const richText = portableTextFields;
export const seo = `seo{ ${seoFields} }`;

export const isPost = `_type == "post" && defined(slug.current) && ${inLocale}`;
/** Sanity cannot order by this from an index. If all of your posts have a date, use `publishedAt`. */
export const postDate = `coalesce(publishedAt, _createdAt)`;

/** Dates can tie, so the id keeps paging stable. */
export const newestFirst = `order(${postDate} desc, _id asc)`;

export const categoryTitle = `coalesce(translations[language == $locale][0].title, title)`;

export const postFacts = `"date": ${postDate}, "longDate": ${postDate},
  "characters": length(pt::text(body))`;

export const postCard = `_id, _type, "slug": slug.current, language, title, excerpt,
  mainImage{ ${image} }, ${postFacts}`;
