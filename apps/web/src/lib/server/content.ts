import { PUBLIC_SANITY_STUDIO_URL } from '$app/env/public';
import { fetchDrafts } from '@repo/preview';
import { defaultLocale, localeOfPath, type Locale } from '@repo/schema';
import { withoutControls } from '@repo/seo';
import type { QueryParams } from '@sanity/client';
import type { Handle } from '@sveltejs/kit/hooks';
import { client } from './client.ts';

/**
 * Runs a query from `defineQuery`, with `$locale` and `$defaultLocale` already set.
 * A query with no generated type is a type error: run `pnpm typegen`.
 */
export type Content = <Query extends keyof SanityQueries>(
  query: Query,
  params?: QueryParams,
) => Promise<SanityQueries[Query]>;

const clickToEdit = {
  studioUrl: PUBLIC_SANITY_STUDIO_URL ?? '/studio',
  // Add a field here if readers see its text, and no code compares it.
  textFields: [
    ...['title', 'heading', 'text', 'excerpt', 'description', 'label', 'caption', 'cells'],
    ...['question', 'answer', 'source', 'name', 'bio', 'siteName'],
  ],
};

/** A copy of a result, as readers get it. */
function printable(value: unknown, locale: Locale, key?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => printable(item, locale));
  if (value && typeof value === 'object') {
    const copy: Record<string, unknown> = { ...value };
    for (const name in copy) copy[name] = printable(copy[name], locale, name);
    return copy;
  }
  // Slugs stay whole: links encode them, and they have to match.
  if (typeof value !== 'string' || key === 'slug') return value;
  if (key !== 'longDate') return withoutControls(value);
  // A browser is slow to start `Intl`. A cached page is the same for all, so its time zone is too.
  return new Date(value).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
}

/** The content function of one request. It alone chooses between drafts and published content. */
function createContent({ locale, viewer, dependencies }: App.Locals): Content {
  const run = (query: string, params: QueryParams) =>
    viewer
      ? fetchDrafts(client, viewer, clickToEdit, query, params)
      : dependencies.fetch(client, query, params);
  // Layouts and pages may each ask for what they need: the same query runs once.
  const answers = new Map<string, Promise<unknown>>();

  return async (query, params) => {
    const key = JSON.stringify([query, params]);
    const answer = answers.get(key) ?? run(query, { locale, defaultLocale, ...params });
    answers.set(key, answer);
    return printable(await answer, locale) as SanityQueries[typeof query];
  };
}

export const handleContent: Handle = ({ event, resolve }) => {
  const { locals } = event;
  locals.locale = localeOfPath(event.url.pathname);
  locals.content = createContent(locals);
  return resolve(event, {
    transformPageChunk: ({ html }) => html.replace('%lang%', locals.locale),
    preload: ({ type, path }) => type !== 'font' || path.includes('-latin-wght'),
  });
};
