import type { Draft } from '../edit/draft.ts';
import { recordFile, type Wishes } from '../site/record.ts';
import { setLocales } from './locales.ts';
import { removeParts } from './parts.ts';
import { setName, setTimeZone } from './site.ts';
import { setStudioLocale, studioPackageOf } from './studio-locale.ts';
import { recordWishes } from './wishes.ts';

/**
 * Puts every change into the draft, and returns what the user should know about them. It needs only a
 * site's files, with nothing installed. A folder that has a record gets the wishes added to it.
 */
export async function plan(draft: Draft, wishes: Wishes): Promise<string[]> {
  const { name, locales, timeZone, studioLocale, studioPackage, without = [] } = wishes;
  const known = studioPackage === undefined ? undefined : () => studioPackage || undefined;
  const notes = [
    // First, so that the backup of a removed language has no UI strings of a removed part.
    ...removeParts(draft, without),
    ...(name ? setName(draft, name) : []),
    ...(locales ? setLocales(draft, locales, wishes.ownWording) : []),
    ...(timeZone ? setTimeZone(draft, timeZone) : []),
    ...(studioLocale ? setStudioLocale(draft, studioLocale, known) : []),
  ];
  if (draft.has(recordFile)) {
    recordWishes(draft, { ...wishes, studioPackage: studioLocale && studioPackageOf(draft) });
  }
  await draft.format();
  return [
    ...notes,
    'No content is changed or deleted. To start afresh with that of a new lake, run `pnpm content reset --seed`.',
  ];
}
