export { ogLocale } from './head.ts';
export { addMetaTags, metaLoad, metaLoadWithData } from './loads.ts';
export type { Media, Meta } from './meta.ts';
export { plainText, withoutControls } from './plain-text.ts';
export * from './structured-data.ts';
export { rss } from './rss.ts';
