import { slugify } from '@repo/core';
import { isLocale } from '@repo/site';
import { readFile } from 'node:fs/promises';
import { image, ref, slug, text, type SampleDocument, type Value } from './fields.ts';

const covers: Record<string, Record<string, string>> = {
  fire: { en: 'Tiles in orange and navy', de: 'Kacheln in Orange und Dunkelblau' },
  sand: { en: 'Tiles in gold and orange', de: 'Kacheln in Gold und Orange' },
  plum: { en: 'Tiles in violet and coral', de: 'Kacheln in Violett und Koralle' },
  sky: { en: 'Tiles in shades of blue', de: 'Kacheln in Blautönen' },
  sea: { en: 'Tiles in teal and coral', de: 'Kacheln in Petrol und Koralle' },
  moss: { en: 'Tiles in green and gold', de: 'Kacheln in Grün und Gold' },
};

/**
 * Reads ../posts/<language>.md. A post is a title, a comment with its id, date, author, category
 * and image, an excerpt, and a body.
 */
export async function readPosts(language: string): Promise<SampleDocument[]> {
  const file = await readFile(new URL(`./posts/${language}.md`, import.meta.url), 'utf8');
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
        mainImage: image(cover, covers[cover]?.[language]),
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
    image: image(id, `Logo: ${name}`),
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
