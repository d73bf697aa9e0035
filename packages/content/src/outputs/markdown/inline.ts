// @portabletext/markdown writes `un_believ_able` and `**bold **`, which Markdown does not read as
// emphasis.
// So the inside of a block is written here, and the blocks and lists by the library.
import { plainText } from '@repo/core';
import type { Fields } from '@repo/core/json';
import type { Locale } from '@repo/site';
import { hrefOf, type LinkData } from '../../browser/links.ts';
import { isLink, runsOf, type Mark } from '../../text/runs.ts';
import { codeSpan, escapeLineStarts, escapeText, linkEnd } from './escape.ts';

/** What opens and closes a mark. */
interface Pair {
  key: string;
  open: string;
  close: string;
}

interface Part {
  text: string;
  pairs: Pair[];
  isCode: boolean;
}

const signs: Record<string, string> = { strong: '**', em: '_', 'strike-through': '~~' };

function pairOf(mark: Mark, locale: Locale): Pair[] {
  const { key, name } = mark;
  const link: LinkData = mark.value ?? {};
  const href = isLink(mark) && hrefOf(link, locale);
  if (href) return [{ key, open: '[', close: linkEnd(href, link.file?.facts) }];
  if (name === 'underline') return [{ key, open: '<u>', close: '</u>' }];
  const sign = Object.hasOwn(signs, name) && signs[name];
  return sign ? [{ key, open: sign, close: sign }] : [];
}

/** The marks that two neighbours stay inside of. */
function shared(a: Pair[] = [], b: Pair[] = []): Pair[] {
  const end = a.findIndex(({ key }, depth) => key !== b[depth]?.key);
  return end < 0 ? a : a.slice(0, end);
}

/** The block's words and the gaps between them. No mark may start or end on a gap. */
function partsOf(block: Fields, locale: Locale): Part[] {
  const pieces = runsOf(block).flatMap(({ child, marks }) => {
    const text = child._type === 'span' ? plainText(child.text).replace(/\r\n?/g, '\n') : '';
    const pairs = marks.flatMap((mark) => pairOf(mark, locale));
    const inCode = marks.some(({ name }) => name === 'code');
    const pieces = text.split(inCode ? /(\n)/ : /(\s+)/).filter(Boolean);
    return pieces.map((text) => ({ text, pairs, isCode: inCode && !!text.trim() }));
  });

  const parts: Part[] = [];
  let gap = '';
  const add = (part: Part) => {
    const last = parts.at(-1);
    const depth = shared(last?.pairs, part.pairs).length;
    const isSame = depth === last?.pairs.length && depth === part.pairs.length;
    if (isSame && last.isCode === part.isCode) last.text += part.text;
    else parts.push(part);
  };
  for (const piece of pieces) {
    if (!piece.text.trim()) {
      gap += piece.text;
      continue;
    }
    const last = parts.at(-1);
    const text = gap.includes('\n') ? gap.replace(/[^\n]/g, '') : gap;
    if (text && last) add({ text, pairs: shared(last.pairs, piece.pairs), isCode: false });
    add(piece);
    gap = '';
  }
  return parts;
}

/** The delimiters between two parts, in the order in which they are written. */
function between(a: Part | undefined, b: Part | undefined): { closes: string[]; opens: string[] } {
  const depth = shared(a?.pairs, b?.pairs).length;
  return {
    closes: (a?.pairs.slice(depth) ?? []).map(({ close }) => close).reverse(),
    opens: (b?.pairs.slice(depth) ?? []).map(({ open }) => open),
  };
}

const firstLetter = /^([^\s\p{P}$+<=>^`|~])(_?)/u;
const lastLetter = /((?<!\\)_|)([^\s\p{P}$+<=>^`|~])$/u;
const entity = (letter: string) => `&#${letter.codePointAt(0)};`;

/** Whether Markdown would ignore the outermost of these delimiters if a letter touched it. */
function needsGap([outer, ...inner]: string[], touchesSign: boolean): boolean {
  return outer === '_' || (/^[*~]/.test(outer ?? '') && (inner.length > 0 || touchesSign));
}

/** One block's text and marks. Each line break is left as a bare newline. */
export function inlineMarkdown(block: Fields, locale: Locale): string {
  const parts = partsOf(block, locale);
  const texts = parts.map(({ text, isCode }) => (isCode ? codeSpan(text) : escapeText(text)));
  const text = (index: number) => texts[index] ?? '';
  const edges = [...parts, undefined].map((part, index) => between(parts[index - 1], part));

  // Inside a word only `*` is emphasis, but next to `**` it would be ambiguous.
  const ofEm = [...edges.entries()]
    .map(([index, { closes, opens }]) => ({ index, all: [...closes, ...opens] }))
    .filter(({ all }) => all.includes('_'));
  const isInWord = ({ index }: { index: number }) =>
    lastLetter.test(text(index - 1)) && firstLetter.test(text(index));
  if (ofEm.some(isInWord) && !ofEm.some(({ all }) => all.includes('**'))) {
    const star = (sign: string) => (sign === '_' ? '*' : sign);
    for (const edge of edges)
      [edge.closes, edge.opens] = [edge.closes.map(star), edge.opens.map(star)];
  }

  // A letter that would still disable a delimiter is written as an entity.
  for (const [index, { closes, opens }] of edges.entries()) {
    if (opens.length > 0 || !needsGap(closes.toReversed(), /[\p{P}\p{S}]$/u.test(text(index - 1))))
      continue;
    texts[index] = text(index).replace(firstLetter, (_, c, line) => entity(c) + (line && '\\_'));
  }
  for (const [index, { closes, opens }] of [...edges.entries()].reverse()) {
    if (closes.length > 0 || index === 0) continue;
    if (opens[0] === '[') texts[index - 1] = text(index - 1).replace(/!$/, '\\!');
    if (!needsGap(opens, /^[\p{P}\p{S}]/u.test(text(index)))) continue;
    texts[index - 1] = text(index - 1).replace(
      lastLetter,
      (_, line, c) => (line && '\\_') + entity(c),
    );
  }
  return escapeLineStarts(
    edges.map(({ closes, opens }, index) => [...closes, ...opens, text(index)].join('')).join(''),
  );
}
