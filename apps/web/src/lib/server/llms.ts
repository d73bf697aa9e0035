import { locales, pathOf } from '@repo/schema';
import { defineQuery } from 'groq';
import { inLocale, isListed, postDate, target } from '../fragments.ts';
import { markdownLink, markdownText } from './markdown.ts';
import { markdownPath, summary } from './metadata.ts';
import { getSite } from './site.ts';

/** Pages first, then the newest posts. */
export const llmsQuery = defineQuery(`*[_type in ["page", "post"] && ${inLocale} && ${isListed}]
  | order(_type asc, ${postDate} desc, _id asc) [0...500]{
    ${target}, title, "text": coalesce(seo.description, excerpt)
  }`);

/** A guide to the site for language models, in the format of llmstxt.org. */
export async function llmsText(locals: App.Locals): Promise<string> {
  const site = await getSite(locals);
  const sections = locales.map(async ({ id: locale, title }) => {
    const documents = await locals.content(llmsQuery, { locale });
    const lines = documents.flatMap((document) => {
      const path = pathOf(document);
      if (!path) return [];
      const link = markdownLink(document.title || path, markdownPath(path));
      return [`- ${[link, markdownText(summary(document.text))].filter(Boolean).join(': ')}`];
    });
    return `## ${title}\n\n${lines.join('\n')}`;
  });
  const intro = site.description ? [`> ${markdownText(site.description)}`] : [];
  return (
    [`# ${markdownText(site.name)}`, ...intro, ...(await Promise.all(sections))].join('\n\n') + '\n'
  );
}
