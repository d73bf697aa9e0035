import { page as pageDocument, previewPath } from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
import { field, openDocument, openPreviewPane } from '@repo/cli/testing/studio';

const h1 = (frame) => frame.getByRole('heading', { level: 1 });

test('the panes change in place, outlive an exit elsewhere, and give no secret away', async ({
  page,
  context,
  start,
}) => {
  const site = await start({}, 'start', [pageDocument('a')]);
  await openDocument(page, site, 'page', 'a');
  await page.getByRole('button', { name: 'Split pane right' }).click();
  const pane = await openPreviewPane(page);
  const frame = page.locator('iframe[title="preview"]');
  await expect(h1(pane)).toContainText('Title of a');
  async function retitle(title) {
    await field(page, 'title').fill(title);
    await expect(h1(pane)).toContainText(title);
  }

  await test.step('the frame never fades while the editor types', async () => {
    await expect(frame).toHaveCSS('opacity', '1');
    const lowest = await frame.evaluateHandle((element) => {
      const seen = { opacity: 1 };
      requestAnimationFrame(function look() {
        const opacity = element.checkVisibility() ? Number(getComputedStyle(element).opacity) : 0;
        seen.opacity = Math.min(seen.opacity, opacity);
        requestAnimationFrame(look);
      });
      return seen;
    });
    for (const title of ['One', 'Two', 'Three']) await retitle(title);
    expect(await lowest.jsonValue()).toEqual({ opacity: 1 });
  });

  await test.step('"Copy URL" copies the public URL, and says so', async () => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.getByRole('button', { name: 'Copy URL' }).click();
    await expect(page.getByText('It shows what is published')).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${site.url}/a`);
  });

  await test.step('on a phone the banner ends below the footer, and its exit spares the pane', async () => {
    const tab = await context.newPage();
    await tab.setViewportSize({ width: 375, height: 400 });
    await visit(tab, site.url + (await previewPath(site, '/a')));
    await expect(h1(tab)).toContainText('Three');
    const banner = tab.getByRole('complementary', { name: t.preview.exit });
    await expect(banner).toBeInViewport();
    // The font's arrival changes the page's height.
    await tab.evaluate(() => document.fonts.ready.then(() => {}));
    await tab.evaluate(() => scrollTo({ top: 1e6, behavior: 'instant' }));
    const footer = await tab.getByRole('contentinfo').boundingBox();
    expect((await banner.boundingBox()).y).toBeGreaterThan(footer.y + footer.height - 1);

    await banner.getByRole('link').click();
    await expect(h1(tab)).toHaveText('Title of a');
    await retitle('Four');
    await tab.reload();
    await expect(h1(tab)).toHaveText('Title of a');
    await tab.close();
  });

  await test.step('"Search and social" says when a page is hidden', async () => {
    await page.getByRole('tab', { name: 'Search and social' }).last().click();
    const result = pane.getByRole('region', { name: 'In search results' });
    await expect(result).toContainText('Four');
    await site.client
      .patch('drafts.a')
      .set({ seo: { _type: 'seo', noIndex: true } })
      .commit();
    await expect(result).toContainText('This page is hidden from search engines');
    await expect(result).not.toContainText('Four');
  });
});
