import { blog } from './blog.ts';
import { Dates } from './dates.ts';
import { entryOf, idFor, isImported, isPublic, keyOf, termsOf, type Entry } from './entries.ts';
import { plainText } from './html.ts';
import { includedIn } from './includes.ts';
import { menuItemsOf, type MenuItem } from './menu-items.ts';
import type { Note } from './report.ts';
import { field, metaOf, type WxrElement } from './wxr.ts';

export interface Attachment {
  url: string;
  alt: string;
  caption: string;
  parent: string;
}

/** A copy, because a slice of the file would keep its whole chunk in memory. */
const copy = structuredClone;

/** What a first reading of the export keeps, so that the second can convert one item at a time. */
export class Survey {
  siteUrl = '';
  title = '';
  description = '';
  /** Such as `de-DE`. */
  language = '';
  /** By `post:ID` for posts and pages, `author:LOGIN` and `category:SLUG`. */
  readonly entries = new Map<string, Entry>();
  readonly attachments = new Map<string, Attachment>();
  /** HTML that posts include, by `block:ID` and `table:ID`. */
  readonly includes = new Map<string, string>();
  readonly menuItems: MenuItem[] = [];
  /** The key of each category, and of each tag that is kept, by WordPress's id. */
  readonly termKeys = new Map<string, string>();
  /** For each category's slug, its parent's. */
  readonly parents = new Map<string, string>();
  /** The slugs of public posts' tags. */
  readonly tags = new Set<string>();
  readonly dates = new Dates();
  /** The taxonomies whose terms become categories. */
  readonly taxonomies: string[];
  readonly #tagDescriptions = new Map<string, string>();
  readonly #note: Note;

  constructor(note: Note, keepsTags = false) {
    this.#note = note;
    this.taxonomies = keepsTags ? ['category', 'tag'] : ['category'];
  }

  add(element: WxrElement): void {
    const { name, text } = element;
    if (name === 'item') this.#addItem(element);
    else if (name === 'title' || name === 'description' || name === 'language') {
      this[name] ||= copy(plainText(text));
    } else if (/^(link|wp:base_blog_url)$/.test(name) && text.trim()) {
      this.siteUrl ||= copy(text.trim().replace(/\/?$/, '/'));
    } else if (blog) this.#addTerm(element);
  }

  #addTerm(element: WxrElement): void {
    const { name } = element;
    const get = (name: string) => copy(field(element, `wp:${name}`));
    if (/^wp:(wp_)?author$/.test(name)) {
      this.#term('author', get('author_login'), get('author_display_name'), '');
    } else if (name === 'wp:category') {
      const slug = get('category_nicename');
      this.#term('category', slug, get('cat_name'), get('category_description'));
      this.parents.set(slug, get('category_parent'));
      this.termKeys.set(get('term_id'), `category:${slug}`);
    } else if (name === 'wp:tag' && this.taxonomies.includes('tag')) {
      this.#tagDescriptions.set(get('tag_slug'), plainText(get('tag_description')));
      this.termKeys.set(get('term_id'), `category:${get('tag_slug')}`);
    }
  }

  /** Only a term's own element has `about`. Each part of a split export repeats it. */
  #term(type: 'author' | 'category', name: string, html: string, about?: string): Entry {
    const known = this.entries.get(`${type}:${name}`);
    if (known && about === undefined) return known;
    const title = plainText(html) || name;
    const entry = copy({
      id: idFor(type, name),
      type,
      title,
      slug: type === 'author' ? title : name,
      description: plainText(about ?? ''),
      isPublic: known?.isPublic ?? false,
      oldUrls: known?.oldUrls ?? (about === undefined ? [] : [`${type}/${name}`]),
    });
    this.entries.set(copy(`${type}:${name}`), entry);
    return entry;
  }

  /** Gives the post's author, and then its categories. */
  #addTermsOf(post: WxrElement): Entry[] {
    const login = field(post, 'dc:creator');
    const terms = termsOf(post);
    const kept = terms.filter(({ taxonomy }) => this.taxonomies.includes(taxonomy));
    if (login) kept.unshift({ taxonomy: 'author', name: login, title: login });
    const entries = kept.map(({ taxonomy, name, title }) => {
      const term = this.#term(taxonomy === 'author' ? 'author' : 'category', name, title);
      term.isPublic ||= isPublic(post);
      if (taxonomy === 'tag') term.description ||= this.#tagDescriptions.get(name);
      const url = `${taxonomy}/${name}`;
      if (!term.oldUrls.includes(url)) term.oldUrls.push(copy(url));
      return term;
    });
    for (const { taxonomy, name } of terms) {
      if (taxonomy === 'tag' && isPublic(post)) this.tags.add(copy(name));
    }
    return entries;
  }

  #addItem(item: WxrElement): void {
    const type = field(item, 'wp:post_type');
    const name = `${type} ${field(item, 'title')}`.trim();
    if (type === 'attachment') return this.#addAttachment(item);
    const menuItems = menuItemsOf(item);
    if (menuItems) return void this.menuItems.push(...copy(menuItems));
    const included = includedIn(item);
    if (included) {
      this.includes.set(...copy(included));
      return this.#note('Reusable blocks and tables, copied into the posts that use them', name);
    }
    if (!/^(post|page)$/.test(type)) {
      return this.#note('Not imported: other types of item', type, field(item, 'title'));
    }
    if (!isImported(item)) return this.#note('Not imported: trash', name);
    if (type === 'post' && !blog) {
      const problem =
        'Not imported: posts, with their authors and categories, as this site has no blog';
      return this.#note(problem, 'post', field(item, 'title'));
    }
    if (this.entries.has(keyOf(item))) return this.#note('Not imported: repeats of an id', name);

    const entry = copy(entryOf(item));
    this.entries.set(copy(keyOf(item)), entry);
    if (type !== 'post') return;
    const terms = this.#addTermsOf(item);
    if (isPublic(item)) this.dates.add(item);
    entry.segments = {
      // Its notes are made when the post is converted.
      publishedAt: this.dates.of(item, () => {}),
      author: terms.find((term) => term.type === 'author'),
      categories: terms.find((term) => term.type === 'category'),
    };
  }

  #addAttachment(item: WxrElement): void {
    const attachment = copy({
      url: field(item, 'wp:attachment_url') || field(item, 'guid'),
      alt: plainText(new Map(metaOf(item)).get('_wp_attachment_image_alt') ?? ''),
      caption: plainText(field(item, 'excerpt:encoded')),
      parent: `post:${field(item, 'wp:post_parent')}`,
    });
    this.attachments.set(copy(field(item, 'wp:post_id')), attachment);
    if (field(item, 'content:encoded')) {
      this.#note('Not imported: descriptions of media', attachment.url);
    }
  }
}
