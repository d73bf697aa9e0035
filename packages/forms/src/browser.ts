// What a form's view needs. The server reads a form through the same functions.
import { stega } from '@repo/core/stega';
import { localePath, type Locale } from '@repo/site';
import { namePrefix, type Retry } from './names.ts';

export { watchSending } from './sending.ts';

/** A form block, as `locals.content` gives it. */
export interface Form {
  _key: string;
  /** The id of the document that holds it. A form in code has none. */
  _document?: string;
  /** Is on a form that is shown again, so that sending it keeps the submission's id. */
  _retry?: Retry;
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

type Texts = Partial<Record<'heading' | 'text' | 'button' | 'thanks', string>>;
type Question = Pick<Input, 'label'> & Partial<Pick<Input, 'kind' | 'required' | 'options'>>;

/** A form that is written in code, in the shape of the block. */
export interface CodeForm extends Texts {
  _type: 'form';
  _key: string;
  fields: (Question & { _type: 'formField'; _key: string })[];
}

/** Makes a form for the block's view. The server takes it once it is among the `forms` of its options. */
export function defineForm(
  key: string,
  { fields, ...texts }: Texts & { fields: Record<string, Question> },
): CodeForm {
  return {
    ...texts,
    _type: 'form',
    _key: key,
    fields: Object.entries(fields).map(([_key, field]) => ({ ...field, _type: 'formField', _key })),
  };
}

/** What is wrong with one answer. */
export type Problem = 'required' | 'email' | 'option' | 'tooLong';

/** Why a submission was not sent, and what the visitor had entered. */
export interface Refusal {
  reason: 'invalid' | 'trap' | 'tooLarge' | 'tooMany' | 'gone' | 'preview' | 'failed';
  values: Record<string, string>;
  problems?: Record<string, Problem>;
  /** Says more than the reason: the form is not the one they filled in, or it may have arrived. */
  detail?: 'changed' | 'unconfirmed';
  /** The answers that the changed form has no place for. */
  leftOver?: string[];
}

/** The most characters in an answer. `maxlength` is not used: it cuts off what is pasted. */
export const maxLengthOf = ({ kind }: Input): number => (kind === 'textarea' ? 20_000 : 1000);

/** The name of the honeypot, a field that people do not see. */
export const trapName = 'website';

/** The value of a ticked checkbox. */
export const tick = '✓';

/** Text on one line, without stega. */
export function oneLine(text: unknown): string {
  if (typeof text !== 'string') return '';
  return text.replace(stega, '').replace(/\s+/g, ' ').trim();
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

/** A checksum of what a form asks, whatever the order. */
export function versionOf(form: Form): string {
  const questions = inputsOf(form).map(({ name, kind, label }) => [name, kind, oneLine(label)]);
  let sum = 0;
  for (const sign of questions.sort().join()) sum = (sum * 131 + (sign.codePointAt(0) ?? 0)) >>> 0;
  return sum.toString(36);
}

/** Where a form posts to. `page` is the path that it is about, and that the visitor is led back to. */
export function actionOf(form: Form, locale: Locale, page: string): string {
  const { _document: document = '', _key: key, _retry } = form;
  const query = new URLSearchParams({ document, key, page, version: versionOf(form), ..._retry });
  return localePath(locale, `/api/form?${query}`);
}
