import { authorFields, categoryFields, inLocale, postFields } from '@repo/schema/groq';
import { defineQuery } from 'groq';
import { image, isPost, newestFirst, postCard, postFacts } from '../../fragments.ts';

const postsPerPage = 6;

export const postQuery = defineQuery(`*[_type == "post" && slug.current == $slug && ${inLocale}][0]{
  ${postFields}, ${postFacts},
  author->{ _type, "slug": slug.current, name, kind, image{ ${image} } },
  "related": *[${isPost} && _id != ^._id && references(^.categories[]._ref)]
    | ${newestFirst} [0...3]{ ${postCard} }
}`);

export const categoryQuery = defineQuery(
  `*[_type == "category" && slug.current == $slug][0]{ ${categoryFields} }`,
);

export const authorQuery = defineQuery(
  `*[_type == "author" && slug.current == $slug][0]{ ${authorFields} }`,
);

const inList = `${isPost} && (!defined($about) || author._ref == $about || $about in categories[]._ref)`;

export const postsQuery = defineQuery(`{
  "total": count(*[${inList}]),
  "posts": *[${inList}] | ${newestFirst} [$start...$end]{ ${postCard} }
}`);

/** One page of posts: of all, or of those with the author or category whose id is `about`. */
export async function getPosts({ content }: App.Locals, page: number, about: string | null) {
  const [start, end] = [(page - 1) * postsPerPage, page * postsPerPage];
  const { posts, total } = await content(postsQuery, { about, start, end });
  return { posts, pages: Math.max(1, Math.ceil(total / postsPerPage)) };
}
