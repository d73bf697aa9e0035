import { timeZone } from '../locales.ts';

// The Studio knows a zone only by the browser's own name for it, and UTC not at all. Iceland keeps UTC.
const known = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
const displayTimeZone = /^(Etc\/)?(UTC|GMT)$/.test(known) ? 'Atlantic/Reykjavik' : known;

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
