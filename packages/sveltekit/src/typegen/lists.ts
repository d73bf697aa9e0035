import { readModel, type Model } from '@repo/site/shapes';
import type { LoadedSchema } from './load-schema.ts';

/** GROQ for `emptyLocales`: the locales in which a document whose route `lists` has nothing to list. */
export function emptyLocales(
  model: Model,
  { routes, localeIds, inLocale }: Pick<LoadedSchema, 'routes' | 'localeIds' | 'inLocale'>,
): string {
  const { typeOf, fieldsOf, membersOf } = readModel(model);

  const branches = Object.entries(routes).flatMap(([type, { lists }]) => {
    if (!lists) return [];
    const listed = routes[lists] && typeOf(lists);
    const refers = (listed ? fieldsOf(listed) : []).flatMap((field) => {
      if (field.to?.includes(type)) return `${field.name}._ref == ^._id`;
      const isList = membersOf(field).some(({ to }) => to?.includes(type));
      return isList ? `^._id in ${field.name}[]._ref` : [];
    });
    if (refers.length === 0) {
      throw new Error(
        `The route table says that "${type}" lists "${lists}", which must be in the table and have a field that refers to it.`,
      );
    }
    // Sanity answers `references()` from an index, but a link in the text would match it too.
    const filter = `_type == "${lists}" && references(^._id) && (${refers.join(' || ')}) && defined(slug.current)`;
    const locales = localeIds.map((id) => {
      const language = inLocale
        .replaceAll('$locale', `"${id}"`)
        .replaceAll('$defaultLocale', `"${localeIds[0]}"`);
      return `select(count(*[${filter} && ${routes[lists]?.translated ? language : true}]) == 0 => "${id}")`;
    });
    return `_type == "${type}" => [${locales.join(', ')}], `;
  });
  return `"emptyLocales": select(${branches.join('')}[])`;
}
