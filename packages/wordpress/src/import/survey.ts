import { createHash } from 'node:crypto';
import { plainText } from './html.ts';
import type { Report } from './report.ts';
import { field, metaOf, readWxr, type WxrElement } from './wxr.ts';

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
}

export interface Attachment {
  url: string;
  alt: string;
  caption: string;
  parent: string;
}

export interface Survey {
  siteUrl: string;
  /** By `post:ID` for posts and pages, `author:LOGIN` and `category:SLUG`. */
  entries: Map<string, Entry>;
  attachments: Map<string, Attachment>;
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

/** The author and categories that a post names. */
export function termsOf(item: WxrElement): ['author' | 'category', name: string, title: string][] {
  if (field(item, 'wp:post_type') !== 'post') return [];
  const login = field(item, 'dc:creator');
  const terms: ReturnType<typeof termsOf> = login ? [['author', login, login]] : [];
  for (const { attributes, text } of item.children) {
    const { domain, nicename } = attributes;
    if (domain === 'category' && nicename) terms.push(['category', nicename, text]);
  }
  return terms;
}

function entryOf(item: WxrElement): Entry {
  const type = field(item, 'wp:post_type') === 'page' ? 'page' : 'post';
  const [link, slug] = [field(item, 'link'), field(item, 'wp:post_name')];
  const at = slug ? link.lastIndexOf(`/${slug}`) + 1 : 0;
  const earlier = metaOf(item)
    .filter(([key, value]) => key === '_wp_old_slug' && value && at > 0)
    .map(([, value]) => link.slice(0, at) + value + link.slice(at + slug.length));
  return {
    // The guid tells two sites' posts apart, and stays when a site changes its address.
    id: idFor(type, `${keyOf(item)} ${field(item, 'guid')}`),
    type,
    title: plainText(field(item, 'title')),
    slug,
    isPublic: field(item, 'wp:status') === 'publish' && !field(item, 'wp:post_password'),
    oldUrls: [link, ...earlier],
  };
}

/** Reads the whole file once, so that a bad one is refused before anything is written. */
export async function surveyExport(file: string, report: Report): Promise<Survey> {
  const survey: Survey = { siteUrl: '', entries: new Map(), attachments: new Map() };
  const { entries, attachments } = survey;
  const parents = new Map<string, string>();

  // Copies, because a slice of the file would keep its whole chunk in memory.
  function keep<T>(map: Map<string, T>, key: string, value: T): void {
    map.set(structuredClone(key), structuredClone(value));
  }
  function addTerm(type: Entry['type'], name: string, html: string, about = ''): void {
    const [title, description] = [plainText(html) || name, plainText(about)];
    const slug = type === 'author' ? title : name;
    const entry = { id: idFor(type, name), type, title, slug, description, isPublic: false };
    keep(entries, `${type}:${name}`, { ...entry, oldUrls: [`${type}/${name}`] });
  }
  function addItem(item: WxrElement): void {
    const type = field(item, 'wp:post_type');
    if (type === 'attachment') {
      return keep(attachments, field(item, 'wp:post_id'), {
        url: field(item, 'wp:attachment_url') || field(item, 'guid'),
        alt: plainText(new Map(metaOf(item)).get('_wp_attachment_image_alt') ?? ''),
        caption: plainText(field(item, 'excerpt:encoded')),
        parent: `post:${field(item, 'wp:post_parent')}`,
      });
    }
    const name = `${type} ${type === 'nav_menu_item' ? '' : field(item, 'title')}`.trim();
    if (!isImported(item)) return report.note('Not imported: trash and other types of item', name);
    if (entries.has(keyOf(item))) return report.note('Not imported: repeats of an id', name);

    const entry = entryOf(item);
    keep(entries, keyOf(item), entry);
    for (const [type, name, title] of termsOf(item)) {
      if (!entries.has(`${type}:${name}`)) addTerm(type, name, title);
      const term = entries.get(`${type}:${name}`);
      if (term) term.isPublic ||= entry.isPublic;
    }
  }

  for await (const element of readWxr(file, report.note)) {
    const get = (name: string) => field(element, `wp:${name}`);
    if (element.name === 'item') addItem(element);
    else if (/^(link|wp:base_blog_url)$/.test(element.name)) survey.siteUrl ||= element.text.trim();
    else if (/^wp:(wp_)?author$/.test(element.name)) {
      addTerm('author', get('author_login'), get('author_display_name'));
    } else if (element.name === 'wp:category') {
      addTerm('category', get('category_nicename'), get('cat_name'), get('category_description'));
      keep(parents, get('category_nicename'), get('category_parent'));
    }
  }

  // A category also answers under its parents, as in /category/news/local.
  for (const name of parents.keys()) {
    const chain = [name];
    for (let up = parents.get(name); up && !chain.includes(up); up = parents.get(up)) {
      chain.unshift(up);
    }
    entries.get(`category:${name}`)?.oldUrls.push(`category/${chain.join('/')}`);
  }
  survey.siteUrl = survey.siteUrl.replace(/\/?$/, '/');
  return survey;
}
