import {
  ancestorsOf,
  apiVersion,
  maxSlugLength,
  slugFrom,
  slugify,
  slugOf,
  type Route,
} from '@repo/core';
import { defineField, getPublishedId, isPublishedId, type SlugIsUniqueValidator } from 'sanity';
import { defaultLocale, inLocale } from '../locales.ts';
import { routes, slugProblem, type RoutedType } from '../routes.ts';

const isUniqueInLocale: SlugIsUniqueValidator = async (slug, { document, getClient }) => {
  if (!document) return true;
  const id = getPublishedId(document._id);
  const ids = await getClient({ apiVersion }).fetch<string[]>(
    `*[_type == $type && slug.current == $slug && ${inLocale}]._id`,
    {
      type: document._type,
      locale: document.language ?? defaultLocale,
      defaultLocale,
      slug,
    },
    { perspective: 'raw' },
  );
  const others = ids.filter((other) => getPublishedId(other) !== id);
  // A document that is live at this slug keeps it, whatever another's draft says.
  return ids.includes(id) ? !others.some(isPublishedId) : others.length === 0;
};

export function slugField(type: RoutedType, source = 'title') {
  const { base, nested, pattern = ':slug' }: Route = routes[type];
  const tidy = (slug: string) => (nested ? slug.split('/') : [slug]).map(slugify).join('/');
  return defineField({
    name: 'slug',
    type: 'slug',
    description: `The end of the URL: ${base}/${pattern.replace(/:slug$/, 'your-slug').replace(/:[\w.]+/g, '…')}. If you change it and press Publish, the old URL redirects.`,
    options: {
      source,
      slugify(text, _type, { parent }) {
        const own = slugFrom(text, ('language' in parent && parent.language) || defaultLocale);
        // Generate keeps a page under its parent.
        return [...(nested ? ancestorsOf(slugOf(parent) ?? '').slice(-1) : []), own].join('/');
      },
      isUnique: isUniqueInLocale,
    },
    validation: (rule) =>
      rule.required().custom((slug, { document }) => {
        const text = slug?.current;
        if (!text) return true;
        const problem = slugProblem(type, text, document?.language);
        if (problem) return problem;
        return (
          text === tidy(text) ||
          `Use up to ${maxSlugLength} lower-case letters, digits and hyphens, such as “${tidy(text)}”.`
        );
      }),
  });
}
