// What components need. Everything here is small enough for a visitor to download.
export { formatDate } from './dates.ts';
export { imageSourceIn, type ImageData } from './images.ts';
export { hrefOf, type LinkData } from './links.ts';
export { playerOf, type Player, type VideoData } from './players.ts';
export type { TextNode } from './rich-text.ts';
