// Finds stored redirects, whose `from` is as someone typed it: by a query, or in a list of them all.
import { decodePath } from './encoding.ts';
import { splitAddress } from './redirect-queries.ts';

/** A redirect as it is stored. The API takes any value in any field. */
export interface StoredRedirect {
  _id?: string;
  from?: unknown;
  to?: unknown;
  permanent?: unknown;
}

/** The parameters of `queryFor`'s query. With `pairs`, it finds the old URLs that have a query. */
export type RedirectLookup = {
  spellings: string[];
  words: string;
  encodedWords: string;
  pairs?: string[];
};

/** GROQ cannot trim, only split, so spellings are compared without any space. */
const squeeze = (text: string): string => text.replaceAll(' ', '');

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

const plainFrom = `lower(array::join(string::split(from, " "), ""))`;

/** Matches the redirects from one path, in any letter case, given `$spellings`. */
export const redirectsFrom = `_type == "redirect" && (from in $spellings || ${plainFrom} in $spellings)`;

const newestFirst = `order(_createdAt desc, _id asc)`;
const fields = `{ _id, from, to, permanent }`;

/** Sanity answers the first test from its indexes, which leaves few documents for the computed one. */
export const redirectsQuery = `*[(from in $spellings || from match $words || from match $encodedWords) && ${redirectsFrom}] | ${newestFirst} ${fields}`;

/** A request has all of a matching redirect's parameters, so the first is enough to find it by. */
const byFirstPair = `*[_type == "redirect" && string::split(string::split(${plainFrom}, "?")[1], "&")[0] in $pairs && string::split(${plainFrom}, "?")[0] in $spellings] | ${newestFirst} ${fields}`;

/** The query that answers a lookup. */
export const queryFor = ({ pairs }: RedirectLookup): string =>
  pairs ? byFirstPair : redirectsQuery;

/** What `indexRedirects` takes. The slice tells the cache to tag by fields, and not by each id. */
export const allRedirectsQuery = `*[_type == "redirect"] | ${newestFirst} [0...1000000] ${fields}`;

/** The parameters that find the redirects from these paths. Odd spellings are found by the first one's first segment. */
export function lookupOf(paths: string[], siteUrl: string): RedirectLookup {
  // To `match`, a star is a wildcard.
  const first = paths[0]?.split('/')[1]?.replace(/\*|%2A/gi, ' ') ?? '';
  const spellings = paths.flatMap((path) => spellingsOf(path, siteUrl));
  return { spellings, words: decodePath(first), encodedWords: first };
}

/** The ways in which an old URL can name a request's `name=value`. */
function spellingsOfPair(pair: string): string[] {
  const params = new URLSearchParams(pair);
  const [[name, value] = ['', '']] = params;
  const texts = [`${name}=${value}`, `${name}=*`, ...(value ? [] : [name])];
  const encoded = [pair, String(params), [name, value].map(encodeURIComponent).join('=')];
  return texts
    .flatMap((text) => [text, encodeURI(text), text.replaceAll(' ', '+')])
    .concat(encoded)
    .map((form) => squeeze(form).toLowerCase().replace(/\?.*/s, ''));
}

/** The parameters that find the redirects that could match a path's query. */
export function queryLookupOf(address: string, siteUrl: string): RedirectLookup {
  const [path, query] = splitAddress(address);
  const pairs = query.split('&').filter(Boolean).flatMap(spellingsOfPair);
  return { ...lookupOf([path], siteUrl), pairs: [...new Set(pairs)] };
}

/** What the queries compare of a `from`: its path, and its first parameter if it has a query. */
export function keysOf(from: string): [path: string, pair?: string] {
  const [path = '', query] = squeeze(from).toLowerCase().split('?');
  return [path, query?.split('&')[0]];
}

/** Indexes a list of all redirects, to find in memory what `queryFor`'s query would. */
export function indexRedirects<T extends StoredRedirect>(
  all: readonly T[],
): (lookup: RedirectLookup) => T[] {
  const keys = all.flatMap(({ from }, place) => {
    const [path, pair] = typeof from === 'string' ? keysOf(from) : [];
    return path === undefined ? [] : { path, pair, place };
  });
  const { plain = [], queried = [] } = Object.groupBy(keys, ({ pair }) =>
    pair === undefined ? 'plain' : 'queried',
  );
  const byPath = Map.groupBy(plain, ({ path }) => path);
  const byPair = Map.groupBy(queried, ({ pair }) => pair);
  return ({ spellings, pairs }) => {
    const found = pairs
      ? pairs
          .flatMap((pair) => byPair.get(pair) ?? [])
          .filter(({ path }) => spellings.includes(path))
      : spellings.flatMap((spelling) => byPath.get(spelling) ?? []);
    return [...new Set(found.map(({ place }) => place))]
      .sort((a, b) => a - b)
      .flatMap((place) => all[place] ?? []);
  };
}
