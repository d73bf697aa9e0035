import type { Routable } from '@repo/core';
import { isObject, type Fields } from '@repo/core/json';
import {
  defaultLocale,
  documentAt,
  groq,
  inLocale,
  localeIds,
  pageRoutes,
  pathOf,
  routes,
} from '@repo/site';
import { pathsOfRoute } from '../outputs/sitemap-routes.ts';
import type { ContentLocals } from './locals.ts';

const idQuery = `*[_type == $type && slug.current == $slug && ${inLocale}][0]._id`;
const groupsQuery = `*[_type == "translation.metadata" && references($ids)]{
  "ids": translations[].value._ref, "targets": translations[].value->{ ${groq.target} }
}`;

type Group = { ids: unknown[] | null; targets: (Routable | null)[] | null };

/** The links in a value. `locals.content` has given each a `target`, if only null. */
function linksIn(value: unknown): Fields[] {
  if (isObject(value) && 'target' in value) return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(linksIn) : [];
}

/** A typed path in another language, where that needs no query: a route's own, or a shared document's. */
function knownPath(path: string, locale: ContentLocals['locale']): string | undefined {
  const route = pageRoutes.map(pathsOfRoute).find(([first]) => first === path);
  if (route) return route[localeIds.indexOf(locale)];
  const found = documentAt(path);
  if (!found || found.locale !== defaultLocale || routes[found.type].translated) return;
  return pathOf({ _type: found.type, slug: found.slug }, locale);
}

/**
 * Points the links in a result of `locals.content` to their translations in the request's language,
 * for content that is borrowed from the default one. A link with no translation stays as it is.
 */
export async function translateLinks(
  { stored, locale }: ContentLocals,
  value: unknown,
): Promise<void> {
  /** The id of the document that a link leads to, unless the link is now in this language. */
  async function idOf(link: Fields, path: string, rest: string): Promise<unknown> {
    if (link.target) return isObject(link.reference) && link.reference._ref;
    const known = knownPath(path, locale);
    if (known) return void (link.href = known + rest);
    const found = documentAt(path);
    return found?.locale === defaultLocale && stored(idQuery, found);
  }

  const links = await Promise.all(
    linksIn(value).map(async (link) => {
      const [path = '', rest = ''] = String(link.href ?? '').split(/([?#].*)/s);
      return { link, rest, id: await idOf(link, path, rest) };
    }),
  );
  const ids = links.map(({ id }) => id).filter(Boolean);
  if (ids.length === 0) return;
  const groups = (await stored(groupsQuery, { ids })) as Group[];
  for (const { link, rest, id } of links) {
    const { targets } = groups.find((group) => id && group.ids?.includes(id)) ?? {};
    const target = targets?.find((each) => each?.language === locale && pathOf(each));
    if (target) Object.assign(link, link.target ? { target } : { href: pathOf(target) + rest });
  }
}
