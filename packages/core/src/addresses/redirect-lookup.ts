// Finds stored redirects, whose `from` is as someone typed it: by a query, or in a list of them all.
import { decodePath } from './encoding.ts';

/** A redirect as it is stored. The API takes any value in any field. */
export interface StoredRedirect {
  _id?: string;
  from?: unknown;
  to?: unknown;
  permanent?: unknown;
}

/** The parameters of `redirectsQuery`. */
export type RedirectLookup = { spellings: string[]; words: string; encodedWords: string };

/** GROQ cannot trim, only split, so spellings are compared without any space. */
export const squeeze = (text: string): string => text.replaceAll(' ', '');

/** The ways in which people type a path, without their spaces, and each in lower case too. */
export function spellingsOf(path: string, siteUrl: string): string[] {
  const { host } = new URL(siteUrl);
  const plain = decodePath(path).toWellFormed();
  const texts = new Set([plain, plain.toLowerCase().normalize(), plain.normalize('NFD')]);
  const forms = [path, ...texts, ...[...texts].map(encodeURI)].map(squeeze);
  return [...new Set(forms.flatMap((form) => [form, form.toLowerCase()]))]
    .flatMap((form) => [form, `${form}/`])
    .flatMap((form) => [
      form.slice(1),
      ...['', host, `http://${host}`, `https://${host}`].map((prefix) => prefix + form),
    ]);
}

/** Matches the redirects from one path, in any letter case, given `$spellings`. */
export const redirectsFrom = `_type == "redirect" && (from in $spellings || lower(array::join(string::split(from, " "), "")) in $spellings)`;

const newestFirst = `order(_createdAt desc, _id asc)`;
const fields = `{ _id, from, to, permanent }`;

/** Sanity answers the first test from its indexes, which leaves few documents for the computed one. */
export const redirectsQuery = `*[(from in $spellings || from match $words || from match $encodedWords) && ${redirectsFrom}] | ${newestFirst} ${fields}`;

/** What `indexRedirects` takes. The slice tells the cache to tag by fields, and not by each id. */
export const allRedirectsQuery = `*[_type == "redirect"] | ${newestFirst} [0...1000000] ${fields}`;

/** The parameters that find the redirects from these paths. Odd spellings are found by the first one's first segment. */
export function lookupOf(paths: string[], siteUrl: string): RedirectLookup {
  // To `match`, a star is a wildcard.
  const first = paths[0]?.split('/')[1]?.replace(/\*|%2A/gi, ' ') ?? '';
  const spellings = paths.flatMap((path) => spellingsOf(path, siteUrl));
  return { spellings, words: decodePath(first), encodedWords: first };
}

/** Indexes a list of all redirects, to find in memory what `redirectsQuery` would. */
export function indexRedirects<T extends StoredRedirect>(
  all: readonly T[],
): (lookup: RedirectLookup) => T[] {
  const places = Map.groupBy(all.keys(), (place) => {
    const from = all[place]?.from;
    return typeof from === 'string' && squeeze(from).toLowerCase();
  });
  return ({ spellings }) =>
    [...new Set(spellings.flatMap((spelling) => places.get(spelling) ?? []))]
      .sort((a, b) => a - b)
      .flatMap((place) => all[place] ?? []);
}
