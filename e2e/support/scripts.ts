import type { Page, Request } from '@playwright/test';
import { gzipSync } from 'node:zlib';

/** Opens a page, and gives all of the JavaScript that it loads, with its size when gzipped. */
export async function scriptsOf(page: Page, url: string): Promise<{ code: string; bytes: number }> {
  const urls = new Set<string>();
  const note = (request: Request) => request.resourceType() === 'script' && urls.add(request.url());
  page.on('request', note);
  await page.goto(url);
  await page.locator('#svelte-announcer').waitFor({ state: 'attached' });
  await page.waitForLoadState('networkidle');
  page.off('request', note);
  const scripts = await Promise.all([...urls].map(async (each) => (await fetch(each)).text()));
  const bytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  return { code: scripts.join(), bytes };
}
