import { messages } from '#lib/messages.ts';
import { loadPostList, rangeOf } from '#lib/server/queries/post-list.ts';
import { categoriesQuery, postsQuery } from '#lib/server/queries/posts.ts';
import { folderOf, localePath } from '@repo/schema';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

const mostCategories = 24;

export const load: PageServerLoad = async (event) => {
  const { content, locale } = event.locals;
  const [posts, all] = await Promise.all([
    content(postsQuery, rangeOf(event)),
    content(categoriesQuery),
  ]);
  // Those with the most posts in this language, in the order of its alphabet.
  const categories = all
    .filter(({ title, total }) => title && total > 0)
    .sort((a, b) => b.total - a.total)
    .slice(0, mostCategories)
    .sort((a, b) => String(a.title).localeCompare(String(b.title), locale));

  const list = await loadPostList(event, posts, {
    id: null,
    title: messages[locale].blog,
    pathIn: (locale) => localePath(locale, folderOf('post')),
  });
  return { ...list, categories };
};
