import type { Field, Model } from '@repo/site/shapes';

/** The parts of one of Sanity's definitions that matter to the site. */
export interface Definition {
  name?: string;
  type: string;
  hidden?: unknown;
  initialValue?: unknown;
  placeholder?: unknown;
  validation?: unknown;
  fields?: Definition[];
  of?: Definition[];
  to?: { type: string } | { type: string }[];
  weak?: boolean;
  styles?: { value: string }[];
  lists?: { value: string }[];
  marks?: { annotations?: Definition[] };
  preview?: { select?: { title?: string } };
  options?: {
    list?: unknown;
    readerText?: boolean;
    embed?: boolean;
    link?: boolean;
    fetch?: boolean;
  };
}

const choice = (name: string, list?: unknown[]): Definition => ({
  name,
  type: 'string',
  hidden: true,
  options: { list },
});
const span: Definition = {
  name: 'span',
  type: 'object',
  fields: [{ name: 'text', type: 'string' }],
};
const defaultLink = { name: 'link', type: 'object', fields: [{ name: 'href', type: 'url' }] };

/** A block of text as it is stored, so that it can be walked like any object. */
function blockFields({ of = [], marks, styles, lists }: Definition): Definition[] {
  return [
    choice('style', styles),
    choice('listItem', lists),
    { name: 'children', type: 'array', of: [span, ...of] },
    { name: 'markDefs', type: 'array', of: marks?.annotations ?? [defaultLink] },
  ];
}

function isPlain(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function choicesOf({ options }: Definition): Field['list'] {
  if (!Array.isArray(options?.list)) return;
  return options.list.map((choice) => choice?.value ?? choice).filter(isPlain);
}

function titlesOf({ options }: Definition): Field['titles'] {
  if (!Array.isArray(options?.list)) return;
  const titled = options.list.filter((choice) => typeof choice?.title === 'string');
  if (titled.length > 0) return Object.fromEntries(titled.map((each) => [each.value, each.title]));
}

const calls = Symbol();

/** A stand-in for Sanity's rule, which notes the methods that are called on it. */
function recorder(names: PropertyKey[] = []): object {
  return new Proxy(
    {},
    { get: (_, name) => (name === calls ? names : () => recorder([...names, name])) },
  );
}

/** A rule that looks at its context may not always apply, so it is left to the Studio. */
function isRequired(validation: unknown): boolean {
  if (Array.isArray(validation)) return validation.some(isRequired);
  if (typeof validation !== 'function' || validation.length > 1) return false;
  return [validation(recorder())].flat().some((rule) => {
    const names: string[] = rule?.[calls] ?? [];
    const isLenient = names.some((name) => /^(warning|info|optional|skip)$/.test(name));
    return names.includes('required') && !isLenient;
  });
}

function toField(definition: Definition): Field {
  const { name, type, hidden, initialValue, placeholder, of, to, options, preview } = definition;
  const fields = type === 'block' ? blockFields(definition) : definition.fields;
  const field: Field = {
    name,
    type,
    fields: fields?.map(toField),
    of: type === 'block' ? undefined : of?.map(toField),
    to: to && [to].flat().map(({ type }) => type),
    weak: definition.weak,
    list: choicesOf(definition),
    titles: titlesOf(definition),
    initialValue: isPlain(initialValue) ? initialValue : undefined,
    placeholder: typeof placeholder === 'string' ? placeholder : undefined,
    required: isRequired(definition.validation) || undefined,
    readerText:
      hidden === true || options?.list || options?.fetch === false ? false : options?.readerText,
    embed: options?.embed,
    link: options?.link,
    fetch: options?.fetch,
    titleField: type === 'document' ? preview?.select?.title : undefined,
  };
  // Without what is undefined, which would hide what a field inherits from its type.
  return JSON.parse(JSON.stringify(field));
}

/** The schema as plain data, which the site can read without loading Sanity. */
export function toModel(definitions: Definition[]): Model {
  return Object.fromEntries(definitions.map((each) => [each.name, toField(each)]));
}
