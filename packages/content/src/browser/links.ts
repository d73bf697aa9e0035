import type { Routable } from '@repo/core';
import { pathOf, type Locale } from '@repo/site';

export interface LinkData {
  label?: string | null;
  href?: string | null;
  target?: Routable | null;
  /** An upload. The server adds the URL that downloads it, and its kind and size in words. */
  file?: { url: string | null; download?: string; facts?: string } | null;
}

/** Where a link leads. Undefined if its document is gone, or its scheme could run code. */
export function hrefOf(link: LinkData | null | undefined, locale: Locale): string | undefined {
  const href = String(link?.file?.download ?? link?.href ?? '').trim();
  return (
    pathOf(link?.target, locale) ?? (/^(https?:|mailto:|tel:|[/#])/i.test(href) ? href : undefined)
  );
}
