import { page as pageDocument, redirect, ref, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { field, openDocument, publish } from '@repo/cli/testing/studio';
import { author, post } from '../support/blog.ts';

test('Publish goes by the draft as it is, not by an older one that was still being validated', async ({
  page,
  start,
}) => {
  const site = await start();
  await write(site, post('drafts.a', { title: undefined }));
  const title = async (id) => (await site.client.getDocument(id))?.title;

  // A validation lasts for as long as its question about the slug is held.
  let gate = Promise.withResolvers();
  const isSlugCheck = (url) => url.searchParams.has('$slug');
  await page.route(isSlugCheck, (route) => gate.promise.then(() => route.continue()));
  const validating = () => page.waitForRequest((request) => isSlugCheck(new URL(request.url())));
  async function publishWithTitle(text) {
    await field(page, 'title').fill(text);
    await expect.poll(() => title('drafts.a')).toBe(text || undefined);
    await expect(page.getByText('Saving')).toHaveCount(0);
    await publish(page);
    await expect(page.getByRole('button', { name: /Validating/ })).toBeVisible();
    gate.resolve();
  }

  await test.step('a draft that has become valid is published', async () => {
    await Promise.all([validating(), openDocument(page, site, 'post', 'a')]);
    await publishWithTitle('Valid');
    await expect.poll(() => title('a')).toBe('Valid');
  });

  await test.step('one that has become invalid is not, and leaves no redirect', async () => {
    await expect(page.getByTestId('action-publish')).toBeDisabled();
    gate = Promise.withResolvers();
    await Promise.all([validating(), field(page, 'slug').fill('b')]);
    await publishWithTitle('');
    await expect(page.getByText('Please fix the validation errors')).toBeVisible();
    expect(await title('a')).toBe('Valid');
    expect(await site.client.fetch('*[_type == "redirect"]')).toEqual([]);
  });
});

test('a publish and its redirects are one transaction, and a refusal changes nothing', async ({
  page,
  start,
  allowedErrors,
}) => {
  allowedErrors.push(/status of 403|Not allowed/);
  const site = await start({}, 'start', [
    pageDocument('a'),
    pageDocument('drafts.a', { slug: slug('b') }),
    redirect('/a', '/older'),
    redirect('/b', '/sale'),
  ]);
  const redirects = () =>
    site.client.fetch('*[_type == "redirect"] | order(from, to){ "row": from + " " + to }.row');
  await page.route('**/data/mutate/**', async (route) => {
    const headers = {
      'access-control-allow-origin': site.url,
      'access-control-allow-credentials': 'true',
    };
    await route.fulfill({ status: 403, headers, json: { error: { description: 'Not allowed' } } });
  });
  await openDocument(page, site, 'page', 'a');

  await publish(page);
  await expect(page.getByText(/Not allowed/)).toBeVisible();
  expect(await redirects()).toEqual(['/a /older', '/b /sale']);

  await page.unroute('**/data/mutate/**');
  await publish(page);
  await expect.poll(redirects).toEqual(['/a /b']);
  const { _rev } = await site.client.getDocument('a');
  expect(await site.client.fetch('*[_type == "redirect"]._rev')).toEqual([_rev]);
});

test('a click on Publish outlives its form, and offers to take along what the draft needs', async ({
  page,
  start,
}) => {
  const waiting = { ...ref('new', true), _strengthenOnPublish: { type: 'author' } };
  const site = await start({}, 'start', [
    post('drafts.alone', { _createdAt: '2020-01-01T00:00:00Z' }),
    post('drafts.signed', { author: waiting }),
    author('drafts.new'),
  ]);
  const stored = (id) => site.client.getDocument(id);

  await test.step('the editor types, clicks and leaves while it is being validated', async () => {
    await openDocument(page, site, 'post', 'alone');
    const gate = Promise.withResolvers();
    const isSlugCheck = (url) => url.searchParams.has('$slug');
    await page.route(isSlugCheck, (route) => gate.promise.then(() => route.continue()));
    const clickedAt = Date.now();
    await field(page, 'title').fill('Last words');
    await publish(page);
    await expect(page.getByRole('button', { name: /Validating/ })).toBeVisible();
    await page.getByRole('link', { name: 'Unpublished changes' }).click();
    await expect(page.getByTestId('document-pane')).toHaveCount(0);
    gate.resolve();
    await expect(page.getByText('Published: Last words')).toBeVisible();
    expect(Date.parse((await stored('alone')).publishedAt)).toBeGreaterThan(clickedAt);
  });

  await test.step('a new author goes with the post', async () => {
    await page.getByRole('link', { name: /Title of signed/ }).click();
    await expect(field(page, 'title')).toHaveValue('Title of signed');
    await publish(page);
    const dialog = page.getByRole('dialog');
    await expect(dialog).toContainText(/Name of new.*is taken along/);
    expect(await stored('signed')).toBeUndefined();
    await dialog.getByRole('button', { name: 'Publish together' }).click();
    await expect(page.getByText('Everything is published.')).toBeVisible();
    const [signed, named] = await site.client.getDocuments(['signed', 'new']);
    expect([signed.author, signed._rev]).toEqual([ref('new'), named._rev]);
  });
});
