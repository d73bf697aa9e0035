import { isObject, itemsOf } from '@repo/core/json';
import { defaultLocale, isLocale, isRoutedType, locales, routes } from '@repo/site';
import { fieldOf, titleOf, translationsOf, typeOf } from '@repo/site/model';
import { titleText } from '../text/documents.ts';
import { atField, type Content, type Finding, type Stored } from './findings.ts';

/** The type of the documents in which the Translations menu links translations. */
export const groupType = 'translation.metadata';

const languageOf = ({ language }: Stored) => language ?? defaultLocale;
const timeOf = ({ _updatedAt }: Stored) => Date.parse(String(_updatedAt));

/** For a type with no row, whether the Translations menu offers it. */
function isTranslated(type: string): boolean {
  if (isRoutedType(type)) return routes[type].translated;
  const group = typeOf(groupType);
  const offered = fieldOf(group, 'schemaTypes')?.list;
  return offered?.includes(type) ?? false;
}

function finding(problem: string, document: Stored, detail: string, field?: string): Finding {
  const type = typeOf(document._type);
  const place = atField(field ?? (type && titleOf(type)?.name));
  return { check: 'translations', problem, detail, document, ...place };
}

function missing(document: Stored, languages: unknown[], field?: string): Finding[] {
  const titles = locales.filter(({ id }) => !languages.includes(id)).map(({ title }) => title);
  return titles.length > 0 ? [finding('missing', document, titles.join(', '), field)] : [];
}

/** A document that every locale shares has the other languages' words in a list. */
function checkShared(document: Stored): Finding[] {
  const type = typeOf(document._type);
  const { list, fields = [] } = (type && translationsOf(type)) ?? {};
  if (!list || !fields.some((name) => name !== 'language' && document[name])) return [];
  const languages = itemsOf(document[list]).map((item) => isObject(item) && item.language);
  return missing(document, [defaultLocale, ...languages], list);
}

/** Translations that are missing, unpublished, or older than the one in the default locale. */
export function checkTranslations({ published, unpublished, hidden }: Content): Finding[] {
  const groupIds = new Map<unknown, string>();
  for (const { _id, translations } of published.filter(({ _type }) => _type === groupType)) {
    for (const item of itemsOf(translations)) {
      if (isObject(item) && isObject(item.value)) groupIds.set(item.value._ref, _id);
    }
  }
  const groupsOf = (documents: Stored[]) =>
    Map.groupBy(
      documents.filter((each) => isTranslated(each._type) && isLocale(languageOf(each))),
      ({ _id }) => groupIds.get(_id) ?? _id,
    );
  const [draftGroups, hiddenGroups] = [groupsOf(unpublished), groupsOf(hidden)];

  const findings = [...groupsOf(published)].flatMap(([id, members]) => {
    const original = members.find((each) => languageOf(each) === defaultLocale);
    const source = original ?? members[0];
    if (!source) return [];
    const languages = [...members, ...(hiddenGroups.get(id) ?? [])].map(languageOf);
    const waiting = (draftGroups.get(id) ?? []).filter(
      (each) => !languages.includes(languageOf(each)),
    );
    const older = original ? members.filter((each) => timeOf(each) < timeOf(original)) : [];
    return [
      ...missing(source, [...languages, ...waiting.map(languageOf)]),
      ...waiting.map((draft) => finding('unpublished', draft, titleText(source))),
      ...older.map((each) => ({
        ...finding('older', each, titleText(source)),
        about: String(source._updatedAt),
      })),
    ];
  });
  return [...findings, ...published.flatMap(checkShared)];
}
