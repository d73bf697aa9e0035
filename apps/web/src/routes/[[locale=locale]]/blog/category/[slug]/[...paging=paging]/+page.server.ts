import { findDocument } from '#lib/server/not-found.ts';
import { loadPostList, rangeOf } from '#lib/server/queries/post-list.ts';
import { categoryQuery } from '#lib/server/queries/posts.ts';
import { pathOf } from '@repo/schema';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async (event) => {
  const category = await findDocument(event, categoryQuery, rangeOf(event));
  const { _id: id, title, description } = category;
  return loadPostList(event, category, {
    id,
    title,
    description,
    pathIn: (locale) => pathOf(category, locale),
  });
};
