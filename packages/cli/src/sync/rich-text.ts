import type { Fields } from '@repo/core/json';
import { fieldsOf, membersOf, type Shape } from '@repo/site/model';
import { flatten } from '@repo/wordpress/flatten';
import MarkdownIt from 'markdown-it';

type Paragraph = Extract<ReturnType<typeof flatten>[number], { runs: unknown }>;

// In a description, an indented line is no code.
const markdown = new MarkdownIt({ html: true }).disable('code');

function toBlock({ shape, runs }: Paragraph, block: Shape): Fields {
  const field = (wanted: string) => fieldsOf(block).find(({ name }) => name === wanted);
  const annotations = field('markDefs');
  const link = (annotations ? membersOf(annotations) : []).find((each) =>
    fieldsOf(each).some(({ name }) => name === 'href'),
  );
  const hrefs = link ? [...new Set(runs.flatMap(({ href }) => href ?? []))] : [];
  const allows = (name: string, value?: string) => field(name)?.list?.includes(value ?? '') ?? true;
  return {
    _type: block.name,
    ...(allows('listItem', shape.listItem) && shape),
    style: allows('style', shape.style) ? shape.style : 'normal',
    markDefs: hrefs.map((href, at) => ({ _type: link?.name, _key: `link${at}`, href })),
    children: runs.map(({ text, marks, href = '' }) => ({
      _type: 'span',
      text,
      marks: hrefs.includes(href) ? [...marks, `link${hrefs.indexOf(href)}`] : marks,
    })),
  };
}

/** Portable Text from HTML, Markdown or plain text. What the field has no place for stays as text. */
export function richText(source: string, block: Shape, members: Shape[]): Fields[] {
  const isHtml = /<(p|div|h[1-6]|[ou]l|table)[\s>]/i.test(source);
  const paragraph = (text: string, href?: string) =>
    toBlock({ shape: { style: 'normal' }, runs: [{ text, marks: [], href }] }, block);
  const image = members.find(({ kind }) => kind === 'image');

  return flatten(isHtml ? source : markdown.render(source), () => {}).map((piece) => {
    if ('runs' in piece) return toBlock(piece, block);
    if ('code' in piece) return paragraph(piece.code);
    if ('video' in piece) return paragraph(piece.title || piece.video, piece.video);
    if ('rows' in piece) {
      const rows = piece.rows.map((cells) => ({ _type: 'tableRow', cells }));
      return members.some(({ name }) => name === 'table')
        ? { _type: 'table', rows }
        : paragraph(piece.rows.map((cells) => cells.join(' · ')).join('\n'));
    }
    if (!image) return paragraph(piece.alt || piece.src, piece.src);
    const words = Object.entries({ alt: piece.alt, caption: piece.caption }).filter(([name]) =>
      fieldsOf(image).some((field) => field.name === name),
    );
    return { _type: image.name, url: piece.src, ...Object.fromEntries(words) };
  });
}
