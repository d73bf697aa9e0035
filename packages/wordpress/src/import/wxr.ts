import { SaxesParser } from 'saxes';
import { readText } from './read-text.ts';

export interface WxrElement {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: WxrElement[];
}

/** The most characters in one item, with its comments. */
export const maxItemLength = 20_000_000;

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

/** The children of an export's `channel`, one at a time. Throws where the file stops being WXR. */
export async function* readWxr(
  file: string,
  onGuess: (text: string) => void = () => {},
): AsyncGenerator<WxrElement> {
  const parser = new SaxesParser();
  const open: WxrElement[] = [];
  const ready: WxrElement[] = [];
  let [blankLines, pending, hasBegun, isWxr] = [0, 0, false, false];

  function refuse(cause: string): never {
    const place = `line ${parser.line + blankLines}, column ${parser.column + 1}`;
    throw new Error(`${place}: ${cause}`);
  }
  function addText(text: string): void {
    const element = open.at(-1);
    if (element && open.length > 2) element.text += text;
  }

  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    // An entity that XML does not define stays text. No DTD is read, so none is ever resolved.
    if (/undefined entity|malformed character entity/.test(message)) return;
    refuse(`this is not well-formed XML: ${message.replace(/^\d+:\d+: /, '')}`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length === 0 && name !== 'rss') {
      refuse(`this is not a WordPress export: it begins with <${name}>, not <rss>.`);
    }
    const element = { name, attributes, text: '', children: [] };
    if (open.length > 2) open.at(-1)?.children.push(element);
    open.push(element);
    isWxr ||= name === 'wp:wxr_version';
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element && open.length === 2) ready.push(element);
    if (open.length === 0 && !isWxr) {
      refuse('this is a feed, not a WordPress export: it has no <wp:wxr_version>.');
    }
  });

  for await (let text of readText(file, onGuess)) {
    if (!hasBegun) {
      // Plugins print blank lines before the declaration, where XML allows nothing.
      blankLines += /^\s*/.exec(text)?.[0].match(/\n/g)?.length ?? 0;
      text = text.trimStart();
      hasBegun = text !== '';
      if (/^<(!doctype )?html/i.test(text)) refuse('this is a web page, not a WordPress export.');
      if (hasBegun && !text.startsWith('<')) {
        refuse('this is not a WordPress export: it is not XML. If it is an archive, unpack it.');
      }
    }
    parser.write(text);
    pending = ready.length > 0 ? 0 : pending + text.length;
    if (pending > maxItemLength) refuse(`an item is longer than ${maxItemLength} characters.`);
    yield* ready.splice(0);
  }
  if (!hasBegun) refuse('the file is empty.');
  const unclosed = open.at(-1)?.name;
  if (unclosed) refuse(`the file ends inside <${unclosed}>, so it was cut short. Export it again.`);
  parser.close();
}
