import type { Routable } from '@repo/addresses';
import { apiVersion } from '@repo/env';
import { previewRoute } from '@repo/preview/studio';
import {
  defaultLocale,
  documentAt,
  home,
  inLocale,
  localeIds,
  localePath,
  pathOf,
  routes,
  settingsId,
} from '@repo/site';
import { map } from 'rxjs';
import type { PluginOptions } from 'sanity';
import {
  presentationTool,
  type DocumentLocationResolver,
  type DocumentResolver,
} from 'sanity/presentation';

/** Which document to open beside a page. */
const mainDocuments: DocumentResolver[] = localeIds
  .flatMap(
    (locale) =>
      [
        {
          route: localePath(locale),
          filter: `_type == "${home.type}" && _id == *[_id == $settings][0].${home.field}._ref`,
          params: { settings: settingsId(locale) },
        },
        {
          route: localePath(locale, '/*path'),
          resolve({ path }) {
            const found = documentAt(path);
            if (!found) return;
            const more = routes[found.type].translated ? ` && ${inLocale}` : '';
            return {
              filter: `_type == $type && slug.current == $slug${more}`,
              params: { ...found, defaultLocale },
            };
          },
        },
      ] satisfies DocumentResolver[],
  )
  .sort((a, b) => Number('resolve' in a) - Number('resolve' in b));

const usesQuery = `*[_id == $id || references($id)] | order((_id == $id) desc, _updatedAt desc)[0...30]{
  _id, _type, slug, language, "title": coalesce(title, name)
}`;

type Use = Routable & { _id: string; title?: string };

/** Where a document is used: on its own page, and on those of the documents that refer to it. */
const locations: DocumentLocationResolver = ({ id }, { documentStore }) =>
  documentStore
    .listenQuery(
      { fetch: usesQuery, listen: '*[sanity::versionOf($id) || references($id)]' },
      { id },
      { perspective: 'drafts', apiVersion },
    )
    .pipe(
      map((uses: Use[]) => ({
        locations: uses.flatMap((use) => {
          const locale = localeIds.find((locale) => settingsId(locale) === use._id);
          if (locale) return [{ title: `Every page (${locale})`, href: localePath(locale) }];
          const href = pathOf(use);
          return href ? [{ title: use.title || href, href }] : [];
        }),
      })),
    );

/** The site beside the form, with click-to-edit and share links. */
export function presentation(origin: string): PluginOptions {
  return presentationTool({
    previewUrl: { initial: origin, previewMode: { enable: previewRoute, shareAccess: true } },
    allowOrigins: [origin],
    resolve: { mainDocuments, locations },
  });
}
