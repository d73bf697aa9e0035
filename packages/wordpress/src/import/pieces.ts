export type Video = { video: string; title: string };

export interface Run {
  text: string;
  marks: string[];
  href?: string;
}

export interface Shape {
  style: 'normal' | 'h2' | 'h3' | 'h4' | 'blockquote';
  listItem?: 'bullet' | 'number';
  level?: number;
}

export type Picture = { src: string; alt: string; caption: string };
export type Paragraph = { shape: Shape; runs: Run[] };

/** HTML with its nesting taken out, and its links and images not yet resolved. */
export type Piece =
  Paragraph | Picture | Video | { code: string; language?: string } | { rows: string[][] };
