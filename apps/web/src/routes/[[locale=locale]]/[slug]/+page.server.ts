import { findDocument } from '#lib/server/not-found.ts';
import { breadcrumbs, pageData } from '#lib/server/outputs/metadata.ts';
import { pageQuery } from '#lib/server/queries/pages.ts';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async (event) => {
  const { locals, params, url } = event;
  const page = await findDocument(event, pageQuery);
  const here = { name: page.title ?? params.slug, path: url.pathname };
  return pageData(page, locals.locale, [breadcrumbs(locals.locale, here)]);
};
