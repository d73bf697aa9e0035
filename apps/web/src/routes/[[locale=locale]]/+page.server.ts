import { imageSource } from '#lib/images.ts';
import { pageData } from '#lib/server/outputs/metadata.ts';
import { homeQuery } from '#lib/server/queries/pages.ts';
import { getSite } from '#lib/server/queries/site.ts';
import { absolute, summary } from '@repo/content';
import { defaultLocale, localePath, settingsId } from '@repo/schema';
import { addMetaTags, organization, webSite } from '@repo/seo';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async ({ locals, params }) => {
  const locale = params.locale ?? defaultLocale;
  const [page, site] = await Promise.all([
    locals.content(homeQuery, { id: settingsId(locale) }),
    getSite(locals),
  ]);
  if (!page) return { page, ...addMetaTags.page({ robots: 'noindex' }) };

  const { name, description, shareImage: image } = site;
  const logo = imageSource(site.logo)?.url() ?? absolute('/favicon.svg');
  const sameAs = site.profiles.map(({ href }) => href);
  const jsonLd = [
    webSite({ name, url: absolute(localePath(locale)), inLanguage: locale }),
    organization(name, absolute('/'), logo, sameAs),
  ];
  return pageData(page, locale, jsonLd, { image, description: summary(description) });
};
