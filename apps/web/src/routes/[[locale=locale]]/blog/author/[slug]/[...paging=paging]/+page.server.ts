import { notFound } from '#lib/server/not-found.ts';
import { loadPostList } from '#lib/server/post-list.ts';
import { authorQuery } from '#lib/server/posts.ts';
import { pathOf } from '@repo/schema';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async (event) => {
  const author = await event.locals.content(authorQuery, { slug: event.params.slug });
  if (!author) return notFound(event);
  return loadPostList(event, { ...author, pathIn: (locale) => pathOf(author, locale) });
};
