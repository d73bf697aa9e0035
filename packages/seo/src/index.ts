export { ogLocale } from './head.ts';
/** @public */
export { addMetaTags, metaLoad, metaLoadWithData } from './loads.ts';
export type { Media, Meta } from './meta.ts';
export { plainText } from '@repo/core';
export * from './structured-data.ts';
export { rss } from './rss.ts';
