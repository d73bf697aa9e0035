import { completeAddress } from '@repo/core';

/** The origins that the block "Embed" may show. The Studio, its view and the CSP all read this. */
export const embedOrigins = [
  'https://www.openstreetmap.org',
  'https://www.google.com',
  'https://cal.com',
  'https://calendly.com',
];

/** The URL in what an editor pasted, which may be a whole iframe tag. Nothing else of it is used. */
export function embedUrl(pasted: unknown): URL | null {
  const src = /<iframe[^<>]*?\ssrc=(["'])(.*?)\1/i.exec(String(pasted))?.[2];
  return URL.parse(completeAddress(src?.replaceAll('&amp;', '&') ?? pasted));
}

export function canEmbed(url: URL | null): boolean {
  return url?.protocol === 'https:' && embedOrigins.includes(url.origin);
}
