import { decodePath } from './encoding.ts';
import { completeAddress } from './typed-address.ts';

/** A path in its canonical encoding, with no empty segment. So it can never name a host. */
export function plainPath(path: string): string {
  const segments = path.split('/').filter(Boolean).map(decodePath);
  return `/${segments.map((segment) => encodeURIComponent(segment.toWellFormed())).join('/')}`;
}

/**
 * A URL as a person typed it, made into a path on this site or a URL on another.
 * Undefined if it is neither.
 */
export function parseAddress(typed: unknown, siteUrl: string): string | undefined {
  const text = typeof typed === 'string' ? typed.trim() : '';
  if (!text) return;
  const site = new URL(siteUrl);
  const hasBareHost = `${text}/`.toLowerCase().startsWith(`${site.host}/`);
  const whole = hasBareHost ? `${site.protocol}//${text}` : completeAddress(text);
  const url = URL.parse(whole, site.origin);
  if (!url || !/^https?:$/.test(url.protocol)) return;
  return url.host === site.host ? plainPath(url.pathname) + url.search + url.hash : url.href;
}
