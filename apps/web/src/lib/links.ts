export { hrefOf, type LinkData } from '@repo/content/browser';
