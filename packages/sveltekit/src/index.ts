// For the server. Components import `@repo/sveltekit/browser`, and Vite `@repo/sveltekit/vite`.
export { log } from '@repo/core/node';
export { isVercel } from '@repo/isr';
export { box, brandFonts, drawable, drawPng } from '@repo/seo/draw';
export type { Policy } from '@repo/seo/headers';
export { colorSchemeIn, colorsIn } from './server/colors.ts';
export { handleError, handleSite, type SiteLocals } from './server/hooks.ts';
/** @public */
export type { SiteOptions } from './server/hooks.ts';
export { preview } from './server/preview.ts';
export type { CsrfOptions } from './server/request-checks.ts';
export { health, revalidate, webhook } from './server/routes.ts';
