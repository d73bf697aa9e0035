import { slugify } from '@repo/addresses';
import { isLocale } from '@repo/site';
import { readFile } from 'node:fs/promises';
import { image, ref, slug, text, type SampleDocument, type Value } from './fields.ts';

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

const german = (fields: Value): Value[] =>
  isLocale('de') ? [{ _type: 'translation', language: 'de', ...fields }] : [];

function author(id: string, name: string, bio: string, germanBio: string): SampleDocument {
  const translations = german({ bio: germanBio });
  return {
    _id: id,
    _type: 'author',
    kind: 'organization',
    name,
    slug: slug(id),
    image: image(id),
    bio,
    translations,
  };
}

function category(id: string, english: Value, translated: Value): SampleDocument {
  return {
    _id: id,
    _type: 'category',
    slug: slug(id),
    ...english,
    translations: german(translated),
  };
}

export const authorsAndCategories = [
  author(
    'core-team',
    'Core Team',
    'Writes about how the starter works inside.',
    'Schreibt darüber, wie der Starter im Inneren arbeitet.',
  ),
  author(
    'docs-team',
    'Docs Team',
    'Writes the guides for editors and developers.',
    'Schreibt die Anleitungen für Redaktion und Entwicklung.',
  ),
  category(
    'guides',
    { title: 'Guides', description: 'Step by step, from the first edit to your own site.' },
    { title: 'Anleitungen', description: 'Schritt für Schritt zur eigenen Website.' },
  ),
  category(
    'concepts',
    { title: 'Concepts', description: 'Why the starter works the way it does.' },
    { title: 'Konzepte', description: 'Warum der Starter so arbeitet, wie er arbeitet.' },
  ),
];
