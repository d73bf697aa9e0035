import { page as pageDocument, redirect, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { field, openDocument, publish } from '@repo/cli/testing/studio';
import { post } from '../support/blog.ts';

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

test('a publish that is refused after a change of slug leaves the redirects as they were', async ({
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
  const gate = Promise.withResolvers();
  await page.route('**/data/actions/**', async (route) => {
    await gate.promise;
    const headers = {
      'access-control-allow-origin': site.url,
      'access-control-allow-credentials': 'true',
    };
    await route.fulfill({ status: 403, headers, json: { error: { description: 'Not allowed' } } });
  });
  await openDocument(page, site, 'page', 'a');

  await publish(page);
  await expect.poll(redirects).toEqual(['/a /b', '/a /older', '/b /sale']);
  gate.resolve();
  await expect.poll(redirects).toEqual(['/a /older', '/b /sale']);

  await page.unroute('**/data/actions/**');
  await publish(page);
  await expect.poll(redirects).toEqual(['/a /b']);
});
