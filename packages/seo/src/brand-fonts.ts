/** The files of brand.css's font for headings, for `drawPng`. The Vite plugin fills this list in. */
export const brandFonts: string[] = [];
