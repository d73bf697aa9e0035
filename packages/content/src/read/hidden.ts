// In preview, a document that its `where` hides still has its page. Lists and links are as visitors get them.
import { decodePath } from '@repo/core';
import type { Viewer } from '@repo/preview';
import { filterAt, home, localeOfPath, localePath, settingsId } from '@repo/site';
import { isShown, rules } from '@repo/site/rules';
import type { ContentRequest } from './locals.ts';

/** GROQ for the document whose page, later page of a list, or Markdown is at a path. */
function subjectAt(path: string): string | undefined {
  const locale = localeOfPath(path);
  if ([localePath(locale), localePath(locale, '/index.md')].includes(path)) {
    return `_id == *[_id == "${settingsId(locale)}"][0].${home.field}._ref`;
  }
  const card = /^\/share\/([^~]+)(~.+)?\.png$/.exec(path)?.[1];
  if (card) return `_id == ${JSON.stringify(decodePath(card))}`;
  return filterAt(path.replace(/\.md$/, '')) ?? filterAt(path.replace(/\/page\/\d+$/, ''));
}

/** A guest gets such a page only if it was shared. */
function subjectFor(viewer: Viewer, path: string): string | undefined {
  const subject = subjectAt(path);
  return subject && !viewer.isEditor ? `${subject} && _id in $_shared` : subject;
}

/** GROQ for the documents that a preview of this path shows. */
export function shownInPreview(path: string, viewer: Viewer): string {
  const subject = subjectFor(viewer, path);
  return subject ? `${isShown()} || (${subject})` : isShown();
}

/** Whether this is the preview of a page that its type's `where` keeps from visitors. */
export async function isHiddenPage(event: ContentRequest): Promise<boolean> {
  const { viewer } = event.locals;
  // Last, since a load that reads the URL runs again on each navigation.
  const subject = viewer && rules.size > 0 && subjectFor(viewer, event.url.pathname);
  if (!subject) return false;
  const query = `count(*[${subject} && (${isShown()}) != true]) > 0`;
  return (await event.locals.stored(query, {}, { includeHidden: true })) === true;
}
