import type { Draft } from '../edit/draft.ts';
import { setLocales } from './locales.ts';
import { removeParts } from './parts.ts';
import { setName, setTimeZone } from './site.ts';
import { setStudioLocale } from './studio-locale.ts';

/** What is left out stays as it is. */
export interface Wishes {
  name?: string;
  locales?: string[];
  timeZone?: string;
  studioLocale?: string;
  without?: string[];
}

/** Puts every change into the draft, and returns what the user should know about them. */
export async function plan(draft: Draft, wishes: Wishes): Promise<string[]> {
  const { name, locales, timeZone, studioLocale, without = [] } = wishes;
  const notes = [
    // First, so that the backup of a removed language has no UI strings of a removed part.
    ...removeParts(draft, without),
    ...(name ? setName(draft, name) : []),
    ...(locales ? setLocales(draft, locales) : []),
    ...(timeZone ? setTimeZone(draft, timeZone) : []),
    ...(studioLocale ? setStudioLocale(draft, studioLocale) : []),
  ];
  // These checks prove that the starter can be customised, which a site no longer needs.
  if (draft.changes.size > 0) notes.push(...removeParts(draft, ['starter']));
  await draft.format();
  return [
    ...notes,
    'No content is changed or deleted. To start afresh with that of a new lake, run `pnpm content reset --seed`.',
  ];
}
