import { profilesOf, translateLinks } from '@repo/content';
import { defaultLocale, settingsId, siteName, type SettingsQueryResult } from '@repo/schema';
import { inLocale, linkFields, settingsFields } from '@repo/schema/groq';
import { defineQuery } from 'groq';

const settingsQuery = defineQuery(`*[_type == "settings" && _id in $ids]{ ${settingsFields} }`);

export const announcementQuery = defineQuery(
  `*[_type == "announcement" && defined(text) && ${inLocale}]
    | order(_updatedAt desc, _id asc)[0]{ text, link{ ${linkFields} } }`,
);

type Settings = SettingsQueryResult[number];

/** An image whose file was removed is empty too, and so is an object with only empty fields. */
function isEmpty(value: unknown): boolean {
  if (!value || typeof value !== 'object') return (value ?? '') === '';
  if ('asset' in value) return !value.asset;
  return Object.entries(value).every(([name, inner]) => name.startsWith('_') || isEmpty(inner));
}

/** A locale's settings, with the default locale's in the place of those that are empty. */
export async function getSite(locals: App.Locals) {
  const { content, locale } = locals;
  const ids = [settingsId(locale), settingsId(defaultLocale)];
  const found = await content(settingsQuery, { ids });
  const [own, base] = ids.map((id) => found.find(({ _id }) => _id === id));
  const filled = Object.entries(own ?? {}).filter(([, value]) => !isEmpty(value));
  const { siteName: name, ...site }: Partial<Settings> = {
    ...base,
    ...Object.fromEntries(filled),
  };
  if (locale !== defaultLocale) {
    const borrowed = Object.values(site).filter(
      (value) => !filled.some(([, own]) => own === value),
    );
    await translateLinks(locals, borrowed);
  }
  return {
    ...site,
    name: name || siteName,
    navigation: site.navigation ?? [],
    profiles: profilesOf(site.profiles),
  };
}

export type Site = Omit<Awaited<ReturnType<typeof getSite>>, 'shareImage'>;
