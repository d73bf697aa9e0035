import { messages } from '#lib/messages.ts';
import { loadPostList } from '#lib/server/queries/post-list.ts';
import { localePath } from '@repo/schema';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = (event) =>
  loadPostList(event, {
    id: null,
    title: messages[event.locals.locale].blog,
    pathIn: (locale) => localePath(locale, '/blog'),
  });
