import { image } from '@repo/cli/testing/assets';
import { keyed, page as pageDocument } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { field, openStudio } from '@repo/cli/testing/studio';
import sharp from 'sharp';

const create = { width: 600, height: 400, channels: 3, background: 'coral' } as const;

test('the media browser uploads, edits, tags, searches, deletes, and picks for a field', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [
    pageDocument('a', { blocks: [keyed({ _key: 'hero', _type: 'hero' })] }),
  ]);
  const coral = (projection) =>
    site.client.fetch(`*[originalFilename == "coral.png"][0]${projection}`);
  await openStudio(page, site, 'media');
  const browser = page.getByTestId('media-browser');
  const files = browser.getByText(/^\w+\.(jpg|png|pdf)$/);
  await expect(files).toHaveCount(2);

  await page.locator('input[type="file"]').setInputFiles({
    name: 'coral.png',
    mimeType: 'image/png',
    buffer: await sharp({ create }).png().toBuffer(),
  });
  const card = page.locator('img[src*="-600x400.png"]');
  await expect(card).toBeVisible();
  await expect(card).not.toHaveJSProperty('naturalWidth', 0);

  await card.click();
  const details = page.getByRole('dialog', { name: 'Asset details' });
  await details.locator('input[name="title"]').fill('A reef');
  await details.getByRole('combobox').fill('sea');
  await page.getByText('Create "sea"').click();
  await expect(details.getByRole('button', { name: 'Remove sea' })).toBeVisible();
  await details.getByRole('button', { name: 'Save and close' }).click();
  await expect
    .poll(() => coral('{ title, "tags": opt.media.tags[]->name.current }'))
    .toEqual({ title: 'A reef', tags: ['sea'] });

  await browser.getByPlaceholder('Search').fill('ree');
  await expect(files).toHaveText(['coral.png']);
  await browser.getByPlaceholder('Search').fill('teal');
  await expect(files).toHaveText(['teal.jpg']);
  await browser.locator('img[src*="-1536x1024.jpg"]').click();
  await details.getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('button', { name: 'Yes, delete' }).click();
  await expect.poll(() => site.client.fetch('count(*[originalFilename == "teal.jpg"])')).toBe(0);

  await openStudio(
    page,
    site,
    `intent/edit/type=page;id=a;path=${encodeURIComponent('blocks[_key=="hero"].image')}`,
  );
  await page.getByRole('dialog').getByRole('button', { name: 'Select' }).click();
  await page.getByRole('menuitem', { name: 'Media', exact: true }).click();
  await card.click();
  await expect
    .poll(() => site.client.fetch('*[_id == "drafts.a"][0].blocks[0].image.asset->title'))
    .toBe('A reef');
  await expect(page.getByRole('link', { name: 'Pages' })).toBeAttached();
  await expect(page.locator('a[href*="/structure/media."]')).toHaveCount(0);
});

test('alternative text comes from Media, Replace asks about it, and a version outlives its image', async ({
  page,
  start,
}) => {
  const hero = (_key, alt?) =>
    keyed({ _key, _type: 'hero', image: { _type: 'figure', ...image, alt } });
  const blocks = [hero('own', 'A teal wall'), hero('bare')];
  const site = await start({}, 'start', [pageDocument('a', { blocks })]);
  const [teal, alts] = [
    image.asset._ref,
    async () => (await site.text('/a')).match(/ alt="[^"]+"/g),
  ];
  const coral = await site.client.assets.upload('image', await sharp({ create }).png().toBuffer());
  await site.client.patch(coral._id).set({ altText: 'Coral' }).commit();
  const ids = { draftId: 'drafts.a', publishedId: 'a' };
  async function publishAs(title) {
    await site.client.action({
      actionType: 'sanity.action.document.edit',
      ...ids,
      patch: { set: { title } },
    });
    await site.client.action({ actionType: 'sanity.action.document.publish', ...ids });
  }
  await publishAs('With teal');
  await openStudio(page, site, 'media');
  const card = (id) => page.getByTestId(`media-asset-card-${id}`);

  await test.step('a text that is typed in Media reaches a cached page', async () => {
    expect(await alts()).toEqual([' alt="A teal wall"']);
    await card(teal).click();
    await page.locator('input[name="altText"]').fill('Teal');
    await page.getByRole('button', { name: 'Save and close' }).click();
    await expect.poll(alts).toEqual([' alt="A teal wall"', ' alt="Teal"']);
  });

  await test.step('Replace asks about the text that was written for the old image', async () => {
    await page.getByText('teal.jpg').first().click();
    await page.getByRole('button', { name: 'Replace', exact: true }).click();
    await page.getByRole('dialog').getByTestId(`media-asset-card-${coral._id}`).click();
    const dialog = page.getByRole('dialog', { name: 'Does the text fit the new image?' });
    await expect(dialog.getByRole('textbox')).toHaveValue('A teal wall');
    await dialog.getByRole('textbox').fill('A coral wall');
    await dialog.getByRole('button', { name: 'Save' }).click();
    await expect.poll(alts).toEqual([' alt="A coral wall"', ' alt="Coral"']);
  });

  await test.step('the field shows its default, and asks when its image changes', async () => {
    const path = 'blocks[_key=="bare"].image';
    await openStudio(
      page,
      site,
      `intent/edit/type=page;id=a;path=${encodeURIComponent(`${path}.alt`)}`,
    );
    const dialog = page.getByRole('dialog');
    await expect(dialog).toContainText('the text from Media is used: “Coral”');
    await dialog.getByRole('textbox', { name: /Alternative/ }).fill('Reef');
    await expect
      .poll(() => site.client.fetch('*[_id == "drafts.a"][0].blocks[1].image.alt'))
      .toBe('Reef');
    await site.client
      .patch('drafts.a')
      .set({ [`${path}.asset._ref`]: teal })
      .commit();
    await expect(dialog).toContainText('Does this text still describe it?');
    await dialog.getByRole('button', { name: 'Close dialog' }).click();
    await site.client.delete('drafts.a');
  });

  await test.step('a version whose image has been deleted comes back without it', async () => {
    await publishAs('Later');
    await site.client.delete(teal);
    await page.getByTestId('document-pane').getByTestId('pane-context-menu-button').click();
    await page.getByRole('menuitem', { name: 'History' }).click();
    const revisions = page.getByRole('listbox', { name: 'Document revisions' });
    await expect(revisions.getByRole('button', { name: /Published/ })).toHaveCount(2);
    await revisions
      .getByRole('button', { name: /Published/ })
      .last()
      .click();
    await expect(field(page, 'title')).toHaveValue('With teal');
    await page.getByRole('button', { name: /Revert to/ }).click();
    await page.getByRole('button', { name: 'Confirm' }).click();
    await expect(page.getByText('Restored without 2 images')).toBeVisible();
    const restored = await site.client.getDocument('drafts.a');
    expect(restored.title).toBe('With teal');
    expect(restored.blocks).toEqual(['own', 'bare'].map((_key) => ({ _key, _type: 'hero' })));
  });
});
