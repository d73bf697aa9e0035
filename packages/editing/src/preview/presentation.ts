import { apiVersion, type Routable } from '@repo/core';
import {
  defaultLocale,
  filterAt,
  groq,
  home,
  isRoutedType,
  localeIds,
  localePath,
  locales,
  pathOf,
  settingsId,
} from '@repo/site';
import { map } from 'rxjs';
import type { LayoutProps, PluginOptions } from 'sanity';
import {
  presentationTool,
  type DocumentLocation,
  type DocumentLocationResolver,
  type DocumentLocationsState,
  type DocumentResolver,
} from 'sanity/presentation';
import { keepTrying } from '../documents/keep-trying.ts';
import { useStrings } from '../strings/index.ts';
import { previewRoute } from './preview-link.ts';
import { referredTo } from './referred-to.ts';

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
            const filter = filterAt(path);
            return filter ? { filter, params: { defaultLocale } } : undefined;
          },
        },
      ] satisfies DocumentResolver[],
  )
  .sort((a, b) => Number('resolve' in a) - Number('resolve' in b));

const usesQuery = `*[_id == $id || references($id)] | order((_id == $id) desc, _updatedAt desc)[0...30]{
  ${groq.segments}_id, _type, slug, language, "title": coalesce(title, name)
}`;

type Use = Routable & { _id: string; title?: string };

// A resolver is given no way to translate, so the layout hands it one.
let t: ReturnType<typeof useStrings>;
function Layout(props: LayoutProps) {
  t = useStrings();
  return props.renderDefault(props);
}

/** Where this document is used, if it is a language's settings. */
function everyPage(id: string): DocumentLocation | undefined {
  const locale = locales.find((each) => settingsId(each.id) === id);
  if (!locale) return;
  return {
    title: t('used-on.every-page', { language: locale.title }),
    href: localePath(locale.id),
  };
}

/** Where a document is used: on its own page, and on those of the documents that refer to it. */
const locations: DocumentLocationResolver = ({ id, type }, { documentStore }) => {
  const ofSettings = everyPage(id);
  if (ofSettings) return { message: ofSettings.title, locations: [ofSettings] };
  // Only a query can show any other, such as an announcement, so "Not used" might be untrue.
  if (!isRoutedType(type) && !referredTo.has(type)) return null;
  return documentStore
    .listenQuery(
      { fetch: usesQuery, listen: '*[sanity::versionOf($id) || references($id)]' },
      { id },
      { perspective: 'drafts', apiVersion },
    )
    .pipe(
      map((uses: Use[]): DocumentLocationsState => ({
        locations: uses.flatMap((use) => {
          const href = pathOf(use);
          return everyPage(use._id) ?? (href ? { title: use.title || href, href } : []);
        }),
      })),
      keepTrying((): DocumentLocationsState => ({ message: t('used-on.failed'), tone: 'caution' })),
    );
};

/** The site beside the form, with click-to-edit. Its own share menu would open every draft. */
export function presentation(origin: string): PluginOptions {
  const tool = presentationTool({
    previewUrl: { initial: origin, previewMode: { enable: previewRoute, shareAccess: false } },
    allowOrigins: [origin],
    resolve: { mainDocuments, locations },
  });
  return {
    name: 'site-presentation',
    plugins: [tool],
    studio: { components: { layout: Layout } },
  };
}
