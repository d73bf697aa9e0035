import { pathTo } from '@repo/cli/testing/addresses';
import { page as pageDocument, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { otherLocale } from '@repo/cli/testing/languages';
import {
  field,
  openDocument,
  openPreviewPane,
  publish,
  publishButton,
  useStudioLocale,
} from '@repo/cli/testing/studio';
import { defaultLocale, locales, siteName } from '@repo/schema';

test('a changed slug leaves a redirect and no loop, and the Translations menu adds a language', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [pageDocument('a', { language: defaultLocale })]);
  const answer = async (path: string) => {
    const response = await site.get(path);
    return response.headers.get('location') ?? response.status;
  };
  await openDocument(page, site, 'page', 'a');

  for (const [from, to] of ['ab', 'ba']) {
    await field(page, 'slug').fill(to!);
    await expect.poll(() => site.client.fetch('*[_id == "drafts.a"][0].slug.current')).toBe(to);
    await publish(page);
    await expect.poll(() => answer(`/${from}`)).toBe(`/${to}`);
    await expect.poll(() => answer(`/${to}`)).toBe(200);
  }
  await expect.poll(() => site.client.fetch('*[_type == "redirect"].from')).toEqual(['/b']);

  await page.getByRole('button', { name: 'Translations' }).click();
  await page.getByRole('button', { name: locales[1].title }).click();
  const copy = `*[_type == "page" && language == "${otherLocale}" && title == "Title of a"][0]._id`;
  await expect.poll(() => site.client.fetch(copy)).toBeTruthy();
  await openDocument(page, site, 'page', (await site.client.fetch(copy)).replace('drafts.', ''));
  await field(page, 'slug').fill('translated');
  await expect
    .poll(() => site.client.fetch(copy.replace('._id', '.slug.current')))
    .toBe('translated');
  await publish(page);
  await expect
    .poll(() => site.text('/a'))
    .toContain(`href="${pathTo('page', 'translated', otherLocale)}"`);
});

test('the Studio has singleton settings, Vision, slug rules and an "Open preview" link', async ({
  page,
  context,
  start,
}) => {
  const site = await start({}, 'start', [
    pageDocument('about'),
    pageDocument('other', { slug: slug('start'), language: otherLocale }),
  ]);
  await openDocument(page, site, 'page', 'about');

  await test.step('a slug is unique in its language, and is no route', async () => {
    const problems = page.getByTestId('field-slug').getByTestId('input-validation-icon-error');
    for (const [slug, count] of Object.entries({
      home: 1,
      'über-uns': 0,
      search: 1,
      start: 0,
      [otherLocale]: 1,
      free: 0,
    })) {
      await field(page, 'slug').fill(slug);
      await expect(problems, slug).toHaveCount(count);
    }
  });

  await test.step('"Open preview" shows the draft in a new tab', async () => {
    await expect
      .poll(() => site.client.fetch('*[_id == "drafts.about"][0].slug.current'))
      .toBe('free');
    // For half a second after a save, Sanity's menu still has the URL of an earlier slug.
    await page.evaluate(() => {
      const { open } = window;
      window.open = (url) => (String(url).includes('free') ? open(url) : null);
    });
    const opened = context.waitForEvent('page');
    await expect(async () => {
      await page.getByTestId('document-pane').getByTestId('pane-context-menu-button').click();
      await page.getByRole('menuitem', { name: 'Open preview' }).click();
      await expect.poll(() => context.pages(), { timeout: 3000 }).toHaveLength(2);
    }).toPass();
    const tab = await opened;
    await expect(tab).toHaveURL(`${site.url}/free`);
    await expect(tab.getByRole('heading', { level: 1 })).toContainText('Title of about');
    await tab.close();
  });

  await test.step('the block menu has groups', async () => {
    await page
      .getByTestId('field-blocks')
      .getByRole('button', { name: /Add item/ })
      .click();
    await page.getByRole('tab', { name: 'Media' }).click();
    await expect(page.getByRole('menuitem', { name: 'Gallery' })).toBeVisible();
    await expect(page.getByRole('menuitem', { name: 'Hero' })).toBeHidden();
    await page.keyboard.press('Escape');
  });

  await test.step('settings cannot be created or deleted', async () => {
    await page.getByRole('button', { name: 'Create new document' }).first().click();
    await expect(page.getByTestId('create-new-section')).toBeVisible();
    await expect(page.getByTestId(/^create-new-(settings|page|media\..*)$/)).toHaveCount(0);
    await page.keyboard.press('Escape');
    await page.getByRole('link', { name: 'Settings', exact: true }).click();
    await field(page, 'siteName').fill('Renamed');
    await expect(page.getByRole('button', { name: /^Every page/ })).toBeVisible();
    await page.getByTestId('action-menu-button').click();
    await expect(page.getByRole('menu').last().getByRole('menuitem')).toHaveText([
      /Schedule/,
      /Discard/,
      /Share/,
    ]);
    await page.keyboard.press('Escape');
  });

  await test.step('a logo asks for no text that the site would not show', async () => {
    await expect(field(page, 'shareImage.alt')).toBeVisible();
    await expect(page.getByTestId(/^field-logo\w*\.(alt|caption)$/)).toHaveCount(0);
  });

  await test.step('only what pages can refer to is called unused', async () => {
    const banner = page.getByTestId('document-pane').getByText(/used on|resolving locations/i);
    for (const [type, name, texts] of [
      ['section', 'title', ['Not used on any pages']],
      ['announcement', 'text', []],
    ]) {
      await page.getByRole('button', { name: 'Create new document' }).first().click();
      await page
        .getByTestId(new RegExp(`^create-new-${type}`))
        .first()
        .click();
      await field(page, name).fill('New');
      await expect.poll(() => site.client.fetch(`count(*[_type == "${type}"])`)).toBe(1);
      await expect(banner).toHaveText(texts);
    }
  });

  await page.getByRole('link', { name: 'Vision' }).click();
  await expect(page.getByRole('button', { name: 'Fetch' })).toBeVisible();
});

test("an editor's Studio speaks German, has the site's name, and has no Vision", async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [pageDocument('about')]);
  // The local lake has one user, an administrator, so this stands in for Sanity's answer.
  await page.route(
    (url) => url.pathname.endsWith('/users/me'),
    (route) => {
      const roles = [{ name: 'editor', title: 'Editor' }];
      const headers = {
        'access-control-allow-origin': site.url,
        'access-control-allow-credentials': 'true',
      };
      return route.fulfill({
        headers,
        json: { id: 'editor', name: 'Editor', role: 'editor', roles },
      });
    },
  );
  await useStudioLocale(page, 'de-DE');
  await openDocument(page, site, 'page', 'about');

  const navbar = page.getByTestId('studio-navbar');
  await expect(navbar).toContainText(siteName);
  await expect(navbar.getByRole('link', { name: 'Website-Check' })).toBeVisible();
  await expect(navbar).not.toContainText('Vision');
  await expect(page.getByRole('link', { name: 'Unveröffentlichte Änderungen' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Seiten', exact: true })).toBeVisible();
  await expect(page.getByTestId('page-tree')).toContainText('Startseite');
  await expect(page.getByRole('combobox', { name: 'Übergeordnete Seite' })).toBeVisible();
  await expect(publishButton(page)).toHaveText('Veröffentlichen');
  await expect((await openPreviewPane(page)).getByRole('heading', { level: 1 })).toContainText(
    'Title of about',
  );

  await write(site, pageDocument('drafts.about', { slug: undefined }));
  await expect(page.getByText('Geben Sie diesem Dokument einen Slug')).toBeVisible();

  for (const name of ['Posteingang', 'Zeitpläne']) {
    await page.getByRole('link', { name }).click();
    await expect(page.getByTestId('pane-header').last()).toHaveText(name);
  }
});
