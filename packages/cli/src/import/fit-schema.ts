import type { Doc } from '@repo/lake/document';
import { typeOf } from '@repo/site/model';
import { counted } from '../terminal.ts';
import { fitFields, type Findings } from './field-values.ts';
import { refuse, type Entry } from './read-documents.ts';

const SHOWN = 20;

/** Sanity's own documents, and the machinery's, such as `schedule.offer`. */
export const needsNoSchema = ({ _id, _type }: Doc): boolean =>
  /^(sanity|system)\./.test(_type) ||
  /^(scheduler?|formerAddress|shareLink|siteCheck|syncNote)\./.test(_id);

/** Each message once, with the lines that it is about. */
function summarise(found: Map<string, Set<number>>): string[] {
  const messages = [...found].map(([message, [first, ...others]]) => {
    const more = others.length > 0 ? ` and ${counted(others.length, 'other')}` : '';
    return `Line ${first}${more}: ${message}`;
  });
  const hidden = messages.splice(SHOWN).length;
  return hidden > 0
    ? [...messages, `${counted(hidden, 'other difference')} from the schema`]
    : messages;
}

/**
 * Checks values against the types of their fields. It converts the unambiguous ones, refuses an
 * invalid or ambiguous date, and warns of the rest. An export is restored as it was.
 */
export function fitSchema(given: Entry[]): { entries: Entry[]; warnings: string[] } {
  const found = new Map<string, Set<number>>();
  const refusals: string[] = [];

  const entries = given.map((entry) => {
    const { doc, line, isExported } = entry;
    if (needsNoSchema(doc)) return entry;
    const differs = (message: string) =>
      found.set(message, (found.get(message) ?? new Set<number>()).add(line));
    const findings: Findings = {
      differs,
      mended: (note) => differs(isExported ? note : `${note}, so it was converted`),
      refused: (problem) =>
        isExported ? differs(problem) : refusals.push(`Line ${line}: ${problem}`),
    };
    const shape = typeOf(doc._type);
    if (shape?.kind !== 'document') {
      differs(`The schema has no type ${doc._type}`);
      return entry;
    }
    const fields = fitFields(doc, shape, doc._type, findings);
    return isExported ? entry : { ...entry, doc: { ...fields, _id: doc._id, _type: doc._type } };
  });
  refuse(refusals);
  return { entries, warnings: summarise(found) };
}
