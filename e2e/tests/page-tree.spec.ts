// Finding things in the Studio, and moving them.
import { contentTypes } from '@repo/cli/testing/content';
import { page as pageDocument, redirect, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { otherLocale } from '@repo/cli/testing/languages';
import { field, openDocument, openStudio, untilEditable } from '@repo/cli/testing/studio';
import { defaultLocale, isRoutedType, locales, routes } from '@repo/schema';
import { fieldsOf, typeOf } from '@repo/site/model';

const at = (id, path, fields?) => pageDocument(id, { slug: slug(path), ...fields });
const has = (type, name) => fieldsOf(typeOf(type)).some((field) => field.name === name);
const isTranslated = (type) =>
  isRoutedType(type) ? routes[type].translated : has(type, 'language');

test.use({ viewport: { width: 1700, height: 900 } });

test('pages are a tree, and move with their children in one confirmed step', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [
    at('top', 'top'),
    at('a', 'a'),
    at('child', 'a/child'),
    at('drafts.child', 'a/child', { title: 'Not yet public' }),
    at('drafts.new', 'a/child/new'),
    at('stray', 'taken/child'),
    at('foreign', 'a/foreign', { language: otherLocale }),
  ]);
  const schedule = { _id: 'schedule.child', _type: 'schedule', document: 'child' };
  await write(site, { ...schedule, publishAt: '2999-01-01T00:00:00Z' });
  await openDocument(page, site, 'page', 'a');
  const tree = page.getByTestId('page-tree');
  const dialog = page.getByRole('dialog', { name: 'Move or rename' });

  await test.step('the tree shows one language, with the home page first', async () => {
    await expect(tree.getByRole('link')).toHaveText([
      'The home page/Home page',
      'Title of a/a',
      'Not yet public/a/childEdited',
      'Title of new/a/child/newDraft',
      'Title of stray/taken/child',
      'Title of top/top',
    ]);
    await tree.getByRole('button', { name: 'Pages under Title of a' }).click();
    await expect(tree.getByRole('link')).toHaveCount(4);
    await tree.getByRole('textbox').fill('child/new');
    await expect(tree.getByRole('link')).toHaveText([/Title of new/]);
    await tree.getByRole('textbox').fill('');
    await tree.getByRole('tab', { name: locales[1]?.title ?? 'xx', exact: true }).click();
    await expect(tree.getByRole('link').last()).toContainText('Title of foreign');
    await expect(tree).not.toContainText('Title of top');
    await tree.getByRole('tab', { name: locales[0].title, exact: true }).click();
  });

  await test.step('a clash is named, and nothing moves', async () => {
    await tree.getByRole('button', { name: 'Move or rename Title of a' }).click();
    for (const [name, problem] of Object.entries({
      taken: '“Title of stray” is already at /taken/child',
      studio: 'No page can be at /studio',
      '?': 'needs a letter',
    })) {
      await dialog.getByRole('textbox').fill(name);
      await expect(dialog.getByRole('alert')).toContainText(problem);
      await expect(dialog.getByRole('button', { name: 'Move', exact: true })).toBeDisabled();
    }
  });

  await test.step('a redirect at a new URL is named, and so is an unpublished parent', async () => {
    await write(site, at('drafts.soon', 'soon'), redirect('/soon/b/child', '/top'));
    await dialog.getByRole('combobox').selectOption('soon');
    await dialog.getByRole('textbox').fill('b');
    await expect(dialog).toContainText('“Title of soon” is not published at /soon');
    await expect(dialog).toContainText('/soon/b/child now redirects to /top');
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await site.client.delete({ query: '*[_type == "redirect" || _id == "drafts.soon"]' });
  });

  await test.step('the form puts a page under another, and lists the children left behind', async () => {
    await page.getByRole('combobox', { name: 'Parent page' }).selectOption('top');
    await expect(field(page, 'slug')).toHaveValue('top/a');
    await expect(page.getByRole('status').filter({ hasText: 'stay under /a' })).toContainText(
      '/a/child',
    );
    await page.getByRole('button', { name: 'Generate' }).click();
    await expect(field(page, 'slug')).toHaveValue('top/title-of-a');
    await expect(tree).toContainText('/top/title-of-a');
  });

  await test.step('they move together', async () => {
    await page.getByRole('button', { name: 'Move them all together' }).click();
    await expect(dialog.getByRole('textbox')).toHaveValue('title-of-a');
    await dialog.getByRole('textbox').fill('Our Work');
    await expect(dialog.getByRole('listitem')).toHaveText([
      /\/a → \/top\/our-workLeaves a redirect/,
      /\/a\/child → \/top\/our-work\/childLeaves a redirect/,
      /\/a\/child\/new → \/top\/our-work\/child\/newDraft/,
    ]);
    await expect(dialog.getByRole('status')).toHaveText(/stay scheduled.*Title of child/);
    await dialog.getByRole('button', { name: 'Move 3 pages' }).click();
    await expect(field(page, 'slug')).toHaveValue('top/our-work');
    await expect(tree).toContainText('/top/our-work/child/new');

    for (const rest of ['', '/child']) {
      await expect
        .poll(async () => (await site.get(`/a${rest}`)).headers.get('location'))
        .toBe(`/top/our-work${rest}`);
    }
    await expect.poll(() => site.text('/top/our-work/child')).toContain('Title of child');
    const [draft, kept, foreign] = await site.client.getDocuments([
      'drafts.child',
      schedule._id,
      'foreign',
    ]);
    expect(draft).toMatchObject({ title: 'Not yet public', slug: slug('top/our-work/child') });
    expect(kept).toMatchObject(schedule);
    expect(foreign.slug).toEqual(slug('a/foreign'));
  });

  await test.step('moving back, from the menu, leaves no loop', async () => {
    await page.getByTestId('action-menu-button').click();
    await page.getByRole('menuitem', { name: 'Move or rename' }).click();
    await expect(dialog.getByRole('textbox')).toHaveValue('our-work');
    await dialog.getByRole('combobox').selectOption('');
    await dialog.getByRole('textbox').fill('a');
    await dialog.getByRole('button', { name: 'Move 3 pages' }).click();
    await expect
      .poll(() => site.client.fetch('*[_type == "redirect"] | order(from).from'))
      .toEqual(['/top/our-work', '/top/our-work/child']);
  });

  await test.step('the list of unpublished changes follows the drafts', async () => {
    await page.getByRole('link', { name: 'Unpublished changes' }).click();
    const list = page.getByTestId('unpublished-changes');
    await expect(list).toContainText('Not yet public');
    await expect(list).not.toContainText('Title of top');
    await write(site, at('drafts.top', 'top'));
    await list.getByRole('link', { name: /Title of top/ }).click();
    await expect(field(page, 'slug')).toHaveValue('top');
    await site.client.delete('drafts.child');
    await expect(list).not.toContainText(/Not yet public|Title of child/);
  });
});

test('every other translated type is listed and created by language', async ({ page, start }) => {
  const types = contentTypes.filter((type) => isTranslated(type) && !routes[type]?.nested);
  expect(types).not.toEqual([]);
  const site = await start(
    {},
    'start',
    types.flatMap((_type) => [
      { _id: `${_type}-first`, _type },
      { _id: `${_type}-other`, _type, language: otherLocale },
    ]),
  );
  await openStudio(page, site, 'structure');

  for (const type of types) {
    await page.locator(`a[href$="/structure/${type}"]`).click();
    for (const [locale, id] of [
      [defaultLocale, 'first'],
      [otherLocale, 'other'],
    ]) {
      await page.locator(`a[href$="/${type};in-${locale}"]`).click();
      const links = page.locator(`a[href*=";in-${locale};${type}-"]`);
      await expect(links).toHaveAttribute('href', new RegExp(`-${id}$`));
    }
    await page.getByTestId('action-intent-button').click();
    await untilEditable(page);
    await page.getByTestId('form-view').getByRole('textbox').first().fill('Neu');
    await expect
      .poll(() =>
        site.client.fetch('*[_type == $type && _id in path("drafts.*")].language', { type }),
      )
      .toEqual([otherLocale]);
    await expect(page.getByRole('button', { name: 'Translations' })).toBeVisible();
  }
});
