import { maxSlugLength, slugify } from '@repo/addresses';
import { apiVersion } from '@repo/env';
import { defineField, getPublishedId, type SlugIsUniqueValidator } from 'sanity';
import { defaultLocale, inLocale } from '../locales.ts';
import { routes, slugProblem, type RoutedType } from '../routes.ts';

const isUniqueInLocale: SlugIsUniqueValidator = async (slug, { document, getClient }) => {
  if (!document) return true;
  const others = await getClient({ apiVersion }).fetch<number>(
    `count(*[_type == $type && slug.current == $slug && !sanity::versionOf($id) && ${inLocale}])`,
    {
      type: document._type,
      id: getPublishedId(document._id),
      locale: document.language ?? defaultLocale,
      defaultLocale,
      slug,
    },
    { perspective: 'raw' },
  );
  return others === 0;
};

export function slugField(type: RoutedType, source = 'title') {
  return defineField({
    name: 'slug',
    type: 'slug',
    description: `The end of the address: ${routes[type].base}/your-slug. If you change it and press Publish, the old address redirects.`,
    options: { source, slugify, isUnique: isUniqueInLocale },
    validation: (rule) =>
      rule.required().custom((slug) => {
        const text = slug?.current;
        if (!text) return true;
        const problem = slugProblem(type, text);
        if (problem) return problem;
        return (
          text === slugify(text) ||
          `Use up to ${maxSlugLength} lower-case letters, digits and hyphens, such as “${slugify(text)}”.`
        );
      }),
  });
}
