import { messages } from '#lib/messages.ts';
import { loadPostList, rangeOf } from '#lib/server/queries/post-list.ts';
import { postsQuery } from '#lib/server/queries/posts.ts';
import { localePath } from '@repo/schema';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async (event) =>
  loadPostList(event, await event.locals.content(postsQuery, rangeOf(event)), {
    id: null,
    title: messages[event.locals.locale].blog,
    pathIn: (locale) => localePath(locale, '/blog'),
  });
