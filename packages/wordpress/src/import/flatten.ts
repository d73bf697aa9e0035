import { isEmbed, isVideo, liftBareUrls, sourceOf } from './embeds.ts';
import {
  attribute,
  blockTags,
  findAll,
  parseHtml,
  plainText,
  rawText,
  type Element,
  type Node,
} from './html.ts';
import { fileNameOf } from './media.ts';
import type { Piece, Run, Shape } from './pieces.ts';
import { withoutControls } from './read-text.ts';
import type { Note } from './report.ts';

type Context = Omit<Run, 'text'> & { shape: Shape; depth: number; caption?: string };

const decorators = Object.entries({
  strong: /^(b|strong|dt|summary)$/,
  em: /^(i|em|cite|dfn|var)$/,
  code: /^(code|kbd|samp|tt)$/,
  underline: /^(u|ins)$/,
  'strike-through': /^(s|del|strike)$/,
});
const dropped = /^(script|style|template)$/;
const unsupported = /^(form|svg|math|canvas|hr|su[bp]|abbr|acronym)$/;
/** Deeper than this, only text is kept, so that no markup can overflow the stack. */
const maxDepth = 200;

function shapeOf({ tagName }: Element, outer: Shape): Shape {
  if (/^h[1-6]$/.test(tagName)) {
    return { ...outer, style: tagName <= 'h2' ? 'h2' : tagName === 'h3' ? 'h3' : 'h4' };
  }
  if (tagName === 'blockquote') return { ...outer, style: 'blockquote' };
  if (tagName !== 'ul' && tagName !== 'ol') return outer;
  const listItem = tagName === 'ol' ? 'number' : 'bullet';
  return { style: 'normal', listItem, level: (outer.level ?? 0) + 1 };
}

/** Every word of a post's HTML, in order. What has no place in our rich text goes to `note`. */
export function flatten(html: string, note: Note): Piece[] {
  // The classic editor stores no <p> or <br>: WordPress makes them from line breaks when it renders.
  const isClassic = !html.includes('<!-- wp:');
  const pieces: Piece[] = [];
  let runs: Run[] | undefined;

  function add(piece: Piece): void {
    runs = undefined;
    pieces.push(piece);
  }
  function write(text: string, { shape, marks, href }: Context): void {
    const last = runs?.at(-1);
    if (!last || /[ \n]$/.test(last.text)) text = text.replace(last ? /^ / : /^\s+/, '');
    if (!text) return;
    if (!runs) pieces.push({ shape, runs: (runs = []) });
    if (last && last.href === href && `${last.marks}` === `${marks}`) last.text += text;
    else runs.push({ text, marks, href });
  }
  function writeSource(source: string, context: Context): void {
    const text = withoutControls(source).replace(/[ \t\r]+/g, ' ');
    if (!isClassic) return write(text.replace(/[ \n]+/g, ' '), context);
    for (const [index, part] of text
      .replace(/ ?\n ?/g, '\n')
      .split(/\n{2,}/)
      .entries()) {
      if (index > 0) runs = undefined;
      write(runs?.at(-1)?.text.endsWith('\n') ? part.replace(/^\n/, '') : part, context);
    }
  }
  function noteLosses(nodes: Node[]): void {
    for (const element of findAll(nodes, /^(a|script|style|template)$/)) {
      const href = attribute(element, 'href');
      if (dropped.test(element.tagName)) note('Scripts and styles, left out');
      else if (href && plainText([element]))
        note('Links in tables, captions and code, kept as text', href);
    }
  }

  function visit(node: Node, outer: Context): void {
    if ('value' in node) return writeSource(node.value, outer);
    if ('data' in node && node.data.endsWith('/') && node.data.startsWith(' wp:')) {
      note('Blocks that WordPress fills in, left out', node.data.slice(4, -1).trim());
    }
    if (!('tagName' in node)) return;
    const { tagName: tag, childNodes: children } = node;
    if (dropped.test(tag)) return note('Scripts and styles, left out');
    if (tag === 'br') return write('\n', outer);
    if (outer.depth > maxDepth) {
      note('Markup without an equivalent, of which only the text is kept', 'deep nesting');
      return write(` ${plainText([node])} `, outer);
    }
    if (unsupported.test(tag)) {
      note('Markup without an equivalent, of which only the text is kept', `<${tag}>`);
    }

    const mark = decorators.find(([name, tags]) => tags.test(tag) && !outer.marks.includes(name));
    const context: Context = {
      shape: shapeOf(node, outer.shape),
      marks: mark ? [...outer.marks, mark[0]] : outer.marks,
      href: (tag === 'a' && attribute(node, 'href')) || outer.href,
      depth: outer.depth + 1,
    };

    if (tag === 'img') {
      const src = attribute(node, 'data-src') || attribute(node, 'src');
      const link =
        node.parentNode && 'tagName' in node.parentNode ? attribute(node.parentNode, 'href') : '';
      if (link && !/\.(jpe?g|png|gif|webp|avif)(\?|$)/i.test(link))
        note('Links on images, left out', link);
      const alt = attribute(node, 'alt');
      if (!src || /\b(emoji|wp-smiley)\b/.test(attribute(node, 'class')))
        return write(alt, context);
      return add({ src, alt, caption: outer.caption ?? '' });
    }
    if (tag === 'pre') {
      const classes = [node, ...findAll(children, /^code$/)].map((each) =>
        attribute(each, 'class'),
      );
      const language = /(?:lang(?:uage)?-|brush: ?)([\w+#-]+)/.exec(classes.join(' '))?.[1];
      const code = rawText(children).replace(/^\n+/, '').trimEnd();
      if (code) add({ code, language });
      return visitMedia(children, context);
    }
    // A table inside a table is a layout, and reads better as paragraphs.
    if (tag === 'table' && findAll(children, /^table$/).length === 0) {
      for (const caption of findAll(children, /^caption$/)) visit(caption, context);
      const rows = findAll(children, /^tr$/).map(({ childNodes }) =>
        findAll(childNodes, /^t[dh]$/).flatMap((cell) => {
          const span = Math.min(Math.max(parseInt(attribute(cell, 'colspan')) || 1, 1), 50);
          return [plainText([cell]), ...Array<string>(span - 1).fill('')];
        }),
      );
      if (rows.flat().some(Boolean)) add({ rows });
      return visitMedia(findAll(children, /^tr$/), context);
    }
    if (tag === 'figure' || /(^| )wp-caption( |$)/.test(attribute(node, 'class'))) {
      const [only, other] = findAll(children, /^(img|figure|table|pre|blockquote)$/);
      if (only?.tagName === 'img' && attribute(only, 'src') && !other) {
        return visitMedia(children, { ...context, caption: plainText(children) });
      }
    }

    // A cover block keeps its image in a style.
    const cover = /background-image: ?url\(['"]?([^'")]+)/.exec(attribute(node, 'style'))?.[1];
    if (cover) add({ src: cover, alt: '', caption: '' });

    const isBlock = isEmbed(node) || blockTags.test(tag);
    if (isBlock) runs = undefined;
    const href = isEmbed(node) && sourceOf(node);
    if (href) {
      const title = attribute(node, 'title');
      if (isVideo(href)) add({ video: href, title });
      else {
        note('Embeds, now links', href);
        const isAudio = /\.(mp3|m4a|ogg|wav|flac)$/i.test(href) && plainText(children) !== href;
        write(isAudio ? title || fileNameOf(href) : href, { ...context, href });
        runs = undefined;
      }
      if (plainText(children) === href) return;
    }
    // A parser takes all that is inside an iframe for text.
    const inner = tag === 'iframe' ? parseHtml(rawText(children)) : children;
    if (tag === 'cite' && outer.shape.style === 'blockquote') write(' ', outer);
    for (const child of inner) visit(child, context);
    if (isBlock) runs = undefined;
  }

  /** For an element whose text is taken already: its images and embeds come after it. */
  function visitMedia(nodes: Node[], context: Context): void {
    noteLosses(nodes);
    for (const media of findAll(nodes, /^(img|iframe|video|audio|embed)$/)) {
      visit({ ...media, childNodes: findAll(media.childNodes, /^source$/) }, context);
    }
  }

  for (const node of parseHtml(html))
    visit(node, { shape: { style: 'normal' }, marks: [], depth: 0 });
  for (const piece of pieces) {
    if (!('runs' in piece)) continue;
    while (piece.runs.at(-1)?.text.trim() === '') piece.runs.pop();
    const last = piece.runs.at(-1);
    if (last) last.text = last.text.trimEnd();
  }
  return pieces.flatMap((piece) => ('runs' in piece ? liftBareUrls(piece, note) : piece));
}
