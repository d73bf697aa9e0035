import { createHash } from 'node:crypto';
import { plainText } from './html.ts';
import { field, metaOf, type WxrElement } from './wxr.ts';

/** What is kept in memory of each future document: enough to place it and to link to it. */
export interface Entry {
  id: string;
  type: 'post' | 'page' | 'author' | 'category';
  title: string;
  /** WordPress's slug, until `assignSlugs` has made it ours. */
  slug: string;
  isPublic: boolean;
  /** The permalink first, then earlier ones. */
  oldUrls: string[];
  description?: string;
  /** A post's or a page's, unless that is the default. */
  language?: string;
  /** The key of a page's parent. */
  parent?: string;
  /** The fields of a post that a `pattern` can name. */
  segments?: { publishedAt?: string; author?: Entry; categories?: Entry };
}

/** An id that every run agrees on. It has no dot, which would hide the document from visitors. */
export function idFor(type: string, identity: string): string {
  return `wp-${type}-${createHash('sha256').update(identity).digest('hex').slice(0, 20)}`;
}

export function keyOf(item: WxrElement): string {
  return `post:${field(item, 'wp:post_id') || field(item, 'link') || field(item, 'title')}`;
}

/** Whether an item is a post or a page that its author has not thrown away. */
export function isImported(item: WxrElement): boolean {
  const isKept = !/^(trash|auto-draft)$/.test(field(item, 'wp:status'));
  return isKept && /^(post|page)$/.test(field(item, 'wp:post_type'));
}

export function isPublic(item: WxrElement): boolean {
  return field(item, 'wp:status') === 'publish' && !field(item, 'wp:post_password');
}

/** An item's categories, tags and other terms. */
export function termsOf(item: WxrElement): { taxonomy: string; name: string; title: string }[] {
  return item.children.flatMap(({ name, attributes: { domain, nicename }, text }) => {
    if (name !== 'category' || !domain || !nicename) return [];
    return { taxonomy: domain === 'post_tag' ? 'tag' : domain, name: nicename, title: text };
  });
}

export function entryOf(item: WxrElement): Entry {
  const type = field(item, 'wp:post_type') === 'page' ? 'page' : 'post';
  const [link, slug] = [field(item, 'link'), field(item, 'wp:post_name')];
  const at = slug ? link.lastIndexOf(`/${slug}`) + 1 : 0;
  const earlier = metaOf(item)
    .filter(([key, value]) => key === '_wp_old_slug' && value && at > 0)
    .map(([, value]) => link.slice(0, at) + value + link.slice(at + slug.length));
  return {
    // The guid tells two sites' posts apart, and stays when a site changes its URL.
    id: idFor(type, `${keyOf(item)} ${field(item, 'guid')}`),
    type,
    title: plainText(field(item, 'title')),
    slug,
    isPublic: isPublic(item),
    oldUrls: [link, ...earlier],
    ...(type === 'page' && { parent: `post:${field(item, 'wp:post_parent')}` }),
  };
}
