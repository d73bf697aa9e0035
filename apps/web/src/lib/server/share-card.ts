import { PUBLIC_SITE_URL } from '$app/env/public';
import { defaultLocale, isLocale, localeIds, settingsId } from '@repo/schema';
import { plainText } from '@repo/seo';
import { error } from '@sveltejs/kit';
import { defineQuery } from 'groq';
import { brandColor } from './brand.ts';
import { box, drawable, drawPng } from './draw.ts';
import { shareSize } from './metadata.ts';
import { getSite } from './site.ts';

export const shareCardQuery = defineQuery(
  `*[_id == $id && _type in ["page", "post"]][0]{ language, title, "seoTitle": seo.title }`,
);

/** The share image of a page or a post, or of a locale's settings, which stands for the site. */
export async function shareCard(locals: App.Locals, id: string): Promise<Uint8Array<ArrayBuffer>> {
  const siteLocale = localeIds.find((locale) => settingsId(locale) === id);
  const document = siteLocale ? null : await locals.content(shareCardQuery, { id });
  const locale = siteLocale ?? (document && (document.language ?? defaultLocale));
  if (!isLocale(locale)) error(404, 'Not found');

  const site = await getSite({ ...locals, locale });
  const text = document ? plainText(document.seoTitle).trim() || document.title : site.description;
  const title = drawable(text) || drawable(site.name);
  const color = (token: string) => brandColor(token).dark;
  const mark = { background: color('accent'), borderRadius: '50% 0 50% 50%' };

  const card = box(
    {
      ...shareSize,
      flexDirection: 'column',
      justifyContent: 'space-between',
      padding: 80,
      background: color('background'),
      color: color('text'),
    },
    [
      box({ ...mark, position: 'absolute', right: -130, bottom: -130, width: 340, height: 340 }),
      box({ alignItems: 'center', gap: 20, fontSize: 40 }, [
        box({ ...mark, width: 44, height: 44 }),
        box({}, drawable(site.name)),
      ]),
      box(
        {
          display: 'block',
          width: 940,
          lineClamp: 4,
          wordBreak: 'break-word',
          fontSize: title.length > 48 ? 60 : 84,
          lineHeight: 1.1,
          letterSpacing: '-0.03em',
        },
        title,
      ),
      box({ fontSize: 28, color: color('muted') }, new URL(PUBLIC_SITE_URL).hostname),
    ],
  );
  return drawPng(card, shareSize);
}
