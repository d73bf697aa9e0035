import { defineQuery } from 'groq';
import { inLocale, isListed, target } from '../fragments.ts';

export const maxSearchLength = 200;

export const searchQuery = defineQuery(`*[
  _type in ["post", "page"] && defined(slug.current) && ${inLocale} && ${isListed} && [
    title, excerpt, pt::text(body),
    ...coalesce(blocks[].heading, []), ...coalesce(blocks[].text, []),
    ...coalesce(blocks[].body[].children[].text, []),
    ...coalesce(blocks[].items[].heading, []), ...coalesce(blocks[].items[].text, []),
    ...coalesce(blocks[].items[].question, []), ...coalesce(blocks[].items[].answer, [])
  ] match $words
] | score(boost(title match $words, 10), boost(excerpt match $words, 3))
  | order(_score desc, _id asc)[0...30]{
    ${target}, title, "summary": coalesce(excerpt, seo.description, blocks[0].text)
  }`);

/** The pages and posts that have every word, best first. */
export async function search({ content }: App.Locals, text: string) {
  // Only letters and digits go on, as parameters, so not even `*` has a meaning of its own.
  const words = text.match(/[\p{L}\p{M}\p{N}]+/gu)?.map((word) => `${word}*`);
  return words ? content(searchQuery, { words }) : [];
}
