import { defaultLocale, settingsId, siteName, type SettingsQueryResult } from '@repo/schema';
import { settingsFields } from '@repo/schema/groq';
import { defineQuery } from 'groq';

export const settingsQuery = defineQuery(
  `*[_type == "settings" && _id in $ids]{ ${settingsFields} }`,
);

type Settings = SettingsQueryResult[number];

/** An image whose file was removed is empty, too. */
const isEmpty = (value: unknown) =>
  value === null || value === '' || (typeof value === 'object' && 'asset' in value && !value.asset);

/** A locale's settings, with the default locale's in the place of those that are empty. */
export async function getSite({ content, locale }: App.Locals) {
  const ids = [settingsId(locale), settingsId(defaultLocale)];
  const found = await content(settingsQuery, { ids });
  const [own, base] = ids.map((id) => found.find(({ _id }) => _id === id));
  const filled = Object.entries(own ?? {}).filter(([, value]) => !isEmpty(value));
  const { siteName: name, ...site }: Partial<Settings> = {
    ...base,
    ...Object.fromEntries(filled),
  };
  return { ...site, name: name || siteName, navigation: site.navigation ?? [] };
}

export type Site = Omit<Awaited<ReturnType<typeof getSite>>, 'shareImage'>;
