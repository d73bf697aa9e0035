import { locales, pathOf, routedTypes, routes, type Locale, type RoutedType } from '@repo/schema';
import { inLocale, routedSummary, routedTitle, target } from '@repo/schema/groq';
import { defineQuery } from 'groq';
import type { ContentLocals } from '../read/content.ts';
import { summary } from '../text/documents.ts';
import { markdownPath } from './markdown-route.ts';
import { markdownLink, markdownText } from './markdown.ts';
import { isListed } from './metadata.ts';

export const llmsQuery = defineQuery(`*[_type == $type && ($isShared || ${inLocale}) && ${isListed}]
  | order(_createdAt desc, _id asc) [0...500]{
    ${target}, "title": ${routedTitle}, "text": coalesce(seo.description, ${routedSummary})
  }`);

async function linesFor({ content }: ContentLocals, type: RoutedType, locale: Locale) {
  const documents = await content(llmsQuery, { type, locale, isShared: !routes[type].translated });
  return documents.flatMap((document) => {
    const path = pathOf(document, locale);
    if (!path) return [];
    const link = markdownLink(document.title || path, markdownPath(path));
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
