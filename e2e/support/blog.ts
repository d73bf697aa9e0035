// The documents of the starter's blog.
import { routed, slug, type Document, type Fields } from '@repo/cli/testing/documents';

export const post = routed('post');
export const postPath = (slug: string): string => `/blog/${slug}`;

export function author(_id: string, fields?: Fields): Document {
  const name = _id.replace('drafts.', '');
  return { _id, _type: 'author', name: `Name of ${name}`, slug: slug(name), ...fields };
}
