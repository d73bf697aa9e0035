// Pieces of GROQ that queries share. Import them by a relative path: typegen cannot follow `#lib`.
import { inLocale } from '../../../../packages/schema/src/locales.ts';

export { inLocale };
export const isPost = `_type == "post" && defined(slug.current) && ${inLocale}`;
export const isListed = `seo.noIndex != true`;
export const postDate = `coalesce(publishedAt, _createdAt)`;

/** Dates can tie, so the id keeps paging stable. */
export const newestFirst = `order(${postDate} desc, _id asc)`;

/** What the route table needs to give a document's path. */
export const target = `_type, "slug": slug.current, language,
  "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false)`;

export const image = `_type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } }`;
export const link = `label, href, "target": reference->{ ${target} }`;
export const seo = `seo{ title, description, canonical, noIndex, image{ ${image} } }`;

export const richText = `...,
  _type == "figure" => { ${image} },
  _type == "block" => {
    markDefs[]{ ..., _type == "internalLink" => { "target": reference->{ ${target} } } }
  }`;

/** The published translations of a document, from the Translations menu. */
export const translations = `"translations": *[_type == "translation.metadata" && references(^._id)][0]
  .translations[].value->{ ${target}, seo{ noIndex, canonical } }`;

export const categoryTitle = `coalesce(translations[language == $locale][0].title, title)`;

export const postCard = `_id, _type, "slug": slug.current, language, title, excerpt,
  mainImage{ ${image} },
  "date": ${postDate}, "longDate": ${postDate},
  "characters": length(pt::text(body))`;
