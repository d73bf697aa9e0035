// WordPress prints its export piece by piece, and plugins print into it, so it often is not XML.
// An XML parser must stop there. This reader can go on, as it knows which elements hold only text.
import { plainText } from './html.ts';
import { readText } from './read-text.ts';
import type { Note } from './report.ts';
import { Scanner } from './scanner.ts';
import { attributesOf, textOf } from './xml-text.ts';

export interface WxrElement {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: WxrElement[];
}

/** The most characters in one item, with its comments. */
export const maxItemLength = 20_000_000;
/** The most characters before or after the XML. */
const maxStrayLength = 1_000_000;

const markup = /<!--|<!\[CDATA\[|<(\/?)([a-z_][\w:.-]*)(\s(?:[^<>"]|"[^"<]*"){0,2000}?)?(\/?)>/i;
const parents = /^(channel|item|wp:((wp_)?author|category|tag|term|comment|\w+meta))$/;
const rssFields = /^(title|link|guid|category|description)$/;
/** No text has these outside of CDATA. */
const wxrFields = /^(wp|dc|content|excerpt):/;
/** What PHP and its debuggers wrap a warning in. */
const warningTags = /^(a|b|br|code|div|font|h\d|hr|i|p|pre|small|span|strong|table|t[dhr])$/;

/** The text of an element's first child with this name. */
export function field(element: WxrElement, name: string): string {
  return element.children.find((child) => child.name === name)?.text.trim() ?? '';
}

/** An item's custom fields. A key can repeat. */
export function metaOf(item: WxrElement): [key: string, value: string][] {
  return item.children
    .filter(({ name }) => name === 'wp:postmeta')
    .map((meta) => [field(meta, 'wp:meta_key'), field(meta, 'wp:meta_value')]);
}

function whyNoExport(start: string): string {
  const text = start.replace(/<\?xml[^>]*>|<!--[^]*?-->/g, '').trim();
  const tag = /^<([\w:.-]+)/.exec(text)?.[1];
  if (!text) return 'the file is empty.';
  if (/^<(!doctype )?html/i.test(text)) return 'this is a web page, not a WordPress export.';
  if (/^(PHP )?(Fatal error|Warning)/.test(plainText(text.slice(0, 300)))) {
    return `the server sent an error instead of the export: ${plainText(text.slice(0, 300))}`;
  }
  return `this is not a WordPress export: it ${tag ? `begins with <${tag}>, not <rss>` : 'is not XML'}.`;
}

/**
 * The children of an export's `channel`, one at a time. What it repairs goes to `note`, and it throws
 * where the file is ambiguous.
 */
export async function* readWxr(file: string, note: Note): AsyncGenerator<WxrElement> {
  const chunks = readText(file);
  const scanner = new Scanner(chunks);
  let [itemStart, stray] = [0, ''];

  function refuse(cause: string, place = scanner.place): never {
    throw new Error(`${place}: ${cause}`);
  }
  function noteStray(): void {
    const text = stray.trim() && plainText(stray.replace(/<!DOCTYPE[^[>]*\[[^]*?\]>/, ''));
    if (text) note("Text outside of the export's fields, such as a server's warning", text);
    stray = '';
  }
  async function next(delimiter: RegExp, inside: string): Promise<[string, RegExpExecArray]> {
    const { place } = scanner;
    const [text, match] = await scanner.until(delimiter, maxItemLength);
    if (scanner.offset - itemStart > maxItemLength) {
      refuse(`an item is longer than ${maxItemLength} characters.`);
    }
    if (match) return [text, match];
    if (text.trimEnd().endsWith('</rss>')) refuse('this comment or CDATA is never closed.', place);
    const error = /Fatal error.{0,200}/.exec(plainText((stray + text).slice(-2000)))?.[0];
    const advice = error ? `The server said: ${error}` : 'Export it again.';
    refuse(`the file ends inside <${inside}>, so it was cut short. ${advice}`);
  }
  /** The text before the next tag, with its comments and CDATA, and that tag. */
  async function nextTag(inside: string): Promise<[string, RegExpExecArray]> {
    for (let source = ''; ;) {
      const [text, match] = await next(markup, inside);
      if (match[2]) return [source + text, match];
      const [rest, end] = await next(match[0] === '<!--' ? /-->/ : /\]\]>/, inside);
      source += text + match[0] + rest + end[0];
    }
  }
  async function readField(name: string): Promise<string> {
    const { place } = scanner;
    // A plugin's element can have children.
    let isParent = false;
    for (let source = ''; ;) {
      const [text, [whole, slash, tag = '']] = await nextTag(name);
      source += text;
      if (slash && tag === name) {
        const isText = !isParent && (rssFields.test(name) || wxrFields.test(name));
        const onMend = () =>
          isText && note('Mended: a &, < or ]]> that was not escaped', `${place}, in <${name}>`);
        return textOf(source, onMend, (warning) => (stray += warning));
      }
      isParent ||= !slash && wxrFields.test(tag) && !source.trim();
      if (/^(item|channel|rss)$/.test(tag) || (wxrFields.test(tag) && !isParent)) {
        refuse(`<${name}> has no close tag before ${whole}.`, place);
      }
      source += whole;
    }
  }
  async function* childrenOf(parent: string): AsyncGenerator<WxrElement> {
    for (;;) {
      if (parent === 'channel') itemStart = scanner.offset;
      const [text, [whole, slash, name = '', attributes = '', isEmpty]] = await nextTag(parent);
      stray += warningTags.test(name) ? text + whole : text;
      if (warningTags.test(name)) continue;
      noteStray();
      if (slash && name === parent) return;
      if (slash || name === parent || (name === 'item' && parent !== 'channel')) {
        refuse(`<${parent}> has no close tag before ${whole}.`);
      }
      const element: WxrElement = {
        name,
        attributes: attributesOf(attributes),
        text: '',
        children: [],
      };
      if (isEmpty) yield element;
      else if (name === 'channel') yield* childrenOf(name);
      else if (!parents.test(name)) yield { ...element, text: await readField(name) };
      else yield { ...element, children: await Array.fromAsync(childrenOf(name)) };
    }
  }

  try {
    // Parts that were joined into one file have an <rss> each.
    for (let isFirst = true; ; isFirst = false) {
      const [text, root] = await scanner.until(/<rss(\s[^<>]*)?>/, maxStrayLength);
      if (!root && isFirst) refuse(whyNoExport(text.slice(0, 10_000)), 'line 1, column 1');
      if (text.length > maxStrayLength || text.includes('<wp:post_id>')) {
        refuse('there is content outside of <rss>.');
      }
      stray = text;
      noteStray();
      if (!root) return;
      let isWxr = false;
      for await (const element of childrenOf('rss')) {
        isWxr ||= element.name === 'wp:wxr_version';
        yield element;
      }
      if (!isWxr) refuse('this is a feed, not a WordPress export: it has no <wp:wxr_version>.');
    }
  } finally {
    await chunks.return(undefined);
  }
}
