// What a form's view needs. The server reads a form through the same functions.
import { localePath, type Locale } from '@repo/schema';

/** A form block, as `locals.content` gives it. */
export interface Form {
  _key: string;
  /** The id of the document that holds it. */
  _document?: string;
  heading?: string | null;
  fields?: Field[] | null;
}

interface Field {
  _key: string;
  label?: string | null;
  kind?: string | null;
  required?: boolean | null;
  options?: string[] | null;
}

const kinds = ['text', 'email', 'textarea', 'select', 'checkbox'] as const;

/** A field that a visitor can fill in. */
export interface Input extends Field {
  /** Its name in the request. It follows the key, so that moving a field mixes up no answers. */
  name: string;
  label: string;
  kind: (typeof kinds)[number];
  required: boolean;
  options: string[];
}

/** What is wrong with one answer. */
export type Problem = 'required' | 'email' | 'option' | 'tooLong';

/** Why a submission was not sent, and what the visitor had entered. */
export interface Refusal {
  reason: 'invalid' | 'trap' | 'tooLarge' | 'tooMany' | 'gone' | 'preview' | 'failed';
  values: Record<string, string>;
  problems?: Record<string, Problem>;
}

/** The most characters in an answer. `maxlength` is not used: it cuts off what is pasted. */
export const maxLengthOf = ({ kind }: Input): number => (kind === 'textarea' ? 20_000 : 1000);

/** The name of the honeypot, a field that people do not see. */
export const trapName = 'website';

export const namePrefix = 'field-';

/** Text on one line, without the invisible marks of click-to-edit. */
export function oneLine(text: unknown): string {
  if (typeof text !== 'string') return '';
  return text
    .replace(/[\u200b-\u200d\ufeff]{4,}/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A form's fields, without those that nobody could answer: with no label, or nothing to choose. */
export function inputsOf({ fields }: Form): Input[] {
  return (fields ?? []).flatMap((field) => {
    const kind = kinds.find((kind) => kind === field.kind) ?? 'text';
    const given = Array.isArray(field.options) ? field.options : [];
    const options = [...new Set(given.map(oneLine))].filter(Boolean);
    const { _key, label, required } = field;
    if (!label || !oneLine(label) || (kind === 'select' && options.length === 0)) return [];
    return { ...field, name: namePrefix + _key, label, kind, required: required === true, options };
  });
}

/** Where a form posts to. `page` is the path that the visitor is led back to. */
export function actionOf({ _document = '', _key }: Form, locale: Locale, page: string): string {
  const query = new URLSearchParams({ document: _document, key: _key, page });
  return localePath(locale, `/api/form?${query}`);
}
