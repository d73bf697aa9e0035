import { absolute, isGuarded, summary } from '@repo/content';
import { folderOf, localePath, pathOf, type Locale } from '@repo/schema';
import { plainText, rss } from '@repo/seo';
import { defineQuery } from 'groq';
import { isListed, target } from '../../fragments.ts';
import { messages } from '../../messages.ts';
import { isPost, newestFirst, postDate } from '../../posts.ts';
import { getSite } from '../queries/site.ts';

const feedQuery = defineQuery(`*[${isPost} && ${isListed}] | ${newestFirst} [0...50]{
  _id, ${target}, title, "date": ${postDate}, "author": author->name,
  excerpt, "start": pt::text(body[0...3])
}`);

export function feedLink(locale: Locale) {
  return { type: 'application/rss+xml', title: 'RSS', href: localePath(locale, '/rss.xml') };
}

/** The newest posts in the request's locale, as RSS. */
export async function feed(locals: App.Locals): Promise<string> {
  const { content, locale } = locals;
  const [site, posts] = await Promise.all([getSite(locals), content(feedQuery)]);
  const t = messages[locale];
  return rss({
    title: site.name,
    description: site.description || t.blogDescription(site.name),
    language: locale,
    url: absolute(localePath(locale, folderOf('post'))),
    feedUrl: absolute(localePath(locale, '/rss.xml')),
    items: posts.flatMap(({ _id: id, date, author, ...post }) => {
      const path = pathOf(post);
      const title = post.title || t.untitled;
      const description = plainText(post.excerpt).trim() || summary(post.start);
      if (!path || isGuarded(path)) return [];
      return { id, title, url: absolute(path), date, author, description };
    }),
  });
}
