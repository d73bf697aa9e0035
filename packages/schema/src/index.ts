// Routes, locales and types. Nothing here may import `sanity` or React: public pages load it.
export * from '@repo/core';
export * from './embeds.ts';
export * from './locales.ts';
export * from './routes.ts';
export * from './site-name.ts';
export type * from './sanity.generated.ts';
