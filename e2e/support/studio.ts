import { expect, type FrameLocator, type Locator, type Page } from '@playwright/test';
import type { Site } from './site.ts';

export function field(page: Page, name: string): Locator {
  return page.getByTestId(`field-${name}`).getByRole('textbox').first();
}

/** Opens a document's form, and waits until it can be edited. */
export async function openDocument(
  page: Page,
  site: Pick<Site, 'url'>,
  type: string,
  id: string,
): Promise<void> {
  await page.goto(`${site.url}/studio/structure/${type};${id}`);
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

export async function openPreviewPane(page: Page | FrameLocator): Promise<FrameLocator> {
  await page.getByRole('tab', { name: 'Preview' }).last().click();
  return page.frameLocator('iframe[title="preview"]');
}

export async function publish(page: Page): Promise<void> {
  await page.getByTestId('action-publish').click();
}
