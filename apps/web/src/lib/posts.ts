// What the blog's queries and views share.
import type { PostsQueryResult } from '@repo/schema';
import { figureFields, inLocale } from '@repo/schema/groq';

export const isPost = `_type == "post" && defined(slug.current) && ${inLocale}`;
/** Sanity cannot order by this from an index. If all of your posts have a date, use `publishedAt`. */
export const postDate = `coalesce(publishedAt, _createdAt)`;

/** Dates can tie, so the id keeps paging stable. */
export const newestFirst = `order(${postDate} desc, _id asc)`;

/** The server turns `longDate` into a formatted date, and `minutes` into the reading time. */
export const postFacts = `"date": ${postDate}, "longDate": ${postDate}, "minutes": pt::text(body)`;

export const postCard = `_id, _type, "slug": slug.current, language, title, excerpt,
  mainImage{ ${figureFields} }, ${postFacts}`;

export type PostCard = PostsQueryResult['posts'][number];
