import { expect, type FrameLocator, type Locator, type Page } from '@playwright/test';
import { clientConfig } from '@repo/core';
import type { Site } from './site.ts';

export function field(page: Page, name: string): Locator {
  return page.getByTestId(`field-${name}`).getByRole('textbox').first();
}

/** Makes the Studio start in a locale that it has, whatever the site's own choice is. */
export async function useStudioLocale(page: Page, locale = 'en-US'): Promise<void> {
  const key = `sanity-locale:${clientConfig({}).projectId}:default`;
  // The first choice stands.
  await page.addInitScript(
    ({ key, locale }) => {
      if (top === self && location.pathname.startsWith('/studio')) localStorage[key] ??= locale;
    },
    { key, locale },
  );
}

/** Opens a path in the Studio, in English, so that a test can find things by their names. */
export async function openStudio(page: Page, site: Pick<Site, 'url'>, path: string): Promise<void> {
  await useStudioLocale(page);
  await page.goto(`${site.url}/studio/${path}`);
  await page.getByTestId('studio-navbar').waitFor({ timeout: 120_000 });
}

/** Opens a document's form, and waits until it can be edited. */
export async function openDocument(
  page: Page,
  site: Pick<Site, 'url'>,
  type: string,
  id: string,
): Promise<void> {
  await openStudio(page, site, `structure/${type};${id}`);
  await untilEditable(page);
}

export async function untilEditable(page: Page): Promise<void> {
  const input = page.getByTestId('form-view').getByTestId('string-input').first();
  await expect(input).toBeEditable({ timeout: 120_000 });
}

export async function typeBody(page: Page, text: string, name = 'body'): Promise<void> {
  await page.getByTestId(`field-${name}`).scrollIntoViewIfNeeded();
  const overlay = page.getByTestId(`field-${name}`).getByTestId('activate-overlay');
  if (await overlay.isVisible()) await overlay.click();
  await field(page, name).click();
  await page.keyboard.insertText(text);
}

/** Opens one of a document's tabs by its id, since its name is translated. */
export async function openView(page: Page | FrameLocator, id: string): Promise<void> {
  await page.locator(`[role="tab"][id$="tab-${id}"]`).last().click();
}

export async function openPreviewPane(page: Page | FrameLocator): Promise<FrameLocator> {
  await openView(page, 'preview');
  return page.frameLocator('iframe[title="preview"]');
}

/** By its icon, as Sanity makes its test id from its translated label. */
export function publishButton(page: Page): Locator {
  return page.getByTestId('pane-footer').locator('button:has([data-sanity-icon="publish"])');
}

export async function publish(page: Page): Promise<void> {
  await publishButton(page).click();
}
