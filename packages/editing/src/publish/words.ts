import { localeIds, locales, settingsId } from '@repo/site';
import { nameOf, type Entry, type Problem } from '@repo/site/publish';
import type { SanityDocument } from '@sanity/client';
import { isObjectSchemaType, useSchema } from 'sanity';
import { useStrings } from '../strings/index.ts';
import type { Item } from './review.ts';

export interface Words {
  name(of: SanityDocument | Entry): string;
  /** A few names, and how many more there are. */
  list(all: (SanityDocument | Entry)[]): string;
  reason(problem: Pick<Problem, 'reason' | 'detail'>): string;
  /** Why an item cannot be published, a line for each cause. */
  faults(item: Item): string[];
}

const listed = 8;

export function useWords(): Words {
  const [t, schema] = [useStrings(), useSchema()];

  function readable(name: string): string {
    const locale = locales.find(({ id }) => settingsId(id) === name);
    if (!locale) return name;
    return t('structure.settings') + (localeIds.length > 1 ? ` (${locale.title})` : '');
  }
  const name: Words['name'] = (of) => {
    const document = '_id' in of ? of : (of.draft ?? of.published);
    return document ? readable(nameOf(document)) : of.id;
  };
  const reason: Words['reason'] = ({ reason, detail = '' }) =>
    t(`reason.${reason}`, { detail: readable(detail) });

  return {
    name,
    reason,
    list(all) {
      const names = [...new Set(all.map(name))];
      const more =
        names.length > listed ? ` ${t('warning.more', { count: names.length - listed })}` : '';
      return names.slice(0, listed).join(', ') + more;
    },
    faults({ draft, errors, problem, isUploading }) {
      const type = schema.get(draft?._type ?? '');
      const fields = isObjectSchemaType(type) ? type.fields : [];
      const lines = errors.map(({ path: [first], message }) => {
        const title = fields.find((field) => field.name === first)?.type.title;
        return title ? `${title}: ${message}` : message;
      });
      if (isUploading) lines.push(t('publish.unfinished-upload'));
      return lines.length === 0 && problem ? [reason(problem)] : [...new Set(lines)];
    },
  };
}
