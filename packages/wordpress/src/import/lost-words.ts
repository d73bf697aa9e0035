// A check on the conversion, so it shares no parser with it.
import { decodeHTML } from 'entities';
import { blockTags } from './html.ts';
import { withoutControls } from './read-text.ts';

const unseen = /<!--(?:(?!<!--)[^])*?-->|<(script|style|template)\b(?:(?!<\1\b)[^])*?<\/\1>/gi;
const tag = /<\/?([a-z][\w:-]*)((?:[^<>"]|"[^"]{0,5000}"){0,5000})>/gi;
const shortcode =
  /\[\/?((?:wp_)?caption|gallery|embed|audio|video|youtube|vimeo|(?:source)?code)([\s=][^[\]]*)?\]/g;
const breaks = /^(br|img|iframe|video|audio|embed|object|cite|q)$/;
/** A reading in ruby, whose end tag is optional. */
const reading = /<rt\b[^<>]*>((?:(?!<\/?r(?:[tpb]|uby)\b)[^])+)/gi;
const words = /[\p{L}\p{M}\p{N}]+/gu;

/** The text that a reader saw, and what images and shortcodes say in their attributes. */
function wordsOf(html: string): [text: string[], labels: string[]] {
  let labels = '';
  function drop(options: string, label: RegExp): string {
    labels += ` ${label.exec(options)?.[1] ?? ''}`;
    return ' ';
  }
  const text = html
    .replace(unseen, '')
    .replace(reading, ' $1 ')
    .replace(shortcode, (_, __, options = '') => drop(options, /\s(?:caption|title)="([^"]*)"/))
    .replace(tag, (_, name: string, options: string) =>
      blockTags.test(name.toLowerCase()) || breaks.test(name.toLowerCase())
        ? drop(options, /\salt="([^"]*)"/)
        : '',
    );
  const split = (source: string) => withoutControls(decodeHTML(source)).match(words) ?? [];
  return [split(text), split(labels)];
}

/** A document's text. Spans are joined, as a mark can begin within a word. */
function textIn(value: unknown, key = ''): string {
  if (/^(_.*|slug|marks|markDefs|style|listItem|publishedAt)$/.test(key)) return '';
  if (typeof value === 'string') return key === 'text' ? value : ` ${value} `;
  if (typeof value !== 'object' || !value) return '';
  const text = Object.entries(value).map(([name, child]) => textIn(child, name));
  return key === 'children' ? ` ${text.join('')} ` : text.join('');
}

/** The words of some HTML that a document lacks, or has less often. */
export function lostWords(html: string, document: object): string[] {
  const counts = new Map<string, number>();
  for (const word of textIn(document).match(words) ?? []) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const [text, labels] = wordsOf(html);
  // An image's `alt` often repeats its caption, so once is enough.
  const lostLabels = labels.filter((word) => !counts.has(word));
  const lost = text.filter((word) => {
    const left = counts.get(word) ?? 0;
    counts.set(word, left - 1);
    return left <= 0;
  });
  return [...lost, ...lostLabels];
}
