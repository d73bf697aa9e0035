import {
  authorFields,
  categoryFields,
  emptyLocales,
  inLocale,
  postFields,
} from '@repo/schema/groq';
import { defineQuery } from 'groq';
import { image } from '../../fragments.ts';
import { isPost, newestFirst, postCard, postFacts } from '../../posts.ts';

export const postQuery = defineQuery(`*[_type == "post" && slug.current == $slug && ${inLocale}][0]{
  ${postFields}, ${postFacts},
  author->{ _type, "slug": slug.current, name, kind, image{ ${image} } },
  "related": *[${isPost} && references(^.categories[]._ref)]
    | ${newestFirst} [0...4][_id != ^._id][0...3]{ ${postCard} }
}`);

const onePage = `${newestFirst} [$start...$end]{ ${postCard} }`;

export const postsQuery = defineQuery(
  `{ "total": count(*[${isPost}]), "posts": *[${isPost}] | ${onePage} }`,
);

const inCategory = `*[${isPost} && references(^._id) && ^._id in categories[]._ref]`;

export const categoriesQuery = defineQuery(`*[_type == "category" && defined(slug.current)]{
  _type, "slug": slug.current, "title": coalesce(translations[language == $locale][0].title, title),
  "total": count(${inCategory})
}`);

export const categoryQuery = defineQuery(`*[_type == "category" && slug.current == $slug][0]{
  ${categoryFields}, ${emptyLocales},
  "total": count(${inCategory}), "posts": ${inCategory} | ${onePage}
}`);

const byAuthor = `*[${isPost} && references(^._id) && author._ref == ^._id]`;

export const authorQuery = defineQuery(`*[_type == "author" && slug.current == $slug][0]{
  ${authorFields}, ${emptyLocales},
  "total": count(${byAuthor}), "posts": ${byAuthor} | ${onePage}
}`);
