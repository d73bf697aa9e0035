import { messages } from '#lib/messages.ts';
import { defaultLocale, folderOf } from '@repo/schema';
import { addMetaTags } from '@repo/seo';
import type { LayoutServerLoad } from './$types';

export const load: LayoutServerLoad = async ({ params, parent }) => {
  const { name } = (await parent()).site;
  const t = messages[params.locale ?? defaultLocale];
  return addMetaTags.layout({
    titleTemplate: { route: folderOf('post'), template: `{page} · ${name} ${t.blog}` },
    description: t.blogDescription(name),
  });
};
