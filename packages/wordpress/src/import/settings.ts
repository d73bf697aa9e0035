import { settingsId, type Generated } from '@repo/site';
import type { SanityClient } from '@sanity/client';
import type { Writer } from './dataset.ts';
import type { MenuItem } from './menu-items.ts';
import { toNavigation } from './navigation.ts';
import type { OldSite } from './old-site.ts';
import type { Report } from './report.ts';

const fields = ['siteName', 'description', 'homePage', 'navigation'] as const;
const isEmpty = (value: unknown): boolean => (Array.isArray(value) ? value.length === 0 : !value);

/** Gives the settings the export's name, tagline, front page and main menu, where they have none. */
export async function fillSettings(
  site: OldSite,
  menu: MenuItem[],
  { client, writer, report }: { client: SanityClient; writer: Writer; report: Report },
): Promise<void> {
  const _id = settingsId(site.locale);
  const versions = await client.fetch<Generated.Settings[]>(
    '*[_id in [$id, "drafts." + $id]]',
    { id: _id },
    { perspective: 'raw' },
  );
  const home = site.frontPage;
  const theirs = {
    siteName: site.survey.title,
    description: site.survey.description,
    homePage: home && writer.isPublished(home.id) && { _type: 'reference', _ref: home.id },
    navigation: toNavigation(menu, site, (id) => writer.isPublished(id), report.note),
  };

  const set: Record<string, unknown> = {};
  for (const name of fields.filter((name) => !isEmpty(theirs[name]))) {
    if (versions.every((version) => isEmpty(version[name]))) set[name] = theirs[name];
    else report.note('Settings that are already filled in, and left as they are', name);
  }
  if (Object.keys(set).length === 0) return;
  if (!versions.some((version) => version._id === _id)) report.added++;
  await writer.add({ createIfNotExists: { _id, _type: 'settings' } });
  // Else publishing a draft of the settings would empty these fields again.
  for (const id of new Set([_id, ...versions.map((version) => version._id)])) {
    await writer.add({ patch: { id, set } });
  }
  report.count(`settings document, with ${Object.keys(set).join(', ')}`);
}
