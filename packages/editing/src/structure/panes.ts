// The pane of one type. Whichever it is, `/structure/TYPE;ID` opens a document beside it.
import { apiVersion } from '@repo/core';
import { defaultLocale, inLocale, locales } from '@repo/site';
import { EarthGlobeIcon } from '@sanity/icons/EarthGlobe';
import { TranslateIcon } from '@sanity/icons/Translate';
import { orderableDocumentListDeskItem } from '@sanity/orderable-document-list';
import { isObjectSchemaType } from 'sanity';
import type { IntentChecker, ItemChild, MenuItem, StructureBuilder } from 'sanity/structure';
import { namespace, translate } from '../strings/index.ts';
import { PageTree } from './PageTree.tsx';
import { routeOf, templateId } from './types.ts';

type Language = { id: string; title: string };
type Pane = NonNullable<ItemChild>;

/** Some of a type's documents: all of them, or those in one language. */
interface Scope {
  type: string;
  title: string;
  /** The languages that can be created here. None if the type is not translated. */
  languages: readonly Language[];
  only?: Language;
}

const filterOf = ({ only }: Scope) =>
  only && { filter: inLocale, params: { locale: only.id, defaultLocale } };

function templatesOf({ type, languages, only }: Scope): { id: string; title?: string }[] {
  if (languages.length === 0) return [{ id: type }];
  return (only ? [only] : languages).map(({ id, title }) => ({
    id: templateId(type, id),
    title: !only && languages.length > 1 ? title : undefined,
  }));
}

/** The + button of a pane that is no document list. */
function createItems(S: StructureBuilder, scope: Scope): MenuItem[] {
  return templatesOf(scope).map(({ id, title }) =>
    S.menuItem()
      .title(title ?? S.context.templates.find((template) => template.id === id)?.title ?? id)
      .intent({ type: 'create', params: { type: scope.type, template: id } })
      .serialize(),
  );
}

/** A list of one language takes only new documents in that language. */
function intentsOf(scope: Scope): IntentChecker {
  return (intent, { type, template }) =>
    scope.only
      ? intent === 'create' && template === templateId(scope.type, scope.only.id)
      : (intent === 'create' || intent === 'edit') && type === scope.type;
}

const documentOf = (S: StructureBuilder, schemaType: string) => (documentId: string) =>
  S.defaultDocument({ schemaType, documentId });

function plainList(S: StructureBuilder, scope: Scope): Pane {
  const { type, title } = scope;
  const part = filterOf(scope);
  const templates = templatesOf(scope).map(({ id }) => S.initialValueTemplateItem(id));
  return S.documentTypeList(type)
    .title(title)
    .apiVersion(apiVersion)
    .filter(part ? `_type == $type && ${part.filter}` : '_type == $type')
    .params({ type, ...part?.params })
    .canHandleIntent(intentsOf(scope))
    .initialValueTemplates(templates);
}

function orderedList(S: StructureBuilder, scope: Scope): Pane {
  const { type, title } = scope;
  const options = { S, context: S.context, type, title, createIntent: false, ...filterOf(scope) };
  const pane = orderableDocumentListDeskItem(options).child as Pane & {
    menuItems: MenuItem[];
  };
  const menuItems = pane.menuItems.map((item) => ({
    ...item,
    i18n: { title: { key: `structure.${item.action}`, ns: namespace } },
  }));
  return Object.assign(pane, {
    title,
    canHandleIntent: intentsOf(scope),
    menuItems: [...createItems(S, scope), ...menuItems],
  });
}

function tree(S: StructureBuilder, scope: Scope): Pane {
  return S.component(PageTree)
    .id(scope.type)
    .title(scope.title)
    .options({ type: scope.type })
    .menuItems(createItems(S, scope))
    .canHandleIntent(intentsOf(scope))
    .currentMaxWidth(400)
    .maxWidth(640)
    .child(documentOf(S, scope.type));
}

function byLanguage(S: StructureBuilder, scope: Scope, list: typeof plainList): Pane {
  const entries = scope.languages.map((only) => ({
    id: `in-${only.id}`,
    title: only.title,
    icon: TranslateIcon,
    pane: list(S, { ...scope, only, title: `${scope.title} (${only.title})` }),
  }));
  // Each language has an order of its own.
  if (list === plainList) {
    const title = translate(S, 'structure.allLanguages');
    entries.push({ id: 'in-any-language', title, icon: EarthGlobeIcon, pane: list(S, scope) });
  }
  return S.list()
    .id(scope.type)
    .title(scope.title)
    .items(entries.map(({ id, title, icon }) => S.listItem().id(id).title(title).icon(icon)))
    .menuItems(createItems(S, scope))
    .canHandleIntent(intentsOf(scope))
    .child((id) => entries.find((entry) => entry.id === id)?.pane ?? documentOf(S, scope.type)(id));
}

export function typePane(S: StructureBuilder, type: string, title: string): Pane {
  const { schema, templates } = S.context;
  const languages = locales.filter((locale) =>
    templates.some(({ id }) => id === templateId(type, locale.id)),
  );
  const scope = { type, title, languages };
  const schemaType = schema.get(type);
  const isOrdered =
    isObjectSchemaType(schemaType) && schemaType.fields.some(({ name }) => name === 'orderRank');

  if (routeOf(type)?.nested && !isOrdered) return tree(S, scope);
  const list = isOrdered ? orderedList : plainList;
  return languages.length > 1 ? byLanguage(S, scope, list) : list(S, scope);
}
