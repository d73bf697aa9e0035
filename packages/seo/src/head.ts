import { plainText } from '@repo/core';
import type { Icon, Media, ResolvedMeta } from './meta.ts';

type Attributes = Record<string, string | number | undefined>;

export interface Head {
  title?: string;
  metas: Record<string, string | undefined>[];
  links: Record<string, string | undefined>[];
  /** A whole script element, safe to insert as HTML. */
  jsonLd: string;
}

const cardTypes = {
  basic: { twitter: 'summary', og: 'website' },
  article: { twitter: 'summary_large_image', og: 'article' },
  largeImage: { twitter: 'summary_large_image', og: 'website' },
  player: { twitter: 'player', og: 'video.other' },
};

const list = <Item>(value: Item | Item[] | undefined): Item[] => [value ?? []].flat() as Item[];
const withUrl = <Item extends object>(item: string | Item) =>
  (typeof item === 'string' ? { url: item } : item) as Partial<Item>;
const clean = (_: string, value: unknown) => (typeof value === 'string' ? plainText(value) : value);

function isoDate(date: string | Date | undefined): string | undefined {
  return date ? (new Date(date).toJSON() ?? undefined) : undefined;
}

/** The tags for a page's metadata. Paths become URLs on `origin`. */
export function headOf(resolved: ResolvedMeta, origin: string): Head {
  const meta: ResolvedMeta = JSON.parse(JSON.stringify(resolved, clean));
  const { icon, maskIcon, theme, type = 'basic', title = meta.sitename } = meta;
  const absolute = (url?: string) => (url?.startsWith('/') ? origin + url : url);
  const media = (items?: (string | Media)[]) => list(items).map(withUrl);

  const card = typeof type === 'string' ? cardTypes[type] : type;
  const [image] = media(meta.images);
  const [video] = media(meta.videos);
  const icons = typeof icon === 'string' ? { small: icon, large: icon } : icon;
  const mask = withUrl(maskIcon ?? '');
  const iconLink = (rel: string, given: string | Icon = '') => {
    const { url, size, type } = withUrl(given);
    return { rel, href: url, type, sizes: size ? `${size}x${size}` : undefined };
  };

  const tags = (key: string, start: string, values: Attributes): Head['metas'] =>
    Object.keys(values)
      .filter((name) => values[name] !== undefined)
      .map((name) => ({ [key]: start + name, content: values[name]?.toString() }));
  const mediaTags = (kind: string, items?: (string | Media)[]) =>
    media(items).flatMap(({ url, secureUrl, type, width, height, alt }) => [
      { property: `og:${kind}`, content: absolute(url) },
      ...tags('property', `og:${kind}:`, { secure_url: secureUrl, type, width, height, alt }),
    ]);

  const metas = [
    ...tags('name', '', {
      description: meta.description,
      robots: meta.robots,
      author: list(meta.author).join(', '),
      'color-scheme': meta.colorScheme,
    }),
    ...(typeof theme === 'object'
      ? Object.entries(theme).map(([scheme, content]) => ({
          name: 'theme-color',
          media: `(prefers-color-scheme: ${scheme})`,
          content,
        }))
      : [{ name: 'theme-color', content: theme }]),
    ...tags('property', 'og:', {
      type: card.og,
      title,
      description: meta.description,
      url: absolute(meta.canonical),
      site_name: meta.sitename,
      locale: meta.locale && ogLocale(meta.locale),
    }),
    ...mediaTags('image', meta.images),
    ...mediaTags('video', meta.videos),
    ...tags('property', 'article:', {
      published_time: isoDate(meta.date),
      modified_time: isoDate(meta.modified),
    }),
    ...tags('name', 'twitter:', {
      card: card.twitter === 'largeImage' ? cardTypes.largeImage.twitter : card.twitter,
      site: meta.twitterSite,
      creator: meta.twitterCreator,
      title,
      description: meta.description,
      image: absolute(image?.url),
      'image:alt': image?.alt,
      player: absolute(video?.secureUrl ?? video?.url),
      'player:width': video?.width,
      'player:height': video?.height,
    }),
  ].filter(({ content }) => content);

  const links = [
    { rel: 'canonical', href: absolute(meta.canonical) },
    iconLink('icon', icons?.small),
    iconLink('icon', icons?.large === icons?.small ? '' : icons?.large),
    { rel: 'icon', href: icons?.svg, type: 'image/svg+xml' },
    iconLink('apple-touch-icon', icons?.large),
    { rel: 'mask-icon', href: mask.url, color: mask.color },
    ...[...list(meta.alternates), ...list(meta.feeds)].map((link) => ({
      rel: 'alternate',
      ...link,
      href: absolute(link.href),
    })),
  ].filter(({ href }) => href);

  // With no `<` left in it, no text can end the script or open a comment.
  const json = meta.jsonLd && JSON.stringify(meta.jsonLd).replaceAll('<', '\\u003c');
  const jsonLd = json ? `<script type="application/ld+json">${json}</script>` : '';
  return { title: meta.fullTitle, metas, links, jsonLd };
}

/** Open Graph wants a region too: `de` becomes `de_DE`. */
export function ogLocale(tag: string): string {
  // Given in this form by the server, it spares browsers the start-up of `Intl`.
  if (/^[a-z]+_[A-Z]+$/.test(tag)) return tag;
  const { language, region } = new Intl.Locale(tag.replace('_', '-')).maximize();
  return region ? `${language}_${region}` : language;
}

/** What search engines would cut off. */
export function lengthWarnings({ fullTitle = '', description = '' }: ResolvedMeta): string[] {
  return [
    plainText(fullTitle).length > 70 && 'The title is over 70 characters long.',
    plainText(description).length > 200 && 'The description is over 200 characters long.',
  ].filter((warning) => warning !== false);
}
