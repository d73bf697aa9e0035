import { plainText, type Routable } from '@repo/core';
import {
  groq,
  inLocale,
  isGuarded,
  isListed,
  locales,
  pathOf,
  routedTypes,
  routes,
  type Locale,
  type RoutedType,
} from '@repo/site';
import type { ContentLocals } from '../read/locals.ts';
import { summary } from '../text/documents.ts';
import { markdownPath } from './markdown-route.ts';
import { markdownLink, markdownText } from './markdown.ts';

const llmsQuery = `*[_type == $type && ($isShared || ${inLocale}) && ${isListed}]
  | order(_createdAt desc, _id asc) [0...500]{
    ${groq.target}, "title": ${groq.routedTitle}, "text": coalesce(seo.description, ${groq.routedSummary})
  }`;

type Listed = Routable & { title: unknown; text: unknown };

async function linesFor({ stored }: ContentLocals, type: RoutedType, locale: Locale) {
  const params = { type, locale, isShared: !routes[type].translated };
  const documents = (await stored(llmsQuery, params)) as Listed[];
  return documents.flatMap((document) => {
    const path = pathOf(document, locale);
    if (!path || isGuarded(path)) return [];
    const link = markdownLink(plainText(document.title) || path, markdownPath(path));
    return [`- ${[link, markdownText(summary(document.text))].filter(Boolean).join(': ')}`];
  });
}

/** A guide to the site for language models, in the format of llmstxt.org. */
export async function llmsText(
  locals: ContentLocals,
  site: { name: string; description?: string | null },
): Promise<string> {
  const sections = locales.map(async ({ id, title }) => {
    const lines = await Promise.all(routedTypes.map((type) => linesFor(locals, type, id)));
    return `## ${title}\n\n${lines.flat().join('\n')}`;
  });
  const intro = site.description ? [`> ${markdownText(site.description)}`] : [];
  const parts = [`# ${markdownText(site.name)}`, ...intro, ...(await Promise.all(sections))];
  return `${parts.join('\n\n')}\n`;
}
