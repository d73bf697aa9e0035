import { languageLinks, shareImage } from '@repo/content';
import {
  folderOf,
  localeIds,
  localePath,
  pagedPath,
  type Locale,
  type PostsQueryResult,
} from '@repo/schema';
import { addMetaTags } from '@repo/seo';
import type { RequestEvent } from '@sveltejs/kit';
import { messages } from '../../messages.ts';
import type { Figure } from '../../types.ts';
import { moveTo, notFound } from '../not-found.ts';
import { breadcrumbs } from '../outputs/metadata.ts';

const postsPerPage = 6;

type ListEvent = RequestEvent<{ paging: string }>;

const pageOf = ({ params }: ListEvent) => Number(params.paging.split('/')[1] ?? 1);

/** The `$start` and `$end` of the page that is asked for. */
export function rangeOf(event: ListEvent): { start: number; end: number } {
  const end = pageOf(event) * postsPerPage;
  return { start: end - postsPerPage, end };
}

interface Subject {
  /** The author or category, or null for the whole blog. */
  id: string | null;
  title: string | null;
  description?: string | null;
  image?: Figure;
  pathIn(locale: Locale): string | undefined;
}

/** The load of every paged list of posts. */
export async function loadPostList(
  event: ListEvent,
  { posts, total, emptyLocales = [] }: PostsQueryResult & { emptyLocales?: unknown[] },
  subject: Subject,
) {
  const { locals, params } = event;
  const path = subject.pathIn(locals.locale) ?? (await notFound(event));
  if (params.paging === 'page/1') moveTo(event, path);

  const page = pageOf(event);
  const pages = Math.max(1, Math.ceil(total / postsPerPage));
  if (page > pages) return notFound(event);

  const t = messages[locals.locale];
  const { description, image } = subject;
  const title = subject.title || t.untitled;
  const blog = subject.id
    ? [{ name: t.blog, path: localePath(locals.locale, folderOf('post')) }]
    : [];
  const translations = localeIds.map((locale) => ({
    locale,
    path: subject.pathIn(locale) ?? path,
  }));
  // Later pages shift with every new post, and the sitemap lists the posts themselves.
  const isIndexed = ({ locale }: { locale: Locale }) =>
    page === 1 && !emptyLocales.includes(locale);
  const alternates = isIndexed(locals) ? translations.filter(isIndexed) : [];
  return {
    list: { title, description, image, posts, path, page, pages },
    translations,
    ...addMetaTags.page({
      title: page > 1 ? `${title}, ${t.pageOf(page, pages)}` : title,
      description: description || undefined,
      image: subject.id
        ? shareImage({ id: subject.id, locale: locals.locale, shows: title }, image)
        : undefined,
      canonical: pagedPath(path, page),
      robots: isIndexed(locals) ? undefined : 'noindex',
      alternates: languageLinks(alternates),
      jsonLd: breadcrumbs(locals.locale, ...blog, { name: title, path }),
    }),
  };
}

export type PostList = Awaited<ReturnType<typeof loadPostList>>['list'];
