import { isSame } from './session.ts';

export const sessionCookie = 'preview';
/** The session of the Studio's frames, which goes on whatever a tab does with its own. */
export const studioCookie = 'preview-studio';
/** Makes Vercel skip its cache. Whoever previews can read it, so it grants nothing by itself. */
export const bypassCookie = '__prerender_bypass';

// These outlive the session, so that the page can say that it has ended.
const cookieSeconds = 24 * 60 * 60;
const partitioned = 'SameSite=None; Secure; Partitioned';

const sessionPattern = new RegExp(`(^|;)\\s*(${sessionCookie}|${studioCookie})=`);

/** Whether a Cookie header may hold a session. A cache has to let such a request through. */
export function hasPreviewCookie(header: string | undefined): boolean {
  return header !== undefined && sessionPattern.test(header);
}

/**
 * Whether a request has certainly skipped Vercel's cache. Vercel may read an encoded, quoted or
 * repeated cookie otherwise than SvelteKit does, so every copy has to be the token, letter for letter.
 */
export function hasBypassCookie(header: string | null, token: string): boolean {
  const copies = header?.split(/; ?/).filter((pair) => pair.includes(bypassCookie)) ?? [];
  return copies.length > 0 && copies.every((pair) => isSame(pair, `${bypassCookie}=${token}`));
}

/** A frame inside another site gets only partitioned cookies. Safari refuses `Secure` on http. */
function attributes(siteUrl: string, isCrossSite: boolean): string {
  if (isCrossSite) return partitioned;
  return siteUrl.startsWith('https:') ? 'SameSite=Lax; Secure' : 'SameSite=Lax';
}

const line = (name: string, value: string, seconds: number, more: string): [string, string] => [
  'set-cookie',
  `${name}=${value}; Path=/; HttpOnly; Max-Age=${seconds}; ${more}`,
];

/**
 * Headers that set these cookies, or clear those with no value. A browser keeps a partitioned cookie
 * beside a plain one of the same name, and SvelteKit's `cookies` can write only one of the two.
 */
export function cookieHeaders(
  values: Record<string, string | undefined>,
  siteUrl: string,
  isCrossSite = false,
): [string, string][] {
  return Object.entries(values).flatMap(([name, value]) => {
    return [
      line(name, '', 0, attributes(siteUrl, !isCrossSite)),
      line(name, value ?? '', value ? cookieSeconds : 0, attributes(siteUrl, isCrossSite)),
    ];
  });
}
