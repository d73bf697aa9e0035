// What components need. Everything here is small enough for a visitor to download.
export { formatDate } from './dates.ts';
export { imageSourceIn, type ImageData } from './images.ts';
export { load, loaded, type Lazy } from './lazy.ts';
export { hrefOf, type LinkData } from './links.ts';
export { closeMenus } from './menus.ts';
export type { VideoData } from '@repo/core';
export type { TextNode } from './rich-text.ts';

/** An attachment for a button that copies code. Only a page that has one loads what it does. */
export const copiesCode = (done: string) => (button: HTMLElement) =>
  void import('./copy.ts').then((module) => module.enableCopying(button, done));
