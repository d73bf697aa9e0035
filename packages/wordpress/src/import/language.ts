import { defaultLocale, localeIds, type Locale } from '@repo/site';
import type { Existing } from './dataset.ts';
import type { Note } from './report.ts';

const baseOf = (tag: string) => tag.split('-')[0];

/** The site's locale for a tag such as `de-DE` or `pt_BR`: the same, or else the same language. */
function localeFor(typed: string): Locale | undefined {
  const tag = typed.toLowerCase().replaceAll('_', '-');
  const find = (test: (id: string) => boolean) => localeIds.find((id) => test(id.toLowerCase()));
  return (
    find((id) => id === tag) ??
    find((id) => id === baseOf(tag)) ??
    find((id) => baseOf(id) === baseOf(tag))
  );
}

/** The locale to import into: the one that is asked for, an earlier run's, or the export's own. */
export function chooseLocale(
  { asked, declared, earlier }: { asked?: string; declared: string; earlier?: Existing },
  note: Note,
): Locale {
  if (asked !== undefined) {
    const locale = localeFor(asked);
    if (locale) return locale;
    const has = localeIds.join(', ');
    throw new Error(`The site has no language "${asked}". It has: ${has}.\nNothing was written.`);
  }
  const own = localeFor(declared);
  const locale = (earlier ? localeFor(earlier.language ?? '') : own) ?? defaultLocale;
  if (declared && (locale !== own || locale !== defaultLocale)) {
    const reason = earlier && own && own !== locale ? ', as in an earlier import' : '';
    note('Language (choose another with --language ID)', `${declared} became ${locale}${reason}`);
  }
  return locale;
}
