import { portableTextToMarkdown } from '@portabletext/markdown';
import { localeOfPath, pathOf, type Locale, type Table } from '@repo/schema';
import { plainText } from '@repo/seo';
import { imageSource } from '../images.ts';
import { hrefOf, type LinkData } from '../links.ts';
import { messages } from '../messages.ts';
import type { Body, Figure, Page, Post } from '../types.ts';
import { absolute } from './metadata.ts';

/** One line in which no character has a meaning in Markdown. */
export function markdownText(text: string | null | undefined): string {
  const children = [
    {
      _type: 'span',
      text: plainText(text).replace(/\s+/g, ' ').trim(),
    },
  ];
  return portableTextToMarkdown([{ _type: 'block', children }]);
}

function destination(href: string): string {
  const url = /^\/(?!\/)/.test(href) ? absolute(href) : href;
  return url.replace(/[\s()<>\\]/g, (c) => (/[()]/.test(c) ? `\\${c}` : encodeURIComponent(c)));
}

export function markdownLink(label: string | null | undefined, href: string): string {
  return `[${markdownText(label).replace(/(?<!\\)[[\]]/g, '\\$&')}](${destination(href)})`;
}

function figure(image: Figure | undefined): string {
  const url = imageSource(image)?.url();
  return url ? `!${markdownLink(image?.alt, url)} ${markdownText(image?.caption)}`.trim() : '';
}

function code({ code, language }: { code: string; language?: string }): string {
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${language?.match(/^[\w+#-]+/)?.[0] ?? ''}\n${code}\n${fence}`;
}

function table({ rows }: Table): string {
  const [head, ...body] = (rows ?? []).map((row) => (row?.cells ?? []).map(markdownText));
  const line = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return head ? [head, head.map(() => '---'), ...body].map(line).join('\n') : '';
}

function richText(body: Body | undefined, locale: Locale): string {
  const link = ({ value, children }: { value?: LinkData; children: string }) => {
    const href = hrefOf(value, locale);
    return href ? `[${children}](${destination(href)})` : children;
  };
  return portableTextToMarkdown(body ?? [], {
    marks: { link, internalLink: link },
    types: {
      figure: ({ value }) => figure(value),
      table: ({ value }) => table(value),
      code: ({ value }) =>
        code({ ...value, code: value.tokens.map(([, text]: string[]) => text).join('') }),
    },
    unknownType: () => '',
  });
}

/** The fields that blocks and their items share. A new block that uses them is covered too. */
interface Section {
  heading?: string;
  question?: string;
  text?: string;
  answer?: string;
  source?: string;
  body?: Body;
  image?: Figure;
  images?: Figure[] | null;
  link?: LinkData | null;
  links?: LinkData[] | null;
  items?: Section[] | null;
}

function section(fields: Section, locale: Locale, level = '##'): string[] {
  const heading = fields.heading ?? fields.question;
  return [
    heading ? `${level} ${markdownText(heading)}` : '',
    ...[fields.text, fields.answer, fields.source].map(markdownText),
    richText(fields.body, locale),
    ...[fields.image, ...(fields.images ?? [])].map(figure),
    ...(fields.items ?? []).flatMap((item) => section(item, locale, '###')),
    ...[fields.link, ...(fields.links ?? [])].map((link) => {
      const href = hrefOf(link, locale);
      return href ? markdownLink(link?.label, href) : '';
    }),
  ];
}

/** A page or a post as Markdown. Search engines are pointed to the page itself. */
export function markdownResponse(document: Page | Post | null): Response | undefined {
  const path = pathOf(document);
  if (!document || !path) return;
  const locale = localeOfPath(path);
  const sections: Section[] =
    document._type === 'page'
      ? (document.blocks ?? [])
      : [{ text: document.excerpt ?? '', image: document.mainImage }, { body: document.body }];

  const title = `# ${markdownText(document.title || messages[locale].untitled)}`;
  const parts = [title, ...sections.flatMap((fields) => section(fields, locale))];
  return new Response(`${plainText(parts.filter(Boolean).join('\n\n'))}\n`, {
    headers: {
      'content-type': 'text/markdown; charset=utf-8',
      link: `<${absolute(path)}>; rel="canonical"`,
      ...(document.seo?.noIndex && { 'x-robots-tag': 'noindex' }),
    },
  });
}
