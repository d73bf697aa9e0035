import { decodePath } from './encoding.ts';

/** The longest chain of redirects that is followed. */
const maxRedirectHops = 20;

/**
 * An address as a person typed it, made into a path on this site or a URL on another.
 * Undefined if it is neither.
 */
export function parseAddress(typed: unknown, siteUrl: string): string | undefined {
  const text = typeof typed === 'string' ? typed.trim() : '';
  if (!text) return;
  const site = new URL(siteUrl);
  const hasBareHost = `${text}/`.startsWith(`${site.host}/`);
  const url = URL.parse(hasBareHost ? `${site.protocol}//${text}` : text, site.origin);
  if (!url || !/^https?:$/.test(url.protocol)) return;
  if (url.host !== site.host) return url.href;

  const segments = url.pathname.split('/').filter(Boolean);
  const path = segments.map((segment) => encodeURIComponent(decodePath(segment))).join('/');
  return `/${path}${url.search}${url.hash}`;
}

/** The ways in which people type a path, without their spaces: GROQ cannot trim, only split. */
export function spellingsOf(path: string, siteUrl: string): string[] {
  const { host } = new URL(siteUrl);
  const plain = decodePath(path);
  const lowerHex = path.replace(/%[0-9A-F]{2}/g, (escape) => escape.toLowerCase());
  const spellings = [path, lowerHex, plain, encodeURI(plain)]
    .flatMap((form) => [form, `${form}/`])
    .flatMap((form) => [
      form.slice(1),
      ...['', host, `http://${host}`, `https://${host}`].map((prefix) => prefix + form),
    ]);
  return [...new Set(spellings.map((spelling) => spelling.replaceAll(' ', '')))];
}

/** Matches the redirects from one path, given `$spellings`. */
export const redirectsFrom = `_type == "redirect" && array::join(string::split(from, " "), "") in $spellings`;

/** Why `redirectsFrom` would never match an old address, in words for an editor. */
export function fromProblem(from: string, siteUrl: string): string | undefined {
  const path = parseAddress(from, siteUrl) ?? '';
  if (!/^\/[^?#]+$/.test(path))
    return 'Use a path on this site, with no ? or #, such as /old-page.';
  const isFound = spellingsOf(path, siteUrl).includes(from.replaceAll(' ', ''));
  if (!isFound) return `Write this as ${path}.`;
}

export interface RedirectSource {
  siteUrl: string;
  /** The first redirect that matches `redirectsFrom`. */
  find(params: { spellings: string[] }): Promise<{ to?: unknown; permanent?: unknown } | null>;
  /** Whether a path has a page, which beats a redirect. */
  isLive(path: string): Promise<boolean>;
}

/** Follows redirects from a path to the end of their chain. Undefined if there is none. */
export async function followRedirects(
  start: string,
  { siteUrl, find, isLive }: RedirectSource,
): Promise<{ to: string; permanent: boolean } | 'loop' | undefined> {
  const seen = new Set([start]);
  let path = start;
  let result: { to: string; permanent: boolean } | undefined;

  while (seen.size <= maxRedirectHops + 1) {
    const redirect = await find({ spellings: spellingsOf(path, siteUrl) });
    const to = parseAddress(redirect?.to, siteUrl);
    if (!to || (result && (await isLive(path)))) return result;

    result = { to, permanent: (result?.permanent ?? true) && redirect?.permanent !== false };
    if (!to.startsWith('/')) return result;
    path = to.replace(/[?#].*/, '');
    if (seen.has(path)) break;
    seen.add(path);
  }
  return 'loop';
}
