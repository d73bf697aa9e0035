// The words, images and links that page builders keep in the options of their shortcodes.
import { unescape } from 'node:querystring';
import type { Note } from './report.ts';
import { figuresOf, type Gallery } from './shortcodes.ts';

export interface Tag {
  name: string;
  options: Map<string, string>;
  /** What it encloses, if that is one word, such as a URL. */
  word: string;
}

const headings = /^(title|heading|h2|header)$/;
const texts = /^(text|label|content|caption|description|sub_?(title|head(ing)?)|h4)$/;
/** Of a person, a counter or a price, these are text. Elsewhere they are settings. */
const facts =
  /^(name|author|position|job_title|company(_name)?|number|percent|currency|sum|price|per)$/;
const hasFacts = /person|team|testimonial|counter|pric/;
/** With Divi's stand-in for a value that WordPress fills in. */
const switches =
  /^(|@ET-DC@.*|on|off|yes|no|true|false|none|default|left|right|center|top|bottom)$/;
/** The title of a row or a column is for the editor, but that of a tab or a toggle is shown. */
const structure = /^(?!.*(tta|tab|toggle))(.*_)?(row|col|column|section|container)(_inner)?$/;
const buttons = /^(button(_one|_two)?_text|btn_title)$/;
const settings = /css|class|style|font|admin_|_info$|^(alt|title_text|link|url)$/;

/** Divi and WPBakery each have a way to write the quotes and brackets that an option cannot hold. */
const escapes = { '%22': '"', '%91': '&#91;', '%93': ']', '`{`': '&#91;', '`}`': ']', '``': '"' };

export function optionsIn(text: string): Tag['options'] {
  const found = text.matchAll(/\s([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g);
  const plain = (value: string) =>
    Object.entries(escapes).reduce((result, pair) => result.replaceAll(...pair), value);
  return new Map(found.map(([, key = '', ...values]) => [key, plain(values.join('')).trim()]));
}

const isPlayer = (name: string): boolean => /video|youtube|vimeo|audio/.test(name);

const firstOf = ({ options }: Tag, ...keys: string[]): string =>
  keys.map((key) => options.get(key)).find(Boolean) ?? '';

/** An option is HTML already, so its entities must not be escaped twice. */
const quoted = (value: string): string => `"${value.replaceAll('"', '&quot;')}"`;

/** The start of a link to where a tag leads, if it leads anywhere. */
export function anchorOf(tag: Tag, ownKey = ''): string {
  const link = firstOf(tag, ownKey, 'button_url', 'button_link', 'btn_link', 'link', 'url', 'href');
  // WPBakery writes `url:…|title:…`, and Enfold `manually,…` or `page,12`.
  const href =
    link.includes('|') || link.startsWith('url:')
      ? unescape(/(?:^|\|)url:([^|]*)/.exec(link)?.[1] ?? '')
      : link.replace(/^manually,/, '').replace(/^(?:page|post),(\d+)$/, '/?p=$1');
  return /^([/#]|[a-z]+:)/i.test(href) ? `<a href=${quoted(href)}>` : '';
}

/** A tag's video or images, as HTML, and then its word unless that was their URL. */
export function mediaOf(tag: Tag, gallery: Gallery, note: Note): [media: string, word: string] {
  const { name, word } = tag;
  if (isPlayer(name)) {
    const player = /youtube/.test(name) ? 'https://youtu.be/' : 'https://vimeo.com/';
    const id = /youtube|vimeo/.test(name) ? firstOf(tag, 'id') : '';
    const src = firstOf(tag, 'src', 'link', 'url', 'audio') || id.replace(/^(?=[\w-]+$)/, player);
    return [src && `<embed src=${quoted(src)}>`, word];
  }
  const isPicture = /image|img|gallery|banner/.test(name);
  const source =
    firstOf(
      tag,
      'src',
      'image',
      'image_url',
      'portrait_url',
      'images',
      'gallery_ids',
      'image_ids',
    ) ||
    (isPicture && (/^https?:/.test(word) ? word : firstOf(tag, 'ids', 'id', 'bg'))) ||
    '';
  if (/^\d[\d, ]*$/.test(source)) {
    return [figuresOf(source.match(/\d+/g) ?? [], `${name} ${source}`, gallery, note), word];
  }
  if (!/^(https?:)?\//.test(source)) return ['', word];
  const image = `<img src=${quoted(source)} alt=${quoted(firstOf(tag, 'alt'))}>`;
  const anchor = isPicture && anchorOf(tag);
  return [anchor ? `${anchor}${image}</a>` : image, source === word ? '' : word];
}

/** A tag's headings, texts and buttons, as HTML. Other options that read like prose go to `note`. */
export function wordsOf(tag: Tag, note: Note): string {
  const { name, options } = tag;
  if (structure.test(name)) return '';
  function linked(html: string, ownKey?: string): string {
    const anchor = !isPlayer(name) && anchorOf(tag, ownKey);
    return anchor ? `${anchor}${html}</a>` : html;
  }
  const isButton = /btn|button/.test(name);
  const hasButton = options.keys().some((key) => buttons.test(key));

  const parts = [...options].map(([key, value]) => {
    if (switches.test(value)) return '';
    const isHeading = headings.test(key) || (key === 'text' && /heading|title/.test(name));
    const isText = texts.test(key) || (facts.test(key) && hasFacts.test(name));
    if (buttons.test(key)) return `<p>${linked(value, key.replace(/_text$/, '_url'))}</p>`;
    if (isButton && (isHeading || isText)) return `<p>${linked(value)}</p>`;
    if (isHeading) return `<h2>${hasButton ? value : linked(value)}</h2>`;
    if (isText) return `<p>${value}</p>`;
    if (!settings.test(key) && /\p{L}{2} \p{L}+ \p{L}{2}/u.test(value)) {
      note("Not imported: words in a page builder's options", `${name} ${key}: ${value}`);
    }
    return '';
  });
  return parts.join('');
}
