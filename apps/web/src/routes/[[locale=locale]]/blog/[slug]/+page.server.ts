import { absolute, breadcrumbs, documentMeta, summary } from '#lib/server/metadata.ts';
import { notFound } from '#lib/server/not-found.ts';
import { getPost } from '#lib/server/posts.ts';
import { toPlainText } from '@portabletext/svelte';
import { pathOf } from '@repo/schema';
import { addMetaTags, blogPosting } from '@repo/seo';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

export const load: PageServerLoad = async (event) => {
  const { locale } = event.locals;
  const post = await getPost(event.locals, event.params.slug);
  const path = pathOf(post);
  if (!post || !path) return notFound(event);

  const description = summary(post.excerpt, toPlainText(post.body ?? []));
  const { meta, translations } = documentMeta(post, { path, description, image: post.mainImage });
  const { date, _updatedAt: modified } = post;
  const author = post.author?.name;
  const authorPath = pathOf(post.author, locale);

  const jsonLd = [
    blogPosting({
      headline: meta.title,
      description: meta.description,
      image: meta.image.url,
      url: absolute(path),
      inLanguage: locale,
      datePublished: date,
      dateModified: modified,
      // The sample's authors are teams. Make this Person if yours are people.
      author: author
        ? { '@type': 'Organization', name: author, url: authorPath && absolute(authorPath) }
        : undefined,
    }),
    breadcrumbs(locale, { name: meta.title, path, inBlog: true }),
  ];
  return {
    post,
    translations,
    ...addMetaTags.page({ ...meta, type: 'article', author, date, modified, jsonLd }),
  };
};
