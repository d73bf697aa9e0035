import { defaultLocale, settingsId } from '@repo/schema';
import { defineQuery } from 'groq';
import { image, link } from '../fragments.ts';

export const settingsQuery = defineQuery(`*[_type == "settings" && _id in $ids]{
  _id, siteName, description,
  shareImage{ ${image} },
  navigation[]{ ${link} },
  footer{ text, links[]{ ${link} } }
}`);

/** A locale's settings, with the default locale's in the place of those that are empty. */
export async function getSite({ content, locale }: App.Locals) {
  const ids = [settingsId(locale), settingsId(defaultLocale)];
  const found = await content(settingsQuery, { ids });
  const [own, base] = ids.map((id) => found.find(({ _id }) => _id === id));
  return {
    name: own?.siteName || base?.siteName || 'Starter',
    description: own?.description || base?.description,
    shareImage: own?.shareImage?.asset ? own.shareImage : base?.shareImage,
    navigation: own?.navigation ?? base?.navigation ?? [],
    footer: own?.footer ?? base?.footer,
  };
}

export type Site = Omit<Awaited<ReturnType<typeof getSite>>, 'shareImage'>;
