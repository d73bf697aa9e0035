import type { Route } from '@repo/addresses';
import { defaultLocale, isRoutedType, routes } from '@repo/site';
import type { PluginOptions, SchemaTypeDefinition } from 'sanity';

export const routeOf = (type: string): Route | undefined =>
  isRoutedType(type) ? routes[type] : undefined;

/** The types that plugins keep for themselves. */
export const isPluginType = (type: string): boolean => /^(sanity|media|translation)\./.test(type);

/** The id that the Translations plugin gives a type's template for one language. */
export const templateId = (type: string, locale: string): string => `${type}-${locale}`;

/** The types with one document for each language: by their row, or else by having `languageField`. */
export function typesWithLanguage(types: SchemaTypeDefinition[]): string[] {
  const hasField = (type: SchemaTypeDefinition) =>
    type.type === 'document' &&
    'fields' in type &&
    // One that editors fill in, such as the language of a course, is another field.
    type.fields?.some(({ name, readOnly }) => name === 'language' && readOnly === true);
  return types
    .filter((type) => routeOf(type.name)?.translated ?? hasField(type))
    .map(({ name }) => name);
}

/** Editors create a translated document in a language, and a plugin's document not at all. */
export function createMenu(): PluginOptions {
  return {
    name: 'create-menu',
    document: {
      newDocumentOptions(items) {
        const ids = new Set(items.map((item) => item.templateId));
        return items.filter(
          ({ templateId: id }) => !isPluginType(id) && !ids.has(templateId(id, defaultLocale)),
        );
      },
    },
  };
}
