import { standInFor } from '@repo/isr';
import { error, type RequestEvent } from '@sveltejs/kit';

/** Renders a page for this visitor, and gives its lines. The request then depends on what the page read. */
export async function shownAt(event: RequestEvent, path: string): Promise<string[]> {
  const page = await standInFor(event).fetch(path, { headers: event.request.headers });
  // Markdown without these lines would pass for the whole document.
  if (page.status >= 500) error(page.status, `${path} could not be rendered`);
  // Most servers never need the parser.
  const { pageLines } = await import('./page-lines.ts');
  return page.ok ? pageLines(await page.text()) : [];
}
