import { image } from '@repo/cli/testing/assets';
import { launchOptions } from '@repo/cli/testing/browser';
import { siteName } from '@repo/cli/testing/content';
import { keyed, page as pageDocument, paragraph, ref, write } from '@repo/cli/testing/documents';
import { findBrowser } from '@repo/cli/testing/find-browser';
import { expect, test } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
import { freePort } from '@repo/cli/testing/process';
import { field, openDocument, openPreviewPane, openStudio } from '@repo/cli/testing/studio';
import { post, postPath } from '../support/blog.ts';

// In the headless shell on a busy machine, Presentation logs that it cannot connect to its frame.
test.use({ launchOptions: { ...launchOptions, executablePath: findBrowser() } });

const h1 = (frame) => frame.getByRole('heading', { level: 1 });

test('the panes follow typing and keep their place, with a Studio on another site', async ({
  page,
  visitor,
  start,
  allowedErrors,
}) => {
  // To a browser, 127.0.0.1 and localhost are different sites.
  const PORT = String(await freePort());
  const studio = { url: `http://127.0.0.1:${PORT}` };
  const site = await start({ PORT, PUBLIC_SANITY_STUDIO_URL: `${studio.url}/studio` });
  await write(
    site,
    post('a', { body: Array.from({ length: 60 }, (_, n) => paragraph(`Line ${n}`)) }),
  );
  expect((await site.get('/')).headers.get('content-security-policy')).toContain(
    `frame-ancestors 'self' ${studio.url};`,
  );

  await openDocument(page, studio, 'post', 'a');
  await page.getByRole('button', { name: 'Split pane right' }).click();
  const pane = await openPreviewPane(page);
  await pane.getByText('Line 40').scrollIntoViewIfNeeded();
  const scrollY = () => pane.locator('html').evaluate(() => window.scrollY);
  const scrolled = await scrollY();
  await field(page, 'title').fill('Typed');
  await field(page, 'title').pressSequentially(' live');
  await expect(h1(pane)).toContainText('Typed live');
  await expect(field(page, 'title')).toBeFocused();
  expect(await scrollY()).toBe(scrolled);
  expect(scrolled).toBeGreaterThan(500);
  await expect(pane.getByRole('link', { name: t.preview.exit })).toHaveCount(0);
  expect(await page.context().cookies()).toContainEqual(
    expect.objectContaining({
      name: 'preview',
      sameSite: 'None',
      secure: true,
      httpOnly: true,
      partitionKey: expect.any(String),
    }),
  );

  await test.step('the search and social pane shows the head, and the drawn image', async () => {
    await page.getByRole('tab', { name: 'Search and social' }).last().click();
    await expect(pane.getByRole('region', { name: 'Search result' })).toContainText(
      `Typed live · ${siteName}`,
    );
    await expect(
      pane.getByRole('region', { name: 'When shared' }).getByRole('img'),
    ).toHaveJSProperty('naturalWidth', 1200);
  });

  await test.step('leaving clears the partitioned cookie', async () => {
    await pane
      .locator('html')
      .evaluate((_, path) => location.assign(`/api/preview/exit?redirect=${path}`), postPath('a'));
    await expect(h1(pane)).toHaveText('Title of a');
    expect(await page.context().cookies()).toEqual([]);
  });

  await page.close();
  allowedErrors.push(/WebSocket/);
  await visitor.goto(`${site.url}/studio`);
  await expect(visitor).toHaveURL(new RegExp(`^${studio.url}/studio`));
});

test('Presentation: click to edit, reorder, navigate and switch perspective', async ({
  page,
  visitor,
  start,
  allowedErrors,
}) => {
  const figure = (_key, alt) => ({ ...image, _key, _type: 'figure', alt });
  const blocks = [
    { _type: 'richText', body: ['One', 'Two', 'Three'].map((text) => paragraph(text)) },
    { _type: 'quote', text: 'A publish changes exactly the pages that it should.' },
    { _type: 'gallery', images: [figure('item0', 'Arcs'), figure('item1', 'Leaves in green')] },
    { _type: 'sharedSection', section: ref('shared') },
  ].map((block, index) => ({ _key: `item${index}`, ...block }));
  const toAbout = paragraph('About', {}, { _type: 'internalLink', reference: ref('about') });
  const site = await start({}, 'start', [
    pageDocument('about', { blocks }),
    {
      _id: 'shared',
      _type: 'section',
      title: 'Shared',
      blocks: [keyed({ _type: 'richText', body: [paragraph('Written once')] })],
    },
    pageDocument('other', { blocks: [keyed({ _type: 'richText', body: [toAbout] })] }),
  ]);
  // Sanity's overlays ask the Studio once whether blocks may be dragged, and wait three seconds.
  // When a busy Studio answers later they log this, and only a reload of the frame asks again.
  let wasLate = false;
  page.on('console', (message) => (wasLate ||= message.text().includes('version mismatch')));
  // Sanity logs these after 8 and 15 seconds, and connects all the same, as the steps show.
  allowedErrors.push(/^Unable to connect to visual editing/, /^The preview iframe hasn't finished/);
  // The overlays get their document only after the first drag, as on a slow connection.
  const dragged = Promise.withResolvers();
  await page.exposeFunction('onDragEnd', dragged.resolve);
  await page.addInitScript(`addEventListener('sanity/dragEnd', () => onDragEnd(), true)`);
  await page.route(/\/doc\/.*tag=[\w.]*document\.snapshots/, (route) =>
    dragged.promise.then(() => route.continue()),
  );
  await page.setViewportSize({ width: 1600, height: 1500 });
  await openStudio(page, site, 'presentation?preview=/about');
  const frame = page.frameLocator('iframe').first();
  const overlays = frame.locator('sanity-visual-editing');
  await expect(field(page, 'title')).toHaveValue('Title of about', { timeout: 120_000 });
  await expect(overlays).toBeAttached();

  const clickToEdit = (target, path) =>
    expect(async () => {
      await target.hover();
      await target.click();
      expect(decodeURIComponent(page.url())).toMatch(path);
    }).toPass();

  const order = () => site.client.fetch('*[_id == "drafts.about"][0].blocks[]._type');
  const blockWith = (target) => frame.locator('section', { has: target }).first();

  await test.step('blocks can be dragged', async () => {
    // By content, so that a second try cannot undo a first that was slow.
    const [first, second] = [frame.getByText('Three'), frame.getByRole('blockquote')].map(
      blockWith,
    );
    await expect(async () => {
      if (wasLate) {
        wasLate = false;
        const [, preview] = page.frames();
        await preview.goto(preview.url());
        await expect(overlays).toBeAttached();
      }
      const [to, from] = [await first.boundingBox(), await second.boundingBox()];
      await page.mouse.move(from.x + 30, from.y + 20, { steps: 3 });
      await page.mouse.down();
      await page.mouse.move(to.x + 30, to.y + 5, { steps: 15 });
      await page.mouse.up();
      await expect
        .poll(order, { timeout: 5000 })
        .toEqual(['quote', 'richText', 'gallery', 'sharedSection']);
    }).toPass();
    await expect(frame.locator('section').first()).toContainText('A publish changes exactly');
  });

  await test.step('so can a shared section', async () => {
    const [shared, gallery] = [
      frame.getByText('Written once'),
      frame.getByRole('img', { name: 'Arcs' }),
    ].map(blockWith);
    await expect(async () => {
      await shared.scrollIntoViewIfNeeded();
      const [to, from] = [await gallery.boundingBox(), await shared.boundingBox()];
      await page.mouse.move(from.x + 10, from.y + 10, { steps: 3 });
      await page.mouse.down();
      await page.mouse.move(to.x + 10, to.y + 5, { steps: 15 });
      await page.mouse.up();
      await expect
        .poll(order, { timeout: 5000 })
        .toEqual(['quote', 'richText', 'sharedSection', 'gallery']);
    }).toPass();
    await expect(frame.locator('section').nth(2)).toContainText('Written once');
  });

  await test.step('text and images lead to their fields', async () => {
    await clickToEdit(
      frame.getByRole('img', { name: 'Leaves in green' }),
      /blocks\[.*images\[_key=="item1"/,
    );
    await clickToEdit(frame.getByRole('blockquote'), /blocks\[_key=="item1"\]\.text/);
    await page.getByRole('dialog').getByRole('textbox').first().fill('Edited in place');
    await expect(frame.getByRole('blockquote')).toContainText('Edited in place');
    await page.keyboard.press('Escape');
  });

  await test.step('there is no share menu, and "Open preview" is of no use once it is copied', async () => {
    await expect(page.getByRole('button', { name: 'Share this preview' })).toHaveCount(0);
    const open = page.getByRole('link', { name: 'Open preview' });
    await expect(open).toHaveAttribute('href', /sanity-preview-secret=/);
    allowedErrors.push(/401.*api\/preview/);
    await visitor.goto(await open.getAttribute('href'));
    await expect(visitor.getByText('copied out of the Studio')).toBeVisible();
    expect(await visitor.context().cookies()).toEqual([]);

    const [tab] = await Promise.all([page.context().waitForEvent('page'), open.click()]);
    await expect(tab.getByRole('blockquote')).toContainText('Edited in place');
    await tab.close();
  });

  await test.step('the editor switches between published and drafts', async () => {
    const choose = async (name) => {
      await page.getByTestId('global-perspective-menu-button').click();
      await page.getByTestId('release-menu').getByText(name, { exact: true }).click();
    };
    await choose('Published');
    await expect(frame.getByRole('blockquote')).toContainText('A publish changes exactly');
    await choose('Drafts');
    await expect(frame.getByRole('blockquote')).toContainText('Edited in place');
  });

  await test.step('navigation stays in step both ways', async () => {
    await page.getByRole('button', { name: /Used on \d+ pages/ }).click();
    await page.locator('a', { hasText: 'Title of other' }).click();
    await expect(h1(frame)).toContainText('Title of other');
    await frame.getByRole('link', { name: t.search }).click();
    await expect(page).toHaveURL(/preview=.*search/);
  });
});

test('someone who cannot write a preview secret keeps the form, and is told why', async ({
  page,
  start,
  allowedErrors,
}) => {
  const site = await start();
  await write(site, post('a'));
  // The lake has no roles, so this plays Sanity's answers to a Viewer and in an outage.
  let status = 403;
  const headers = {
    'access-control-allow-origin': site.url,
    'access-control-allow-credentials': 'true',
  };
  await page.route('**/data/mutate/**', (route) =>
    status ? route.fulfill({ status, headers, json: { message: 'Refused' } }) : route.continue(),
  );
  allowedErrors.push(/(403|500).*data\/mutate/, /^Failed to delete expired secrets/);

  await Promise.all([
    page.waitForResponse('**/data/mutate/**'),
    openStudio(page, site, `structure/post;a`),
  ]);
  const pane = await openPreviewPane(page);
  await expect(page.getByText('Your role cannot open previews')).toBeVisible();

  status = 500;
  await page.getByRole('tab', { name: 'Search and social' }).click();
  await expect(page.getByText('The preview could not be opened')).toBeVisible();
  await page.getByRole('tab', { name: 'Editor' }).click();
  await expect(field(page, 'title')).toHaveValue('Title of a');

  status = 0;
  await field(page, 'title').fill('Back again');
  await openPreviewPane(page);
  await expect(h1(pane)).toContainText('Back again');
});
