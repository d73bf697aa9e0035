import { defineQuery } from 'groq';
import {
  categoryTitle,
  image,
  inLocale,
  isPost,
  newestFirst,
  postCard,
  richText,
  seo,
  translations,
} from '../fragments.ts';
import type { Post } from '../types.ts';
import { createTextPreparer } from './rich-text.ts';

const postsPerPage = 6;

export const postQuery = defineQuery(`*[_type == "post" && slug.current == $slug && ${inLocale}][0]{
  ${postCard}, _updatedAt, ${seo}, ${translations},
  body[]{ ${richText} },
  author->{ _type, "slug": slug.current, name, image{ ${image} } },
  categories[]->{ _type, "slug": slug.current, "title": ${categoryTitle} }
}`);

export const categoryQuery = defineQuery(`*[_type == "category" && slug.current == $slug][0]{
  "id": _id, _type, "slug": slug.current, "title": ${categoryTitle},
  "description": coalesce(translations[language == $locale][0].description, description)
}`);

export const authorQuery = defineQuery(`*[_type == "author" && slug.current == $slug][0]{
  "id": _id, _type, "slug": slug.current, "title": name, image{ ${image} },
  "description": coalesce(translations[language == $locale][0].bio, bio)
}`);

const inList = `${isPost} && (!defined($about) || author._ref == $about || $about in categories[]._ref)`;

export const postsQuery = defineQuery(`{
  "total": count(*[${inList}]),
  "posts": *[${inList}] | ${newestFirst} [$start...$end]{ ${postCard} }
}`);

export async function getPost({ content }: App.Locals, slug: string): Promise<Post | null> {
  const post = await content(postQuery, { slug });
  return post && { ...post, body: createTextPreparer()(post.body) };
}

/** One page of posts: of all, or of those with the author or category whose id is `about`. */
export async function getPosts({ content }: App.Locals, page: number, about: string | null) {
  const [start, end] = [(page - 1) * postsPerPage, page * postsPerPage];
  const { posts, total } = await content(postsQuery, { about, start, end });
  return { posts, pages: Math.max(1, Math.ceil(total / postsPerPage)) };
}
