import { imageBytes } from '@repo/cli/testing/assets';
import { keyed, page as pageDocument, ref, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { otherLocale } from '@repo/cli/testing/languages';
import { field, openDocument, publish } from '@repo/cli/testing/studio';
import { defaultLocale, locales, pathOf, settingsId } from '@repo/schema';
import { setTimeout } from 'node:timers/promises';

async function act(page, name) {
  await page.getByRole('button', { name: 'Open document actions' }).click();
  await page.getByRole('menuitem', { name }).click();
}
const press = (page, name) => page.getByRole('dialog').getByRole('button', { name }).click();

/** Goes to another document as Back would, which is far quicker than loading the Studio again. */
async function goTo(page, type, id) {
  await page.evaluate((url) => {
    history.pushState(null, '', url);
    dispatchEvent(new PopStateEvent('popstate'));
  }, `/studio/intent/edit/id=${id};type=${type}/`);
}

test('a page outlives a failed query, an upload, an unpublish and a copy', async ({
  page,
  start,
  allowedErrors,
}) => {
  const form = {
    _type: 'form',
    fields: [keyed({ _type: 'formField', label: 'Message', kind: 'textarea' })],
  };
  const blocks = [
    keyed({ _type: 'hero', heading: 'Welcome' }),
    keyed({ ...form, heading: 'Write to us' }),
  ];
  const site = await start({}, 'start', [
    pageDocument('a', { blocks }),
    pageDocument('child', { slug: slug('a/child') }),
    pageDocument('drafts.rival', { slug: slug('a') }),
  ]);
  const read = (query) => () => site.client.fetch(query);

  await test.step('the form stays while "Used on" fails, and that comes back', async () => {
    const isUses = (url) => url.searchParams.get('query')?.includes('order((_id == $id)') ?? false;
    const headers = {
      'access-control-allow-origin': site.url,
      'access-control-allow-credentials': 'true',
    };
    await page.route(isUses, (route) => route.fulfill({ status: 500, headers, json: {} }));
    allowedErrors.push(/500.*data\/query/);
    await openDocument(page, site, 'page', 'a');
    await expect(page.getByText('Where this is used could not be loaded')).toBeVisible();
    await field(page, 'title').fill('About');
    await page.unroute(isUses);
    await expect(page.getByText(/Used on one page/)).toBeVisible();
  });

  await test.step("a form's field is called what the editor chose", async () => {
    await page
      .getByTestId('field-blocks')
      .getByRole('button', { name: /Write to us/ })
      .click();
    await expect(page.getByRole('dialog').getByRole('button', { name: /Message/ })).toContainText(
      'Long text',
    );
    await press(page, 'Close dialog');
  });

  await test.step('an upload outlives its dialog, and Publish waits for it, though a draft has this slug', async () => {
    const gate = Promise.withResolvers();
    await page.route('**/assets/images/**', (route) => gate.promise.then(() => route.continue()));
    await page
      .getByTestId('field-blocks')
      .getByRole('button', { name: /Welcome/ })
      .click();
    // Other bytes than the lake has, or the Studio would upload nothing.
    const buffer = Buffer.concat([imageBytes, Buffer.from('new')]);
    const dialog = page.getByRole('dialog');
    await dialog
      .locator('input[type=file]')
      .setInputFiles({ name: 'new.jpg', mimeType: 'image/jpeg', buffer });
    await expect.poll(read('*[_id == "drafts.a"][0].blocks[0].image._upload')).toBeTruthy();
    await dialog.getByRole('textbox', { name: /Alt/ }).fill('Teal');
    await expect.poll(read('*[_id == "drafts.a"][0].blocks[0].image.alt')).toBe('Teal');
    await press(page, 'Close dialog');
    await publish(page);
    await expect(page.getByRole('button', { name: 'Waiting for the upload' })).toBeVisible();
    gate.resolve();
    await expect.poll(read('*[_id == "a"][0].title')).toBe('About');
    expect(await read('*[_id == "a"][0].blocks[0].image.asset->originalFilename')()).toBe(
      'new.jpg',
    );
  });

  await test.step('unpublishing a parent warns, and a new slug then leaves a redirect', async () => {
    await page.getByRole('button', { name: 'Published', exact: true }).first().click();
    await page.getByRole('button', { name: 'Unpublish', exact: true }).click();
    await expect(page.getByRole('dialog')).toContainText(/Visitors to \/a will see.*\/a\/child/);
    await press(page, 'Continue');
    await press(page, /Unpublish/);
    await expect.poll(read('count(*[_type == "formerAddress"])')).toBe(1);
    await page.getByRole('button', { name: 'Draft', exact: true }).click();
    await field(page, 'slug').fill('b');
    await expect.poll(read('*[_id == "drafts.a"][0].slug.current')).toBe('b');
    await write(site, pageDocument('child', { slug: slug('b/child') }));
    await publish(page);
    await expect.poll(async () => (await site.get('/a')).headers.get('location')).toBe('/b');
    await expect.poll(read('*[_id == "a"][0].slug.current')).toBe('b');
  });

  await test.step('deleting a parent warns too', async () => {
    await page.getByRole('button', { name: 'Open document actions' }).click();
    const remove = page.getByRole('menuitem', { name: /Delete/ });
    await expect(remove).toBeVisible();
    // The menu hears of the publish a moment after the site.
    await expect(page.getByRole('menuitem', { name: /Discard/, disabled: false })).toHaveCount(0);
    await remove.click();
    await expect(page.getByRole('dialog')).toContainText(/Visitors to \/b will see.*\/b\/child/);
    await press(page, 'Cancel');
  });

  await test.step('a copy gets a free slug, and a title to match', async () => {
    await write(site, pageDocument('b-copy'));
    await act(page, /Duplicate/);
    await expect(field(page, 'slug')).toHaveValue('b-copy-2');
    await expect(field(page, 'title')).toHaveValue('About (copy 2)');
  });
});

test('history, translations and the settings', async ({ page, start }) => {
  const member = (language, id) =>
    keyed({ _type: 'internationalizedArrayReferenceValue', language, value: ref(id, true) });
  const translations = [member(defaultLocale, 'a'), member(otherLocale, 'translated')];
  const site = await start({}, 'start', [
    pageDocument('a', { language: defaultLocale }),
    pageDocument('drafts.translated', { language: otherLocale }),
    { _id: 'group', _type: 'translation.metadata', schemaTypes: ['page'], translations },
  ]);
  const ids = { draftId: 'drafts.a', publishedId: 'a' };
  const run = (name, more) =>
    site.client.action({ actionType: `sanity.action.document.${name}`, ...ids, ...more });
  for (let n = 1; n <= 130; n++) {
    await run('edit', { patch: { set: { title: `Edit ${n}` } } });
    if (n <= 2) await run('publish');
  }
  await openDocument(page, site, 'page', 'a');

  await test.step('a deleted translation can be made again', async () => {
    const members = () => site.client.fetch('*[_id == "group"][0].translations[].value._ref');
    expect(await members()).toEqual(['a', 'translated']);
    await site.client.delete('drafts.translated');
    await expect.poll(members).toEqual(['a']);
    await page.getByRole('button', { name: 'Translations', exact: true }).click();
    const language = page.getByRole('button', { name: locales[1].title });
    await language.locator('[data-sanity-icon="add"]').click();
    await expect.poll(members).toHaveLength(2);
    const made = await site.client.getDocument(`drafts.${(await members())[1]}`);
    expect(made).toMatchObject({ language: otherLocale, title: 'Edit 130' });
    await page.getByRole('button', { name: 'Translations', exact: true }).click();
  });

  await test.step('long typing leaves the published versions in History', async () => {
    await page.getByTestId('document-pane').getByTestId('pane-context-menu-button').click();
    await page.getByRole('menuitem', { name: 'History' }).click();
    const revisions = page.getByRole('listbox', { name: 'Document revisions' });
    await expect(revisions).toBeVisible();
    await expect(revisions.getByRole('button', { name: /Published/ })).toHaveCount(2);
    await revisions
      .getByRole('button', { name: /Published/ })
      .last()
      .click();
    await expect(field(page, 'title')).toHaveValue('Edit 1');
  });

  await test.step('the settings name their language, and warn of no home page', async () => {
    const id = settingsId(otherLocale);
    await goTo(page, 'settings', id);
    const heading = page.getByTestId('document-panel-document-title');
    await expect(heading).toHaveText(`Settings (${locales[1].title})`);
    const warning = page.getByRole('status').filter({ hasText: 'With no home page' });
    await expect(
      page.getByTestId('form-view').getByRole('link', { name: /The home page/ }),
    ).toBeVisible();
    await expect(warning).toHaveCount(0);
    await site.client.patch(id).unset(['homePage']).commit();
    const path = pathOf({ _type: 'page', language: otherLocale, isHome: true });
    await expect(warning).toContainText(`visitors to ${path} see only`);
  });
});

test('what is typed just before leaving a document is saved, however slow the connection', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [pageDocument('a')]);
  await openDocument(page, site, 'page', 'a');
  // Longer than the Studio keeps a document that nothing shows.
  await page.route('**/data/{actions,mutate}/**', async (route) => {
    await setTimeout(6000);
    await route.continue();
  });
  // In one go: the Studio saves the first edit at once, and the next a second later.
  await field(page, 'title').evaluate(async (input) => {
    input.focus();
    for (const text of ['First', 'Last']) {
      input.select();
      document.execCommand('insertText', false, text);
      await new Promise((done) => window.setTimeout(done, 50));
    }
    document.querySelector('a[href$="/structure/redirect"]').click();
  });
  await expect(page.getByTestId('form-view')).toHaveCount(0);
  const title = () => site.client.fetch('*[_id == "drafts.a"][0].title');
  await expect.poll(title, { timeout: 30_000 }).toBe('Last');
});
