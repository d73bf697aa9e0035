import { messages } from '#lib/messages.ts';
import { config as cached } from '#lib/server/isr.ts';
import { maxSearchLength, search } from '@repo/content';
import { localeIds, localePath } from '@repo/schema';
import { addMetaTags } from '@repo/seo';
import { isVercel } from '@repo/sveltekit';
import { error } from '@sveltejs/kit';
import type { PageServerLoad } from './$types';

const perPage = 20;

// On Node, results are not cached, as they would crowd out pages. Vercel has room for them.
export const config = isVercel
  ? { ...cached, isr: { ...cached.isr, allowQuery: ['q', 'page'] } }
  : {};

export const load: PageServerLoad = async ({ locals, url }) => {
  const t = messages[locals.locale];
  const query = url.searchParams.get('q')?.trim() ?? '';
  if ([...query].length > maxSearchLength) error(400, t.searchTooLong(maxSearchLength));

  const page = Math.max(1, Math.trunc(Number(url.searchParams.get('page'))) || 1);
  const found = await search(locals, query, [(page - 1) * perPage, page * perPage]);
  const pages = Math.ceil(found.total / perPage);
  if (page > Math.max(pages, 1)) error(404);

  const path = query ? `/search?${new URLSearchParams({ q: query })}` : '/search';
  return {
    query,
    maxSearchLength,
    ...found,
    paging: { page, pages, path: localePath(locals.locale, path) },
    translations: localeIds.map((locale) => ({ locale, path: localePath(locale, path) })),
    ...addMetaTags.page({ title: t.search, robots: 'noindex' }),
  };
};
