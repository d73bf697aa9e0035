import { keyed, page as pageDocument, paragraph } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { openDocument, publish } from '@repo/cli/testing/studio';

test('one editor types on, and loses nothing, while another publishes', async ({
  page,
  visitor: other,
  start,
}) => {
  const block = keyed({ _type: 'richText', body: [paragraph('')] });
  const site = await start({}, 'start', [pageDocument('a', { blocks: [block] })]);
  const stored = (id) => site.client.fetch('pt::text(*[_id == $id][0].blocks[0].body)', { id });

  // The typist's saves can be held back, and their form's connection cut.
  let gate = Promise.withResolvers();
  gate.resolve();
  await page.route('**/data/actions/**', (route) => gate.promise.then(() => route.continue()));
  const sockets = [];
  let isOffline = false;
  await page.routeWebSocket(/\/data\/listen\/.*document\.pair\.listen/, (socket) => {
    if (isOffline) return socket.close();
    sockets.push(socket, socket.connectToServer());
  });

  await Promise.all([page, other].map((tab) => openDocument(tab, site, 'page', 'a')));
  await page
    .getByTestId('field-blocks')
    .getByRole('button', { name: /Rich text/ })
    .click();
  const body = page.getByRole('dialog').locator('[contenteditable]').first();
  await expect(body).toHaveAttribute('contenteditable', 'true');
  await body.click();
  await expect(body).toBeFocused();

  let text = '';
  async function type(words) {
    await page.keyboard.type(words, { delay: 20 });
    text += words;
    await expect(body).toHaveText(text);
  }
  const saved = () => expect.poll(() => stored('drafts.a')).toBe(text);
  async function otherPublishes(published) {
    await expect(other.getByTestId('field-blocks')).toContainText(published);
    await publish(other);
    await expect.poll(() => stored('a')).toBe(published);
    await expect(other.getByTestId('action-publish')).toBeDisabled();
  }

  await test.step('in a pause', async () => {
    await type('One');
    await saved();
    await otherPublishes(text);
    await expect(page.getByTestId('action-publish')).toBeDisabled();
    await type(' two');
    await saved();
  });

  await test.step('with a save under way, and more typed behind it', async () => {
    const published = text;
    gate = Promise.withResolvers();
    await Promise.all([page.waitForRequest('**/data/actions/**'), type(' three')]);
    await Promise.all([otherPublishes(published), type(' four five six seven eight nine')]);
    await type(' ten');
    gate.resolve();
    await saved();
  });

  await test.step('the caret comes back after the connection was lost', async () => {
    await expect(page.getByText('Saving')).toHaveCount(0);
    isOffline = true;
    await Promise.all(sockets.map((socket) => socket.close()));
    await expect(body).toHaveAttribute('contenteditable', 'false');
    await expect(body).not.toBeFocused();
    isOffline = false;
    await expect(body).toBeFocused();
    await type(' eleven');
    await saved();
  });

  expect(await site.client.getDocument('drafts.a')).toMatchObject({ title: 'Title of a' });
});
