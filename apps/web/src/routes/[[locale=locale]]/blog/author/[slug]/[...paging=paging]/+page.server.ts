import { findDocument } from '#lib/server/not-found.ts';
import { loadPostList, rangeOf } from '#lib/server/queries/post-list.ts';
import { authorQuery } from '#lib/server/queries/posts.ts';
import { pathOf } from '@repo/schema';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async (event) => {
  const author = await findDocument(event, authorQuery, rangeOf(event));
  const { _id: id, name: title, bio: description, image } = author;
  return loadPostList(event, author, {
    id,
    title,
    description,
    image,
    pathIn: (locale) => pathOf(author, locale),
  });
};
