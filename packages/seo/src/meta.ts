import type { Thing, WithContext } from 'schema-dts';

export interface Media {
  url: string;
  secureUrl?: string;
  type?: string;
  width?: number;
  height?: number;
  alt?: string;
}

export interface Icon {
  url: string;
  /** Its width and height, in pixels. */
  size?: number;
  type?: string;
}

export interface TitleTemplate {
  /** The template applies to the routes below this one. Default: that of the layout that sets it. */
  route?: string;
  /** Text in which `{page}` stands for the title. */
  template: string;
}

interface Properties {
  /** A path or a URL. Without it, the page's own path. */
  canonical: string;
  icon: string | { svg?: string; small?: string | Icon; large?: string | Icon };
  maskIcon: string | { url: string; color?: string };
  theme: string | { light: string; dark: string };
  colorScheme: string;
  sitename: string;
  title: string;
  /** As a string, it applies to the routes below the layout that sets it. */
  titleTemplate: string | TitleTemplate;
  description: string;
  author: string | string[];
  twitterSite: string;
  twitterCreator: string;
  date: string | Date;
  modified: string | Date;
  type: 'basic' | 'article' | 'largeImage' | 'player' | { twitter: string; og: string };
  image: string | Media;
  images: (string | Media)[];
  video: string | Media;
  videos: (string | Media)[];
  robots: string;
  /** A language tag, such as `de` or `en-GB`. */
  locale: string;
  /** Translations, feeds and other formats of the page. */
  alternates: { href: string; hreflang?: string; type?: string; title?: string }[];
  /** More `alternates`, which a page's own do not replace. */
  feeds: { href: string; type: string; title?: string }[];
  jsonLd: WithContext<Thing> | WithContext<Thing>[];
}

/** What one level of the cascade says. Undefined and null inherit. */
export type Meta = { [Name in keyof Properties]?: Properties[Name] | null };

/** What is left for a page: one list of images and of videos, and the template applied. */
export type ResolvedMeta = Partial<Omit<Properties, 'image' | 'video' | 'titleTemplate'>> & {
  fullTitle?: string;
};
