import { messages } from '#lib/messages.ts';
import { brandColor, colorScheme } from '#lib/server/outputs/brand.ts';
import { feedLink } from '#lib/server/outputs/feed.ts';
import { announcementQuery, getSite } from '#lib/server/queries/site.ts';
import { NO_INDEX } from '$app/env/private';
import { isHiddenPage, shareImage } from '@repo/content';
import { defaultLocale, settingsId } from '@repo/schema';
import { addMetaTags, ogLocale } from '@repo/seo';
import type { LayoutServerLoad } from './$types';

export { trailingSlash } from '#lib/server/wordpress.ts';

export const load: LayoutServerLoad = async (event) => {
  const { locals, params } = event;
  // Reading the parameter makes SvelteKit run this load again when the language changes.
  const locale = params.locale ?? defaultLocale;
  const [{ shareImage: image, ...site }, announcement] = await Promise.all([
    getSite(locals),
    locals.content(announcementQuery, {}, { onlyLive: 'announcement' }),
  ]);
  return {
    site,
    announcement,
    preview: locals.preview,
    note: (await isHiddenPage(event)) ? messages[locale].hiddenPage : undefined,
    ...addMetaTags.layout({
      sitename: site.name,
      titleTemplate: `{page} · ${site.name}`,
      description: site.description || site.name,
      image: shareImage(settingsId(locale), image),
      locale: ogLocale(locale),
      feeds: [feedLink(locale)],
      theme: brandColor('background'),
      colorScheme,
      robots: locals.preview || NO_INDEX ? 'noindex' : undefined,
    }),
  };
};
