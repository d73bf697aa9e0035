import { absolute } from '#lib/server/metadata.ts';
import { pageData } from '#lib/server/page-data.ts';
import { getHomePage } from '#lib/server/pages.ts';
import { getSite } from '#lib/server/site.ts';
import { defaultLocale, localePath } from '@repo/schema';
import { addMetaTags, organization, webSite } from '@repo/seo';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async ({ locals, params }) => {
  const [page, site] = await Promise.all([getHomePage(locals), getSite(locals)]);
  if (!page) return { page, ...addMetaTags.page({ robots: 'noindex' }) };

  const { name, description, shareImage: image } = site;
  const path = localePath(params.locale ?? defaultLocale);
  const jsonLd = [
    webSite({ name, url: absolute(path), inLanguage: locals.locale }),
    organization(name, absolute('/'), absolute('/favicon.svg')),
  ];
  return pageData(page, { path, image, description, jsonLd });
};
