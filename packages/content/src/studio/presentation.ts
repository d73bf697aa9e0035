import type { Routable } from '@repo/addresses';
import { keepTrying } from '@repo/editing/documents';
import { bundles, useStrings } from '@repo/editing/strings';
import { apiVersion } from '@repo/env';
import { previewRoute } from '@repo/preview/studio';
import {
  defaultLocale,
  documentAt,
  home,
  inLocale,
  localeIds,
  localePath,
  locales,
  pathOf,
  routes,
  settingsId,
} from '@repo/site';
import { map } from 'rxjs';
import type { LayoutProps, PluginOptions } from 'sanity';
import {
  presentationTool,
  type DocumentLocationResolver,
  type DocumentLocationsState,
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

// A resolver is given no way to translate, so the layout hands it one.
let t: ReturnType<typeof useStrings>;
function Layout(props: LayoutProps) {
  t = useStrings();
  return props.renderDefault(props);
}

/** Where a document is used: on its own page, and on those of the documents that refer to it. */
const locations: DocumentLocationResolver = ({ id }, { documentStore }) =>
  documentStore
    .listenQuery(
      { fetch: usesQuery, listen: '*[sanity::versionOf($id) || references($id)]' },
      { id },
      { perspective: 'drafts', apiVersion },
    )
    .pipe(
      map((uses: Use[]): DocumentLocationsState => ({
        locations: uses.flatMap((use) => {
          const locale = locales.find(({ id }) => settingsId(id) === use._id);
          if (locale) {
            const title = t('used-on.every-page', { language: locale.title });
            return [{ title, href: localePath(locale.id) }];
          }
          const href = pathOf(use);
          return href ? [{ title: use.title || href, href }] : [];
        }),
      })),
      keepTrying((): DocumentLocationsState => ({ message: t('used-on.failed'), tone: 'caution' })),
    );

/** The site beside the form, with click-to-edit and share links. */
export function presentation(origin: string): PluginOptions {
  const tool = presentationTool({
    previewUrl: { initial: origin, previewMode: { enable: previewRoute, shareAccess: true } },
    allowOrigins: [origin],
    resolve: { mainDocuments, locations },
  });
  return {
    name: 'site-presentation',
    plugins: [tool],
    i18n: { bundles },
    studio: { components: { layout: Layout } },
  };
}
