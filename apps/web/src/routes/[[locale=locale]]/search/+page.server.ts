import { messages } from '#lib/messages.ts';
import { maxSearchLength, search } from '#lib/server/search.ts';
import { localeIds, localePath } from '@repo/schema';
import { addMetaTags } from '@repo/seo';
import { error } from '@sveltejs/kit';
import type { PageServerLoad } from './$types';

// Not cached: there is no end to what people search for.
export const load: PageServerLoad = async ({ locals, url }) => {
  const t = messages[locals.locale];
  const query = url.searchParams.get('q')?.trim() ?? '';
  if ([...query].length > maxSearchLength) error(400, t.searchTooLong(maxSearchLength));

  return {
    query,
    maxSearchLength,
    results: await search(locals, query),
    translations: localeIds.map((locale) => ({ locale, path: localePath(locale, '/search') })),
    ...addMetaTags.page({ title: t.search, robots: 'noindex' }),
  };
};
