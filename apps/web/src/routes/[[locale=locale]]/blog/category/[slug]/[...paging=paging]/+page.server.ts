import { notFound } from '#lib/server/not-found.ts';
import { loadPostList } from '#lib/server/post-list.ts';
import { categoryQuery } from '#lib/server/posts.ts';
import { pathOf } from '@repo/schema';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async (event) => {
  const category = await event.locals.content(categoryQuery, { slug: event.params.slug });
  if (!category) return notFound(event);
  return loadPostList(event, { ...category, pathIn: (locale) => pathOf(category, locale) });
};
