export * from './encoding.ts';
export * from './paths.ts';
export * from './redirects.ts';
export * from './slugify.ts';
export * from './typed-address.ts';
