import { messages } from '#lib/messages.ts';
import { findDocument, notFound } from '#lib/server/not-found.ts';
import { breadcrumbs, homeCrumb, pageData } from '#lib/server/outputs/metadata.ts';
import { pageQuery } from '#lib/server/queries/pages.ts';
import { ancestorsOf, pathOf } from '@repo/schema';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

// This route matches every URL that no other does, so it also serves redirects and the 404 page.
export const load: PageServerLoad = async (event) => {
  const { locale, known } = event.locals;
  const { slug } = event.params;
  if (known.lacks(slug)) return notFound(event);
  const { ancestors, ...page } = await findDocument(event, pageQuery, { above: ancestorsOf(slug) });

  const steps = [...ancestors.filter(({ isHome }) => !isHome), page].flatMap((step) => {
    const path = pathOf(step);
    return path ? { name: step.title || messages[locale].untitled, path } : [];
  });
  return {
    ...pageData(page, locale, [breadcrumbs(locale, ...steps)]),
    trail: slug.includes('/') ? [homeCrumb(locale), ...steps] : undefined,
  };
};
