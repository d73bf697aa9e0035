import { slugify } from '@repo/addresses';
import { readFile } from 'node:fs/promises';
import { image, ref, slug, text, type SampleDocument } from './fields.ts';

/**
 * Reads ../posts/<language>.md. A post is a title, a comment with its id, date, author, category
 * and image, an excerpt, and a body.
 */
export async function readPosts(language: string): Promise<SampleDocument[]> {
  const file = await readFile(new URL(`../posts/${language}.md`, import.meta.url), 'utf8');
  return file
    .split(/^# /m)
    .slice(1)
    .map((post) => {
      const [title = '', comment = '', excerpt, ...body] = post.split('\n\n');
      const [, id, date, author = '', category = '', cover = ''] = comment.split(' ');
      return {
        _id: `${id}-${language}`,
        _type: 'post',
        title,
        slug: slug(slugify(title)),
        excerpt,
        publishedAt: `${date}T09:00:00Z`,
        author: ref(author),
        categories: [ref(category)],
        mainImage: image(cover),
        body: text(body.join('\n\n')),
      };
    });
}
