import { decodePath } from './encoding.ts';
import { parseAddress, plainPath } from './parse-address.ts';
import {
  keysOf,
  lookupOf,
  queryLookupOf,
  spellingsOf,
  type StoredRedirect,
  type RedirectLookup,
} from './redirect-lookup.ts';
import { carryOver, fillStars, hasParams, paramsIn, starsIn } from './redirect-queries.ts';

/** The longest chain of redirects that is followed. */
const maxRedirectHops = 20;
/** How many segments a folder that redirects may have. Each lengthens the query for a deep 404. */
export const maxFolderDepth = 8;

export interface RedirectSource {
  siteUrl: string;
  /** The result of `queryFor`'s query, or the first redirect that matches `redirectsFrom`. */
  find(params: RedirectLookup): Promise<StoredRedirect[] | StoredRedirect | null>;
  /** Whether a path has a page, which beats a redirect that has no query. */
  isLive(path: string): Promise<boolean>;
  /** Whether something that `isLive` knows nothing of, such as a file, may be at a path. */
  mayExist?(path: string): boolean;
  /** A path without its pattern's segments. An old slug's redirect is from there, and so holds under any. */
  shorten?(path: string): string | undefined;
  /** For a request that may have a page: the first redirect has to be one with a query. */
  onlyByQuery?: boolean;
}

export interface Destination {
  /** With the query and the fragment that following each redirect would give. */
  to: string;
  permanent: boolean;
  /** `.md` or `/page/2`, if what moved is the path before that ending. */
  ending?: string;
}

/** A `from` that would cover a path. For a folder, `rest` is what its `*` stands for. */
interface Start {
  from: string;
  rest?: string[];
  ending?: string;
}

/** One redirect, as it applies to a request. */
interface Step {
  start: Start;
  to: string;
  permanent: boolean;
  isSameCase: boolean;
  /** The parameters of its old URL, if that has a query. */
  matched?: URLSearchParams;
}

/** A URL without its query and fragment. */
export const withoutQuery = (address: string): string => address.replace(/[?#].*/s, '');

/** Whether a URL's path ends in `/*`. */
export const isFolder = (address: string): boolean => withoutQuery(address).endsWith('/*');

/** Each `from` that could match a path, the most specific first. */
function* startsOf(path: string, shorten: RedirectSource['shorten']): Generator<Start> {
  // Nothing that a visitor types may lead out of a folder's target.
  const segments = plainPath(path)
    .split('/')
    .filter((segment) => !/^\.{0,2}$/.test(segment));
  const [, base, ending] = /^(.+)(\.md|\/page\/\d+)$/.exec(path) ?? [];
  yield { from: path };
  const short = shorten?.(base ?? path);
  if (short && short !== (base ?? path)) yield { from: short, ending };
  let page = base ? { from: base, ending } : undefined;
  for (let depth = Math.min(segments.length, maxFolderDepth); depth >= 0; depth--) {
    const folder = ['', ...segments.slice(0, depth)].join('/');
    if (page && folder.length <= page.from.length) {
      yield page;
      page = undefined;
    }
    yield { from: `${folder}/*`, rest: segments.slice(depth) };
  }
}

/** The target is parsed first, and `rest` only lengthens its path, so its origin cannot change. */
function targetOf({ to }: StoredRedirect, { rest }: Start, siteUrl: string): string | undefined {
  const target = parseAddress(to, siteUrl);
  if (!target || !rest || !isFolder(target)) return target;
  const folder = withoutQuery(target);
  return ([folder.slice(0, -2), ...rest].join('/') || '/') + target.slice(folder.length);
}

/** The redirect that applies to a path: the closest, then one in the same case, then the newest. */
async function stepByPath(path: string, source: RedirectSource): Promise<Step | undefined> {
  const { siteUrl, find, shorten } = source;
  const starts = [...startsOf(path, shorten)];
  const paths = starts.map(({ from }) => from);
  const found = [(await find(lookupOf(paths, siteUrl))) ?? []].flat();

  for (const start of found.length > 0 ? starts : []) {
    const spellings = spellingsOf(start.from, siteUrl);
    const steps = found.flatMap((redirect) => {
      const from = typeof redirect.from === 'string' ? redirect.from : path;
      const to = targetOf(redirect, start, siteUrl);
      const [spelling, pair] = keysOf(from);
      if (!to || pair !== undefined || !spellings.includes(spelling)) return [];
      const isSameCase = parseAddress(from, siteUrl) === start.from;
      // `/About` to `/about`, or `/docs/*` to `/docs/start`, leaves its own target alone.
      const isLoop = isSameCase && (start.from === path || isFolder(String(redirect.to).trim()));
      if (withoutQuery(to) === path && !isLoop) return [];
      return { start, to, isSameCase, permanent: redirect.permanent !== false };
    });
    if (steps.length > 0) return steps.find(({ isSameCase }) => isSameCase) ?? steps[0];
  }
}

/** The redirect that applies to a query: that with the most values, the most stars, the same case, the newest. */
async function stepByQuery(address: string, source: RedirectSource): Promise<Step | undefined> {
  const { siteUrl, find } = source;
  const [path, given] = [withoutQuery(address), paramsIn(address)];
  if (given.size === 0) return;
  const lookup = queryLookupOf(address, siteUrl);
  const steps = [(await find(lookup)) ?? []].flat().flatMap(({ from, to, permanent }) => {
    const [old = '', target] = [from, to].map((typed) => parseAddress(typed, siteUrl));
    const matched = paramsIn(old);
    const isHere = lookup.spellings.includes(keysOf(String(from))[0]);
    if (!target || !isHere || matched.size === 0 || !hasParams(given, matched)) return [];
    const stars = starsIn(matched);
    return {
      start: { from: `${path}?${matched}` },
      to: fillStars(target, given, stars),
      permanent: permanent !== false,
      isSameCase: [...matched].every(([name, value]) => value === '*' || given.has(name, value)),
      matched,
      values: matched.size - stars.length,
    };
  });
  return steps.sort(
    (a, b) =>
      b.values - a.values || b.matched.size - a.matched.size || +b.isSameCase - +a.isSameCase,
  )[0];
}

/** Follows redirects from a path and its query to the end of their chain. Undefined if there is none. */
export async function followRedirects(
  address: string,
  source: RedirectSource,
): Promise<Destination | 'loop' | undefined> {
  const { isLive, mayExist, onlyByQuery } = source;
  const first = withoutQuery(address);
  let step = await stepByQuery(address, source);
  const isMissing = !step;
  if (isMissing) {
    if (onlyByQuery) return;
    step = await stepByPath(first, source);
    const lower = plainPath(first.replace(/[^/]+/g, lowerSegment));
    const isMeant = step?.isSameCase && step.start.from === first;
    if (lower !== first && !isMeant && (await isLive(lower))) {
      return { to: carryOver(lower, address), permanent: true };
    }
  }

  const used = new Set<string>();
  let [at, path, isCollapsing] = [address, first, true];
  let result: Destination | undefined;
  while (step) {
    const { start, to, permanent, matched }: Step = step;
    const yields = !matched && (result || start.ending);
    if (yields && (await isLive(start.ending ? start.from : path))) break;
    // A folder that comes round again is a loop, even if the path has grown.
    if (used.has(start.from) || used.size === maxRedirectHops) return 'loop';
    used.add(start.from);

    // Where a file may be, the visitor goes and sees. The rest is followed only to find a loop.
    if (result && start.rest && mayExist?.(path)) isCollapsing = false;
    at = carryOver(to, at, matched);
    if (isCollapsing) {
      const ending = result?.ending ?? start.ending;
      result = {
        to: at,
        permanent: permanent && result?.permanent !== false,
        ...(ending && { ending }),
      };
    }
    if (!at.startsWith('/')) break;
    path = withoutQuery(at);
    step = await stepByQuery(at, source);
    if (!step && isMissing && path === first) return 'loop';
    step ??= await stepByPath(path, source);
  }
  return result;
}

function lowerSegment(segment: string): string {
  return encodeURIComponent(decodePath(segment).toWellFormed().toLowerCase().normalize());
}
