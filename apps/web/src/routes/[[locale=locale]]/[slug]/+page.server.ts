import { breadcrumbs } from '#lib/server/metadata.ts';
import { moveTo, notFound } from '#lib/server/not-found.ts';
import { pageData } from '#lib/server/page-data.ts';
import { getPage } from '#lib/server/pages.ts';
import { pathOf } from '@repo/schema';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async (event) => {
  const { locals, params } = event;
  const page = await getPage(locals, params.slug);
  const path = pathOf(page);
  if (!page || !path) return notFound(event);
  // Not permanent: another page can become the home page.
  if (page.isHome) moveTo(event, path, false);

  const jsonLd = [breadcrumbs(locals.locale, { name: page.title ?? params.slug, path })];
  return pageData(page, { path, jsonLd });
};
