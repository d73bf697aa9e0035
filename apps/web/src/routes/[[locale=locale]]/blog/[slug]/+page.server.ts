import { messages } from '#lib/messages.ts';
import { findDocument } from '#lib/server/not-found.ts';
import { breadcrumbs, documentMeta, homeCrumb } from '#lib/server/outputs/metadata.ts';
import { postQuery } from '#lib/server/queries/posts.ts';
import { absolute, headingsOf } from '@repo/content';
import { folderOf, localePath, pathOf } from '@repo/schema';
import { addMetaTags, blogPosting } from '@repo/seo';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async (event) => {
  const { locale } = event.locals;
  const post = await findDocument(event, postQuery);
  const { meta, path, translations } = documentMeta(post, locale);
  const { date, _updatedAt } = post;
  // A post can be dated ahead.
  const modified = new Date(date) > new Date(_updatedAt) ? date : _updatedAt;
  const author = post.author?.name;
  const kind = post.author?.kind === 'person' ? 'Person' : 'Organization';
  const authorPath = pathOf(post.author, locale);
  const headings = headingsOf(post.body).filter(({ level }) => level <= 3);
  const isLong = headings.length >= (Number(post.minutes) >= 3 ? 2 : 5);
  const steps = [
    { name: messages[locale].blog, path: localePath(locale, folderOf('post')) },
    { name: post.title || messages[locale].untitled, path },
  ];

  const jsonLd = [
    blogPosting({
      headline: meta.title,
      description: meta.description,
      image: meta.image.url,
      url: absolute(path),
      inLanguage: locale,
      datePublished: date,
      dateModified: modified,
      author: author
        ? { '@type': kind, name: author, url: authorPath && absolute(authorPath) }
        : undefined,
    }),
    breadcrumbs(locale, ...steps),
  ];
  return {
    post,
    trail: [homeCrumb(locale), ...steps],
    contents: isLong ? headings : [],
    translations,
    ...addMetaTags.page({ ...meta, type: 'article', author, date, modified, jsonLd }),
  };
};
