// Content that WordPress keeps outside of a post's body, and puts in when it renders.
import { isPublic } from './entries.ts';
import { member, parseJson } from './json.ts';
import type { Note } from './report.ts';
import { field, maxItemLength, metaOf, type WxrElement } from './wxr.ts';

const placeholder = /<!-- wp:block (\{[^<>]*\}) \/-->|(?<!\[)\[table\s+id=["']?([\w-]+)[^[\]]*\]/g;

/** The key and the HTML of an item that posts can include. WordPress shows only public ones. */
export function includedIn(item: WxrElement): [key: string, html: string] | undefined {
  if (!isPublic(item)) return;
  const [type, content] = [field(item, 'wp:post_type'), field(item, 'content:encoded')];
  if (type === 'wp_block') return [`block:${field(item, 'wp:post_id')}`, content];

  const id = new Map(metaOf(item)).get('_tablepress_export_table_id');
  const rows = type === 'tablepress_table' && parseJson(content);
  if (!id || !Array.isArray(rows)) return;
  const html = rows.map((cells: unknown) => `<tr><td>${[cells].flat().join('<td>')}`).join('');
  return [`table:${id}`, `<table>${html}</table>`];
}

function withFootnotes(html: string, item: WxrElement, note: Note): string {
  const json = new Map(metaOf(item)).get('footnotes');
  if (!json) return html;
  const footnotes = parseJson(json);
  if (!Array.isArray(footnotes)) note('Not imported: custom fields', 'footnotes');
  if (!Array.isArray(footnotes) || footnotes.length === 0) return html;
  const list = `<ol>${footnotes.map((each) => `<li>${member(each, 'content')}</li>`).join('')}</ol>`;
  const [before, ...after] = html.split(/<!-- wp:footnotes [^<>]*\/-->/);
  // Rich text has no superscript, and no anchor to jump to.
  return (before + list + after.join('')).replace(
    /<sup data-fn=[^<>]*><a [^<>]*>(\w+)<\/a><\/sup>/g,
    '[$1]',
  );
}

/** An item's body with its reusable blocks, TablePress tables and footnotes in place. */
export function wholeBody(item: WxrElement, includes: Map<string, string>, note: Note): string {
  let room = maxItemLength;
  function expand(html: string, within: string[]): string {
    return html.replace(placeholder, (whole, json?: string, table?: string) => {
      const key = json ? `block:${member(parseJson(json), 'ref')}` : `table:${table}`;
      const found = includes.get(key);
      // What stays is reported as a block that WordPress fills in, or as a shortcode.
      if (found === undefined || within.includes(key) || (room -= found.length) < 0) return whole;
      if (json?.includes('"content"'))
        note("Not imported: a post's changes to a reusable block", json);
      return expand(found, [...within, key]);
    });
  }
  return withFootnotes(expand(field(item, 'content:encoded'), []), item, note);
}
