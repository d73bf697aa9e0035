// Routes, locales and types. Nothing here may import `sanity` or React: public pages load it.
export * from './locales.ts';
export * from './redirects.ts';
export * from './routes.ts';
export * from './slugify.ts';
export type * from './sanity.generated.ts';
