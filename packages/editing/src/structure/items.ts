// The entries of the Studio's first pane, made from the schema and the route table.
import { defaultLocale, home, locales, routedTypes, settingsId } from '@repo/site';
import { EditIcon } from '@sanity/icons/Edit';
import pluralize from 'pluralize-esm';
import type { ListBuilder, ListItemBuilder, StructureBuilder } from 'sanity/structure';
import { ReviewPane } from '../publish/ReviewPane.tsx';
import { namespace, translate } from '../strings/index.ts';
import { typePane } from './panes.ts';
import { isPluginType } from './types.ts';

/** The types that editors create: those with a page first, and then in the schema's order. */
function contentTypes(S: StructureBuilder): string[] {
  const creatable = S.context.templates.map(({ schemaType }) => schemaType);
  return [...new Set([...routedTypes, ...creatable])].filter(
    (type) => creatable.includes(type) && type !== home.settings && !isPluginType(type),
  );
}

function pluralTitle({ context: { schema, i18n } }: StructureBuilder, type: string): string {
  const title = schema.get(type)?.title ?? type;
  const defaultValue = /^en\b/.test(i18n.currentLocale.id) ? pluralize(title) : title;
  return i18n.t(`plural.${title}`, { ns: namespace, defaultValue });
}

/** The documents of a type: a tree, a list to put in order, a list for each language, or a plain one. */
export function typeItem(S: StructureBuilder, type: string): ListItemBuilder {
  const title = pluralTitle(S, type);
  return S.documentTypeListItem(type)
    .title(title)
    .child(() => typePane(S, type, title));
}

/** Every draft, to review and then publish, schedule or share with others. */
export function unpublishedItem(S: StructureBuilder): ListItemBuilder {
  const [id, title] = ['unpublished-changes', translate(S, 'structure.unpublished')];
  const list = S.component(ReviewPane)
    .id(id)
    .title(title)
    .options({ types: [...contentTypes(S), home.settings] })
    .minWidth(400)
    .currentMaxWidth(520)
    .maxWidth(800)
    .child((documentId, { params }) =>
      S.defaultDocument({ documentId, schemaType: params.type ?? '' }),
    );
  return S.listItem().id(id).title(title).icon(EditIcon).child(list);
}

/** The one settings document of each language. */
export function settingsItems(S: StructureBuilder): ListItemBuilder[] {
  const settings = translate(S, 'structure.settings');
  return locales.map(({ id, title }) =>
    S.listItem()
      .id(settingsId(id))
      .title(id === defaultLocale ? settings : `${settings} (${title})`)
      .schemaType(home.settings)
      .child(S.defaultDocument({ schemaType: home.settings, documentId: settingsId(id) })),
  );
}

/** The first pane: every type that `placed` has no entry for, a line, and then `placed`. */
export function contentList(S: StructureBuilder, placed: ListItemBuilder[]): ListBuilder {
  const rest = contentTypes(S).filter((type) => !placed.some((item) => item.getId() === type));
  return S.list()
    .id('content')
    .title(translate(S, 'structure.content'))
    .items([...rest.map((type) => typeItem(S, type)), S.divider(), ...placed]);
}
