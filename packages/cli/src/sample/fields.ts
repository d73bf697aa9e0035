// Short ways to write the values that the schema expects.
import { markdownToPortableText } from '@portabletext/markdown';

export type Value = Record<string, unknown>;
export type SampleDocument = Value & { _id: string; _type: string };

export const ref = (_ref: string): Value => ({ _type: 'reference', _ref });
export const slug = (current: string): Value => ({ _type: 'slug', current });

/** A file in ../images. `sampleContent` uploads it, and swaps `upload` for the asset. */
export function image(file: string, alt?: string, caption?: string): Value {
  return { _type: 'figure', upload: `${file}.webp`, alt, caption };
}

/** A link to a file in ../files. */
export function download(label: string, upload: string): Value {
  return { _type: 'link', label, file: { _type: 'file', upload } };
}

/** An open film by the Blender Foundation. */
export function video(title: string): Value {
  return { _type: 'video', title, url: 'https://www.youtube.com/watch?v=aqz-KE-bpKQ' };
}

/** `to` is a URL, the id of a document, or a route's path, which starts with its language if it has one. */
export function link(label: string, to: string): Value {
  return { _type: 'link', label, ...(to.includes('/') ? { href: to } : { reference: ref(to) }) };
}

/** Portable Text from Markdown. Links and images are written as for `link` and `image`. */
export function text(markdown: string): unknown[] {
  return markdownToPortableText(markdown, {
    marks: {
      link: ({ context, value: { href } }) => ({
        _key: context.keyGenerator(),
        ...(href.includes('/')
          ? { _type: 'link', href }
          : { _type: 'internalLink', reference: ref(href) }),
      }),
    },
    types: {
      image: ({ context, value: { src, alt, title } }) => ({
        ...image(src, alt, title),
        _type: 'figure',
        _key: context.keyGenerator(),
      }),
      table: ({ context, value }) => ({
        _type: 'table',
        _key: context.keyGenerator(),
        rows: value.rows.map(({ cells }) => ({
          _type: 'tableRow',
          cells: cells.map(({ value }) => value.flatMap(spanTexts).join('')),
        })),
      }),
    },
  });
}

function spanTexts(block: object): unknown[] {
  const spans: Value[] = 'children' in block && Array.isArray(block.children) ? block.children : [];
  return spans.map((span) => span.text);
}
