import { standInFor } from '@repo/isr';
import type { RequestEvent } from '@sveltejs/kit';
import type { ContentLocals } from '../../read/locals.ts';

/** Renders a page for this visitor, and gives its lines. The request then depends on what the page read. */
export async function shownAt(
  { dependencies }: ContentLocals,
  event: RequestEvent,
  path: string,
): Promise<string[]> {
  const page = await standInFor(event).fetch(path, { headers: event.request.headers });
  dependencies.hasFailed ||= page.status >= 500;
  // Most servers never need the parser.
  const { pageLines } = await import('./page-lines.ts');
  return page.ok ? pageLines(await page.text()) : [];
}
