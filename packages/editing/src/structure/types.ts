import type { Route } from '@repo/core';
import { isObject, itemsOf } from '@repo/core/json';
import { defaultLocale, isRoutedType, localeIds, routes } from '@repo/site';
import type { FieldDefinition, PluginOptions, SchemaTypeDefinition } from 'sanity';

export const routeOf = (type: string): Route | undefined =>
  isRoutedType(type) ? routes[type] : undefined;

/** The types that plugins keep for themselves. */
export const isPluginType = (type: string): boolean => /^(sanity|media|translation)\./.test(type);

/** The id that the Translations plugin gives a type's template for one language. */
export const templateId = (type: string, locale: string): string => `${type}-${locale}`;

/** `languageField`, or a choice of the site's locales. Any other, such as a course's, is just a field. */
function isLanguageField({ name, readOnly, options }: FieldDefinition): boolean {
  const list = isObject(options) && options.list;
  const choices = itemsOf(list).map((choice) => (isObject(choice) ? choice.value : choice));
  return name === 'language' && (readOnly === true || choices.join() === localeIds.join());
}

/** The types with one document for each language: by their row, or else by their fields. */
export function typesWithLanguage(types: SchemaTypeDefinition[]): string[] {
  const hasField = (type: SchemaTypeDefinition) =>
    type.type === 'document' && 'fields' in type && type.fields?.some(isLanguageField);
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
