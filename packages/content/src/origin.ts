import { siteUrl } from '@repo/core';

/** The site's canonical origin. */
export const origin = siteUrl(process.env);

export const absolute = (path: string): string => origin + path;
