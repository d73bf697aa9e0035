import { decodePath } from './encoding.ts';
import { parseAddress, plainPath } from './parse-address.ts';
import {
  lookupOf,
  spellingsOf,
  squeeze,
  type StoredRedirect,
  type RedirectLookup,
} from './redirect-lookup.ts';

/** The longest chain of redirects that is followed. */
const maxRedirectHops = 20;
/** How many segments a folder that redirects may have. Each lengthens the query for a deep 404. */
export const maxFolderDepth = 8;

export interface RedirectSource {
  siteUrl: string;
  /** The result of `redirectsQuery`, or the first redirect that matches `redirectsFrom`. */
  find(params: RedirectLookup): Promise<StoredRedirect[] | StoredRedirect | null>;
  /** Whether a path has a page, which beats a redirect. */
  isLive(path: string): Promise<boolean>;
  /** Whether something that `isLive` knows nothing of, such as a file, may be at a path. */
  mayExist?(path: string): boolean;
  /** A path without its pattern's segments. An old slug's redirect is from there, and so holds under any. */
  shorten?(path: string): string | undefined;
}

export interface Destination {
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
async function stepFrom(path: string, { siteUrl, find, shorten }: RedirectSource) {
  const starts = [...startsOf(path, shorten)];
  const paths = starts.map(({ from }) => from);
  const found = [(await find(lookupOf(paths, siteUrl))) ?? []].flat();

  for (const start of found.length > 0 ? starts : []) {
    const spellings = spellingsOf(start.from, siteUrl);
    const steps = found.flatMap((redirect) => {
      const from = typeof redirect.from === 'string' ? redirect.from : path;
      const to = targetOf(redirect, start, siteUrl);
      if (!to || !spellings.includes(squeeze(from).toLowerCase())) return [];
      const isSameCase = parseAddress(from, siteUrl) === start.from;
      // `/About` to `/about`, or `/docs/*` to `/docs/start`, leaves its own target alone.
      const isLoop = isSameCase && (start.from === path || isFolder(String(redirect.to).trim()));
      if (withoutQuery(to) === path && !isLoop) return [];
      return { start, to, isSameCase, permanent: redirect.permanent !== false };
    });
    if (steps.length > 0) return steps.find(({ isSameCase }) => isSameCase) ?? steps[0];
  }
}

/** Follows redirects from a path to the end of their chain. Undefined if there is none. */
export async function followRedirects(
  first: string,
  source: RedirectSource,
): Promise<Destination | 'loop' | undefined> {
  const { isLive, mayExist } = source;
  let step = await stepFrom(first, source);
  const lower = plainPath(first.replace(/[^/]+/g, lowerSegment));
  const isMeant = step?.isSameCase && step.start.from === first;
  if (lower !== first && !isMeant && (await isLive(lower))) return { to: lower, permanent: true };

  const used = new Set<string>();
  let [path, isCollapsing] = [first, true];
  let result: Destination | undefined;
  while (step) {
    const { start, to, permanent } = step;
    if ((result || start.ending) && (await isLive(start.ending ? start.from : path))) break;
    // A folder that comes round again is a loop, even if the path has grown.
    if (used.has(start.from) || used.size === maxRedirectHops) return 'loop';
    used.add(start.from);

    // Where a file may be, the visitor goes and sees. The rest is followed only to find a loop.
    if (result && start.rest && mayExist?.(path)) isCollapsing = false;
    if (isCollapsing) {
      const ending = result?.ending ?? start.ending;
      result = {
        to,
        permanent: permanent && result?.permanent !== false,
        ...(ending && { ending }),
      };
    }
    if (!to.startsWith('/')) break;
    path = withoutQuery(to);
    if (path === first) return 'loop';
    step = await stepFrom(path, source);
  }
  return result;
}

function lowerSegment(segment: string): string {
  return encodeURIComponent(decodePath(segment).toWellFormed().toLowerCase().normalize());
}
