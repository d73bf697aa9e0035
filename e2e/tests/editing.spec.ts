import type { Page } from '@playwright/test';
import { ref, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { field, openDocument, publish, untilEditable } from '@repo/cli/testing/studio';
import { timeZone } from '@repo/schema';
import { author, post, postPath } from '../support/blog.ts';

async function act(page: Page, name: RegExp) {
  await page.getByRole('button', { name: 'Open document actions' }).click();
  await page.getByRole('menuitem', { name }).click();
}

test('an editor discards, restores, unpublishes, duplicates and deletes', async ({
  page,
  start,
  allowedErrors,
}) => {
  const site = await start({}, 'start', [
    author('team', { name: 'Core Team' }),
    post('a', { title: 'First', author: ref('team') }),
    post('b', { author: ref('team') }),
  ]);
  const titles = () => site.client.fetch('*[slug.current == "a"]{"s": _id + ": " + title}.s');
  const status = async () => (await site.get(postPath('a'))).status;
  await openDocument(page, site, 'post', 'a');

  await test.step("a date names the site's time zone", async () => {
    const name = timeZone.split('/').at(-1).replaceAll('_', ' ');
    await expect(page.getByTestId('timezone-button').last()).toContainText(name);
  });

  await test.step('discard', async () => {
    await field(page, 'title').fill('Mistake');
    await expect.poll(titles).toEqual(['a: First', 'drafts.a: Mistake']);
    await act(page, /Discard changes/);
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /Discard/ })
      .click();
    await expect.poll(titles).toEqual(['a: First']);
    await expect(field(page, 'title')).toHaveValue('First');
  });

  await test.step('restore', async () => {
    for (const title of ['Second', 'Third']) {
      await field(page, 'title').fill(title);
      await expect.poll(titles).toContain(`drafts.a: ${title}`);
      await publish(page);
      await expect.poll(titles).toEqual([`a: ${title}`]);
    }
    await page.getByTestId('document-pane').getByTestId('pane-context-menu-button').click();
    await page.getByRole('menuitem', { name: 'History' }).click();
    const revisions = page.getByRole('listbox', { name: 'Document revisions' });
    await expect(revisions.getByRole('button', { name: /Published/ })).toHaveCount(2);
    await revisions
      .getByRole('button', { name: /Published/ })
      .last()
      .click();
    await expect(field(page, 'title')).toHaveValue('Second');
    await page.getByRole('button', { name: /Revert to revision/ }).click();
    await page.getByRole('button', { name: 'Confirm' }).click();
    await expect.poll(titles).toEqual(['a: Third', 'drafts.a: Second']);
  });

  await test.step('unpublish', async () => {
    expect(await status()).toBe(200);
    await page.getByRole('button', { name: 'Published', exact: true }).click();
    await page.getByRole('button', { name: 'Unpublish', exact: true }).click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /Unpublish/ })
      .click();
    await expect.poll(titles).toEqual(['drafts.a: Second']);
    await expect.poll(status).toBe(404);
  });

  await test.step('duplicate, and delete the copy', async () => {
    await page.getByRole('button', { name: 'Draft', exact: true }).click();
    await act(page, /Duplicate/);
    await expect(page).not.toHaveURL(/;a(,|$)/);
    await untilEditable(page);
    const copies = () => site.client.fetch('*[slug.current == "a-copy"].title');
    await expect.poll(copies).toEqual(['Second (copy)']);
    await act(page, /Delete/);
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /Delete/ })
      .click();
    await expect.poll(copies).toEqual([]);
    expect(await titles()).toEqual(['drafts.a: Second']);
  });

  await test.step('an author of posts cannot be deleted', async () => {
    await page.getByRole('link', { name: 'Authors' }).click();
    await page
      .getByRole('link', { name: /Core Team/ })
      .first()
      .click();
    await expect(field(page, 'name')).toHaveValue('Core Team');
    await act(page, /Delete/);
    const dialog = page.getByRole('dialog');
    await expect(dialog.getByText(/\d documents refer to/)).toBeVisible();
    allowedErrors.push(/409.*document\.delete/);
    await dialog.getByRole('button', { name: /Delete/ }).click();
    await expect(page.getByText(/An error occurred while attempting to delete/)).toBeVisible();
    expect(await site.client.getDocument('team')).toMatchObject({ name: 'Core Team' });
  });
});

test('two tabs that type in one document at once both keep their text', async ({
  page,
  context,
  start,
}) => {
  const site = await start();
  await write(site, post('a', { title: 'Title' }));
  const other = await context.newPage();
  await Promise.all([page, other].map((tab) => openDocument(tab, site, 'post', 'a')));

  const text = { title: 'Title from one tab', excerpt: 'From another' };
  await field(page, 'title').press('End');
  await Promise.all([
    field(page, 'title').pressSequentially(' from one tab'),
    field(other, 'excerpt').pressSequentially(text.excerpt),
  ]);
  await expect.poll(() => site.client.getDocument('drafts.a')).toMatchObject(text);
  await expect(field(page, 'excerpt')).toHaveValue(text.excerpt);
  await expect(field(other, 'title')).toHaveValue(text.title);

  await publish(other);
  await expect.poll(() => site.client.getDocument('a')).toMatchObject(text);
  await expect(page.getByTestId('action-publish')).toBeDisabled();
});
