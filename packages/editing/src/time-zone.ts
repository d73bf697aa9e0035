import { timeZone } from '@repo/site';

// The Studio names a zone by what follows its slash, and takes only those that the browser lists.
// That list has no UTC, and old names such as Europe/Kiev, so the site's zone is added to it.
const known = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
const displayTimeZone = [timeZone, known].find((name) => name.includes('/')) ?? `Etc/${known}`;
const { supportedValuesOf } = Intl;
Intl.supportedValuesOf = (key) =>
  key === 'timeZone'
    ? [...new Set([...supportedValuesOf(key), displayTimeZone])]
    : supportedValuesOf(key);

interface Definition {
  type: string;
  options?: unknown;
  fields?: Definition[];
  of?: Definition[];
  marks?: { annotations?: Definition[] };
}

/** Makes the Studio show each datetime in a type as the site does, unless it names its own zone. */
export function inTimeZone<Type extends Definition>(definition: Type): Type {
  const { type, options, fields, of, marks } = definition;
  return {
    ...definition,
    ...(type === 'datetime' && { options: Object.assign({ displayTimeZone }, options) }),
    ...(fields && { fields: fields.map(inTimeZone) }),
    ...(of && { of: of.map(inTimeZone) }),
    ...(marks?.annotations && {
      marks: { ...marks, annotations: marks.annotations.map(inTimeZone) },
    }),
  };
}
