import { apiVersion } from '@repo/env';
import { inboxItem, submissionType } from '@repo/forms/studio';
import { defaultLocale, isRoutedType, locales, routes, settingsId } from '@repo/schema';
import { CogIcon } from '@sanity/icons/Cog';
import type { StructureResolver } from 'sanity/structure';

const titles: Record<string, string> = {
  page: 'Pages',
  post: 'Posts',
  category: 'Categories',
  author: 'Authors',
  section: 'Shared sections',
};
const placedOrHidden = [
  ...Object.keys(titles),
  'redirect',
  'settings',
  'translation.metadata',
  submissionType,
];

export const structure: StructureResolver = (S) => {
  const list = (type: string, title: string) => {
    const isTranslated = isRoutedType(type) && routes[type].translated;
    const templates = isTranslated ? locales.map(({ id }) => `${type}-${id}`) : [type];
    return S.documentTypeListItem(type)
      .title(title)
      .child(
        S.documentTypeList(type)
          .title(title)
          .apiVersion(apiVersion)
          .initialValueTemplates(templates.map((id) => S.initialValueTemplateItem(id))),
      );
  };

  const settings = locales.map(({ id, title }) =>
    S.listItem()
      .id(settingsId(id))
      .title(id === defaultLocale ? 'Settings' : `Settings (${title})`)
      .icon(CogIcon)
      .child(S.document().schemaType('settings').documentId(settingsId(id))),
  );

  return S.list()
    .title('Content')
    .items([
      ...Object.entries(titles).map(([type, title]) => list(type, title)),
      // A type that you add shows up here by itself.
      ...S.documentTypeListItems().filter((item) => !placedOrHidden.includes(item.getId() ?? '')),
      S.divider(),
      inboxItem(S),
      list('redirect', 'Redirects'),
      ...settings,
    ]);
};
