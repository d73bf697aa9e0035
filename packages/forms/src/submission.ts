import { inputsOf, oneLine, tick, type Form, type Input, type Refusal } from './browser.ts';

/** A document with a page. */
export interface About {
  id: string;
  type: string;
  title: string;
  url: string;
}

/** What each destination gets. The webhook gets it as it is. */
export interface Submission {
  /** A repeat has the same one. */
  id: string;
  submittedAt: string;
  /** `document` holds the form, and is '' for one in code. */
  form: { document: string; key: string; heading: string };
  /** The document that it is about, as the server found it. */
  about: About | null;
  /** The URL of the page that it was sent from. */
  page: string;
  language: string;
  /** In the form's order. A checkbox has a boolean, and a field that was left empty has ''. */
  fields: { key: string; label: string; kind: Input['kind']; value: string | boolean }[];
}

export function toSubmission(
  form: Form,
  values: Refusal['values'],
  { id, ...source }: Pick<Submission, 'id' | 'about' | 'page' | 'language'>,
): Submission {
  return {
    id,
    submittedAt: new Date().toISOString(),
    form: { document: form._document ?? '', key: form._key, heading: oneLine(form.heading) },
    ...source,
    fields: inputsOf(form).map(({ _key, name, label, kind }) => {
      const text = values[name] ?? '';
      const value = kind === 'checkbox' ? !!text : kind === 'textarea' ? text : oneLine(text);
      return { key: _key, label: oneLine(label), kind, value };
    }),
  };
}

/** An answer for people to read, in no particular language. */
export function answerText(value: string | boolean): string {
  return value === true ? tick : value || '–';
}
