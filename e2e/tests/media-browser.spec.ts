import { keyed, page as pageDocument } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { openStudio } from '@repo/cli/testing/studio';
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
