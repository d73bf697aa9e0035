// Written by `pnpm typegen`, and by `pnpm dev` as you save. Do not edit.

export const inLocale = `coalesce(language, $defaultLocale) == $locale`;

export const target = `_type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false)`;

export const translations = `"translations": *[_type == "translation.metadata" && references(^._id)][0].translations[].value->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false), seo{ noIndex, canonical } }`;

export const routedTitle = `select(_type == "page" => title, _type == "post" => title, _type == "category" => coalesce(translations[language == $locale][0].title, title), _type == "author" => name)`;

export const routedSummary = `select(_type == "post" => excerpt, _type == "category" => coalesce(translations[language == $locale][0].description, description), _type == "author" => coalesce(translations[language == $locale][0].bio, bio))`;

export const authorFields = `_id, _type, _createdAt, _updatedAt, "slug": slug.current, language, "isHome": false, name, image{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, "bio": coalesce(translations[language == $locale][0].bio, bio)`;

export const callToActionFields = `..., links[defined(_type) || defined(_key)]{ _key, ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } }`;

export const categoryFields = `_id, _type, _createdAt, _updatedAt, "slug": slug.current, language, "isHome": false, "title": coalesce(translations[language == $locale][0].title, title), "description": coalesce(translations[language == $locale][0].description, description)`;

export const codeFields = `...`;

export const faqFields = `..., items[defined(_type) || defined(_key)]{ _key, ... }`;

export const featureCardsFields = `..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } }`;

export const figureFields = `_type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } }`;

export const galleryFields = `..., images[defined(_type) || defined(_key)]{ _key, _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }`;

export const heroFields = `..., links[defined(_type) || defined(_key)]{ _key, ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } }, image{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }`;

export const internationalizedArrayReferenceFields = `_key, ..., value->{ "_ref": _id, _id, _type, _type == "page" => { title, "slug": slug.current, language, "isHome": count(*[_type == "settings" && homePage._ref == ^._id]) > 0, "excerpt": null, "mainImage": null }, _type == "post" => { title, "slug": slug.current, language, "isHome": false, excerpt, mainImage{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } } }`;

export const internationalizedArrayReferenceValueFields = `..., value->{ "_ref": _id, _id, _type, _type == "page" => { title, "slug": slug.current, language, "isHome": count(*[_type == "settings" && homePage._ref == ^._id]) > 0, "excerpt": null, "mainImage": null }, _type == "post" => { title, "slug": slug.current, language, "isHome": false, excerpt, mainImage{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } } }`;

export const latestPostsFields = `...`;

export const linkFields = `..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) }`;

export const logosFields = `..., images[defined(_type) || defined(_key)]{ _key, _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }`;

export const pageFields = `_id, _type, _createdAt, _updatedAt, "slug": slug.current, language, "isHome": count(*[_type == "settings" && homePage._ref == ^._id]) > 0, title, blocks[defined(_type) || defined(_key)]{ _key, _type, _type == "callToAction" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } }, _type == "faq" => { ..., items[defined(_type) || defined(_key)]{ _key, ... } }, _type == "featureCards" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } } }, _type == "gallery" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == "hero" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } }, image{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == "latestPosts" => { ... }, _type == "logos" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == "quote" => { ... }, _type == "richText" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == "block" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, _type == "link" => { ... }, _type == "internalLink" => { ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } } }, _type == "figure" => { _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == "code" => { ... }, _type == "table" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } } }, _type == "textWithImage" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == "block" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, _type == "link" => { ... }, _type == "internalLink" => { ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } } }, _type == "figure" => { _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == "code" => { ... }, _type == "table" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } }, image{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } } }, seo{ ..., image{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, "translations": *[_type == "translation.metadata" && references(^._id)][0].translations[].value->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false), seo{ noIndex, canonical } }`;

export const portableTextFields = `_key, _type, _type == "block" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, _type == "link" => { ... }, _type == "internalLink" => { ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } } }, _type == "figure" => { _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == "code" => { ... }, _type == "table" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } }`;

export const postFields = `_id, _type, _createdAt, _updatedAt, "slug": slug.current, language, "isHome": false, title, excerpt, mainImage{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, body[defined(_type) || defined(_key)]{ _key, _type, _type == "block" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, _type == "link" => { ... }, _type == "internalLink" => { ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } } }, _type == "figure" => { _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == "code" => { ... }, _type == "table" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } }, author->{ "_ref": _id, _id, _type, "title": name, "slug": slug.current, language, "isHome": false, "excerpt": null, "mainImage": null }, categories[]->{ "_ref": _id, _id, _type, "title": coalesce(translations[language == $locale][0].title, title), "slug": slug.current, language, "isHome": false, "excerpt": null, "mainImage": null }, publishedAt, seo{ ..., image{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, "translations": *[_type == "translation.metadata" && references(^._id)][0].translations[].value->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false), seo{ noIndex, canonical } }`;

export const quoteFields = `...`;

export const redirectFields = `_id, _type, _createdAt, _updatedAt, from, to, permanent`;

export const richTextFields = `..., body[defined(_type) || defined(_key)]{ _key, _type, _type == "block" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, _type == "link" => { ... }, _type == "internalLink" => { ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } } }, _type == "figure" => { _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == "code" => { ... }, _type == "table" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } }`;

export const seoFields = `..., image{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }`;

export const settingsFields = `_id, _type, _createdAt, _updatedAt, siteName, description, "homePage": null, navigation[defined(_type) || defined(_key)]{ _key, ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } }, footer{ ..., links[defined(_type) || defined(_key)]{ _key, ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } }, shareImage{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }`;

export const tableFields = `..., rows[defined(_type) || defined(_key)]{ _key, ... }`;

export const tableRowFields = `...`;

export const textWithImageFields = `..., body[defined(_type) || defined(_key)]{ _key, _type, _type == "block" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, _type == "link" => { ... }, _type == "internalLink" => { ..., "target": reference->{ _type, "slug": slug.current, language, "isHome": select(_type == "page" => count(*[_type == "settings" && homePage._ref == ^._id]) > 0, false) } } } }, _type == "figure" => { _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == "code" => { ... }, _type == "table" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } }, image{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }`;

export const translationMetadataFields = `_id, _type, _createdAt, _updatedAt, translations[defined(_type) || defined(_key)]{ _key, ..., value->{ "_ref": _id, _id, _type, _type == "page" => { title, "slug": slug.current, language, "isHome": count(*[_type == "settings" && homePage._ref == ^._id]) > 0, "excerpt": null, "mainImage": null }, _type == "post" => { title, "slug": slug.current, language, "isHome": false, excerpt, mainImage{ _type, alt, caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } } } }, schemaTypes`;

export const fieldsByRoute = {
  'page': pageFields,
  'post': postFields,
  'category': categoryFields,
  'author': authorFields,
};
