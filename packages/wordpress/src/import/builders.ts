import { unescape } from 'node:querystring';
import { anchorOf, mediaOf, optionsIn, wordsOf, type Tag } from './builder-options.ts';
import type { Note } from './report.ts';
import type { Gallery } from './shortcodes.ts';

/** WPBakery and its themes, Divi, Avada, Enfold, Cornerstone, Flatsome, Oxygen, Themify and others. */
const prefixes =
  /^(vc|nectar|us|mk|tdc|et_pb|fusion|av|cs|x|ux|ct|oxy|themify|su|siteorigin|fl_builder|cmsmasters)_\w/;
/** Themes' own names, which can be prose too: they count where the post also closes them. */
const containers =
  /^(section|container|row|col|columns?|grid|text_box|tabs?|tabgroup|accordion|toggle|button|full_width|(one|two|three|four|five)[_-](half|third|fourth|fifth|sixth)s?)([_-](inner|last|first|item))*(_\d)?$/;
const spacers = /^(gap|spacer|clear|divider|separator)$/;
/** These show nothing of their own, so leaving them out is no loss. */
const layout =
  /(^|[_-])(row|col|column|section|container|text|space|spacer|separator|divider|gap|clear|hr|half|third|fourth|fifth|sixth|full)s?([_-]|$)/;
const inline = /highlight|dropcap|tooltip|line_break/;
/** Their content is a heading. */
const headlines = /^(fusion_title|su_heading|(x|cs)_(custom|feature)_headline)$/;
/** Their content is code in base64. */
const encoded = /^(vc_raw_html|vc_raw_js|fusion_code)$/;

const newParagraph = '<div></div>';

const token = new RegExp(
  [
    // Code and [[escaped]] shortcodes stay as they are.
    String.raw`<(pre|code)\b(?:(?!<\1\b)[^])*?<\/\1>|\[(code|sourcecode)\b(?:(?!\[\2\b)[^])*?\[\/\2\]|\[\[[^[\]]+\]\]`,
    // A tag, and what it encloses if that is one word: a URL, an id or base64.
    String.raw`\[(\/?)([a-z][\w-]*)(\s[^[\]]*|\/)?\](?:([^\s[<]+)(?=\[\/\4\]))?`,
  ].join('|'),
  'g',
);

/** Turns page builders' shortcodes into HTML: their words, images and links, without the layout. */
export function expandBuilders(html: string, gallery: Gallery, note: Note): string {
  const closed = new Set(html.match(/(?<=\[\/)[\w-]+(?=\])/g));
  const empty = new Set(
    html.matchAll(/\[([\w-]+)(?:\s[^[\]]*)?\]\s*\[\/\1\]/g).map(([, name]) => name),
  );
  const hasLayout = closed.values().some((name) => prefixes.test(name) || containers.test(name));

  function isBuilders(name: string, text: string): boolean {
    const hasOptions = text.includes('=');
    if (prefixes.test(name)) return hasLayout || hasOptions || layout.test(name);
    if (containers.test(name)) return closed.has(name) || (hasLayout && hasOptions);
    return hasLayout && spacers.test(name);
  }

  function expand(slash: string, tag: Tag): string {
    const { name } = tag;
    if (inline.test(name)) return tag.word;
    const isButton = /btn|button/.test(name);
    const isHeading = headlines.test(name) && closed.has(name);
    if (slash) return (isButton ? '</a>' : isHeading ? '</h2>' : '') + newParagraph;
    if (encoded.test(name) && /^[\w+/]+=*$/.test(tag.word)) {
      return newParagraph + unescape(Buffer.from(tag.word, 'base64').toString());
    }
    const [media, word] = mediaOf(tag, gallery, note);
    const words = wordsOf(tag, note);
    if (!media && !words && !layout.test(name) && (!closed.has(name) || empty.has(name))) {
      note("Page builders' elements, left out", name);
    }
    // Such a button's label is its content.
    const anchor = isButton && closed.has(name) ? anchorOf(tag) : '';
    return newParagraph + media + words + (isHeading ? '<h2>' : anchor) + word;
  }

  // Divi's wrapper would pass the post off as blocks, in which a blank line ends no paragraph.
  return html
    .replace(/<!-- \/?wp:divi\/placeholder \/?-->/g, '')
    .replace(token, (whole, _, __, slash, name?: string, text = '', word = '') =>
      name && isBuilders(name, text)
        ? expand(slash, { name, options: optionsIn(text), word })
        : whole,
    );
}
