// Loopback hides these faults, so the visitor's requests all take 150 ms longer.
import type { Page } from '@playwright/test';
import { keyed, page as pageOf, paragraph, write } from '@repo/cli/testing/documents';
import { expect, hydrated, test as base, visit } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
import { freePort } from '@repo/cli/testing/process';
import { startRelay } from '@repo/cli/testing/relay';
import { twinOf, type Site } from '@repo/cli/testing/site';
import { openStudio } from '@repo/cli/testing/studio';
import { defaultLocale, settingsId } from '@repo/schema';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { hosts } from '../support/hosts.ts';

const input = (_key: string, kind: string, more = {}) => ({
  _key,
  _type: 'formField',
  label: _key,
  kind,
  ...more,
});
const fields = [
  input('Name', 'text', { required: true }),
  input('Message', 'textarea'),
  input('Topic', 'select', { options: ['One', 'Two'] }),
  input('Agreed', 'checkbox'),
];
const asking = (fields: object[]) =>
  pageOf('ask', { blocks: [{ _key: 'f', _type: 'form', heading: 'Ask us', fields }] });
const text = 'Two lines,\nwith Größe & 😀';
/** What a proxy says of the visitor. Loopback alone would be taken for a crowd. */
const forwarded = { 'x-forwarded-for': '203.0.113.1' };
const stored = '*[_id in path("submission.**")]';

interface Hook {
  url: string;
  ids: string[];
  /** Runs once it has taken a submission. It answers when this ends, unless with `false`. */
  onTaken: () => unknown;
}

const test = base.extend<{ hook: Hook }>({
  viewport: { width: 375, height: 800 },
  page: async ({ page, context }, use) => {
    const devtools = await context.newCDPSession(page);
    const conditions = {
      offline: false,
      latency: 150,
      downloadThroughput: -1,
      uploadThroughput: -1,
    };
    await devtools.send('Network.enable');
    await devtools.send('Network.emulateNetworkConditions', conditions);
    await use(page);
  },
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  hook: async ({}, use) => {
    const server = createServer(async (request, response) => {
      hook.ids.push(Object(await json(request)).id);
      if ((await hook.onTaken()) === false) response.destroy();
      else response.end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const hook: Hook = { url, ids: [], onTaken: () => {} };
    await use(hook);
    server.close().closeAllConnections();
  },
});

const heading = (page: Page) => page.getByRole('heading', { level: 1 });

function press(page: Page) {
  const button = page.getByRole('button', { name: t.form.send });
  return Promise.all([page.waitForEvent('domcontentloaded'), button.click()]);
}

async function send(page: Page) {
  await press(page);
  await hydrated(page);
}

async function fill(page: Page, name = 'Someone', message = text) {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Message').fill(message);
}

function post(site: Site, values: Record<string, string>, origin = site.url) {
  const body = new URLSearchParams(
    Object.entries(values).map(([key, value]) => [`field-${key}`, value]),
  );
  const headers = { origin, accept: 'text/html', ...forwarded };
  return site.get('/api/form?document=ask&key=f', { method: 'POST', headers, body });
}

test('a double click is one submission, with or without JavaScript, and the button is busy', async ({
  page,
  start,
  hook,
}) => {
  const site = await start({ FORM_WEBHOOK_URL: hook.url }, 'start', [asking(fields)]);
  let posts = 0;
  page.on('request', (request) => request.method() === 'POST' && posts++);
  const devtools = await page.context().newCDPSession(page);
  async function clickTwice() {
    const button = page.locator('main button');
    await button.scrollIntoViewIfNeeded();
    const { x, y } = (await button.boundingBox())!;
    // The second click comes when the server has the first, and the browser has no answer yet.
    const arrived = Promise.withResolvers();
    const clicked = Promise.withResolvers();
    hook.onTaken = () => (arrived.resolve(), clicked.promise);
    await page.mouse.click(x + 20, y + 20);
    await arrived.promise;
    await page.mouse.click(x + 20, y + 20);
    clicked.resolve();
    await expect(heading(page)).toHaveText(t.form.sent);
  }

  await visit(page, `${site.url}/ask`);
  await fill(page);
  // While a page is being left, Playwright cannot look at it, so the page tells of its button.
  await page.locator('main button').evaluate((button) => {
    new MutationObserver(() => {
      sessionStorage.busy = `${button.ariaDisabled} ${button.textContent?.trim()}`;
    }).observe(button, { attributes: true });
  });
  await clickTwice();
  expect(await page.evaluate(() => sessionStorage.busy)).toBe(`true ${t.form.sending}`);
  expect([posts, hook.ids.length]).toEqual([1, 1]);

  await hydrated(page);
  await page.goBack();
  await hydrated(page);
  await expect(page.getByRole('button', { name: t.form.send })).toBeEnabled();

  await devtools.send('Emulation.setScriptExecutionDisabled', { value: true });
  await page.goto(`${site.url}/ask?again`);
  await fill(page, 'Another');
  await clickTwice();
  expect([posts, hook.ids.length]).toEqual([3, 2]);
  expect(await site.client.fetch(`${stored}._id`)).toEqual(hook.ids.toSorted());
});

test('every change of mind arrives, and so do the same answers anew, but not a form that is sent again', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [asking(fields)]);
  const arrived = () => site.client.fetch(`${stored} | order(submittedAt).summary`);
  async function sendAndReturn(guests?: string) {
    if (guests) await page.getByLabel('Name').fill(guests);
    await send(page);
    await expect(heading(page)).toHaveText(t.form.sent);
    await page.goBack();
    await hydrated(page);
  }

  await visit(page, `${site.url}/ask`);
  for (const guests of ['2', '5', '2', undefined]) await sendAndReturn(guests);
  expect(await arrived()).toEqual(['2', '5', '2']);

  await visit(page, `${site.url}/ask?anew`);
  await expect(page.getByLabel('Name')).toHaveValue('');
  for (const guests of ['2', '5']) await sendAndReturn(guests);
  await page.goBack();
  await hydrated(page);
  await expect(page.getByLabel('Name')).toHaveValue('2');
  await sendAndReturn();
  expect(await arrived()).toEqual(['2', '5', '2', '2', '5', '2']);
});

test('a half-filled form is as it was left, after a link and Back, and after a reload', async ({
  page,
  start,
}) => {
  const link = (text: string, href: string) => paragraph(text, {}, { _type: 'link', href });
  const links = keyed({
    _type: 'richText',
    body: [link('Terms', '/terms'), link('Up', '#content')],
  });
  const form = () => keyed({ _type: 'form', fields });
  const site = await start({}, 'start', [
    pageOf('ask', { blocks: [form(), form(), links] }),
    pageOf('terms'),
  ]);
  const entered = () =>
    page
      .locator('main form')
      .evaluateAll((forms: HTMLFormElement[]) =>
        forms.map((form) => [...new FormData(form).values()].filter(Boolean)),
      );
  const expected = [[], [text, 'Two', '✓']];

  await visit(page, `${site.url}/ask`);
  await page.getByLabel('Message').last().fill(text);
  await page.getByLabel('Topic').last().selectOption('Two');
  await page.getByLabel('Agreed').last().check();
  for (const names of [['Terms'], ['Up', 'Terms']]) {
    for (const name of names) await page.getByRole('link', { name, exact: true }).click();
    await expect(heading(page)).toHaveText('Title of terms');
    await page.goBack();
    await expect.poll(entered).toEqual(expected);
  }
  await page.reload();
  await hydrated(page);
  await expect.poll(entered).toEqual(expected);
});

test('a visitor who stops waiting for a late destination can send again, and it arrives once', async ({
  page,
  start,
  hook,
}) => {
  const site = await start({ FORM_WEBHOOK_URL: hook.url }, 'start', [asking(fields)]);
  const devtools = await page.context().newCDPSession(page);
  const answered = Promise.withResolvers();
  hook.onTaken = () => answered.promise;
  await visit(page, `${site.url}/ask`);
  await fill(page);
  await page.getByRole('button', { name: t.form.send }).click({ noWaitAfter: true });
  await expect.poll(() => hook.ids).toHaveLength(1);
  await devtools.send('Page.stopLoading');
  // Sooner than the button would give up by itself.
  await expect(page.getByRole('button', { name: t.form.send })).toBeEnabled({ timeout: 15_000 });

  page.once('request', () => answered.resolve());
  await send(page);
  await expect(heading(page)).toHaveText(t.form.sent);
  expect(await site.client.fetch(`${stored}._id`)).toEqual(hook.ids);
});

test('what a destination took without an answer is called unconfirmed, and sent again under its id', async ({
  page,
  start,
  hook,
  allowedErrors,
}) => {
  const lake = await start({}, 'start', [asking(fields)]);
  const { PUBLIC_SITE_URL, ...shared } = twinOf(lake);
  const site = await start({ ...shared, FORM_WEBHOOK_URL: hook.url });
  allowedErrors.push(/status of 503/);
  await visit(page, `${site.url}/ask`);
  await fill(page);
  hook.onTaken = () => false;
  await send(page);
  await expect(heading(page)).toHaveText(t.form.unconfirmed);
  await expect(page.getByRole('alert')).toHaveText(t.form.reasons.unconfirmed);

  await site.restart();
  hook.onTaken = () => {};
  await send(page);
  await expect(heading(page)).toHaveText(t.form.sent);
  expect(hook.ids).toEqual([hook.ids[0], hook.ids[0]]);
});

test('Back from the thanks never denies that it was sent', async ({
  page,
  start,
  allowedErrors,
}) => {
  const site = await start({}, 'start', [asking(fields)]);
  allowedErrors.push(/status of 400/);
  await visit(page, `${site.url}/ask`);
  await fill(page, ' ');
  await send(page);
  await expect(heading(page)).toHaveText(t.form.notSent);
  const refusal = page.url();
  await fill(page);
  await send(page);
  await expect(heading(page)).toHaveText(t.form.sent);
  await page.goBack();
  await expect(page).toHaveURL(`${site.url}/ask`);
  await hydrated(page);

  // An instance that knows nothing of it claims nothing.
  const other = await start(twinOf(site));
  for (const path of ['/api/form', '/api/form/unsent']) {
    await visit(page, other.url + path + new URL(refusal).search);
    await expect(heading(page)).toHaveText(t.form.open);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('what is entered before the scripts arrive stays, on the page and on a refusal', async ({
  page,
  start,
  allowedErrors,
}) => {
  const site = await start({}, 'start', [asking(fields)]);
  allowedErrors.push(/status of 400/);
  let scripts = Promise.withResolvers();
  await page.route('**/*.js', (route) => scripts.promise.then(() => route.continue()));
  async function expectAfterHydration(...values: unknown[]) {
    scripts.resolve();
    await hydrated(page);
    const entered = await page
      .locator('main form')
      .evaluate((form: HTMLFormElement) => [...new FormData(form).values()]);
    expect(entered.filter(Boolean)).toEqual(values);
    scripts = Promise.withResolvers();
  }

  await page.goto(`${site.url}/ask`, { waitUntil: 'commit' });
  await fill(page, ' ');
  await page.getByLabel('Topic').selectOption('Two');
  await page.getByLabel('Agreed').check();
  await expectAfterHydration(' ', text, 'Two', '✓');

  await press(page);
  await expect(heading(page)).toHaveText(t.form.notSent);
  await expectAfterHydration(text, 'Two', '✓');

  await page.getByLabel('Name').fill(' ');
  await press(page);
  await fill(page, 'Someone', 'Other words');
  await page.getByLabel('Topic').selectOption('One');
  await page.getByLabel('Agreed').uncheck();
  await expectAfterHydration('Someone', 'Other words', 'One');
});

test('an answer to a field that the editor has replaced is shown again', async ({
  page,
  start,
  allowedErrors,
}) => {
  const site = await start({}, 'start', [asking(fields)]);
  allowedErrors.push(/status of 409/);
  await visit(page, `${site.url}/ask`);
  await fill(page);
  await write(site, asking([fields[0]!, input('Question', 'textarea')]));
  await expect.poll(() => site.text('/ask')).toContain('field-Question');
  await send(page);
  await expect(page.getByRole('alert')).toHaveText(t.form.reasons.changed);
  await expect(page.getByText(text)).toBeVisible();
  expect(await site.client.fetch(stored)).toEqual([]);

  await page.getByLabel('Question').fill(text);
  await send(page);
  await expect(heading(page)).toHaveText(t.form.sent);
  expect(await site.client.fetch(`${stored}.answers[].value`)).toEqual(['Someone', text]);
});

for (const [name, variables, command] of hosts.slice(0, 2)) {
  test(`on ${name}, an outage leaves the visitor their text or the thanks, and a flood asks the CMS nothing`, async ({
    page,
    start,
    hook,
    allowedErrors,
  }) => {
    const lake = await start({}, 'start', [asking(fields)]);
    const up = () => `http://127.0.0.1:${lake.env.LAKE_PORT}`;
    const cms = await startRelay(up);
    const { PUBLIC_SITE_URL, ...shared } = twinOf(lake);
    const site = await start(
      {
        ...shared,
        ...variables,
        PUBLIC_SANITY_API_HOST: cms.url,
        FORM_WEBHOOK_URL: hook.url,
        PAGE_CACHE: 'off',
      },
      command,
    );
    allowedErrors.push(/status of (400|429|503)/);
    await page.setExtraHTTPHeaders(forwarded);

    await test.step('the form can be read, and the settings cannot', async () => {
      await visit(page, `${site.url}/ask`);
      cms.route = ({ url = '' }) => (url.includes(settingsId(defaultLocale)) ? 500 : up());
      await fill(page, ' ');
      await send(page);
      await expect(page.getByRole('alert')).toHaveText(t.form.reasons.invalid);
      await expect(page.getByLabel('Message')).toHaveValue(text);
      await fill(page);
      await send(page);
      await expect(heading(page)).toHaveText(t.form.sent);
    });

    await test.step('the CMS goes down during the delivery', async () => {
      cms.route = up;
      await visit(page, `${site.url}/ask`);
      hook.onTaken = () => (cms.route = () => 500);
      await fill(page, 'Another');
      await send(page);
      await expect(heading(page)).toHaveText(t.form.sent);
      expect((await post(site, { Name: 'Third' })).headers.get('location')).toContain('/unsent');
      expect(hook.ids).toHaveLength(2);
    });

    await test.step('a flood', async () => {
      cms.route = up;
      hook.onTaken = () => {};
      await visit(page, `${site.url}/ask`);
      for (let count = 2; count < 10; count++) {
        expect((await post(site, { Name: `Number ${count}` })).status).toBe(303);
      }
      let queries = 0;
      cms.route = () => (queries++, up());
      await fill(page, 'Too many');
      await send(page);
      await expect(page.getByRole('alert')).toHaveText(t.form.reasons.tooMany);
      await expect(page.getByLabel('Message')).toHaveValue(text);
      expect([queries, hook.ids.length]).toEqual([0, 10]);
    });
  });
}

test('a post that breaks off delivers nothing', async ({ start }) => {
  const site = await start({}, 'start', [asking(fields)]);
  const socket = connect(Number(site.env.PORT), '127.0.0.1');
  const head = [
    'POST /api/form?document=ask&key=f HTTP/1.1',
    `Host: ${new URL(site.url).host}`,
    `Origin: ${site.url}`,
    'Content-Type: application/x-www-form-urlencoded',
    'Content-Length: 100',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\nfield-Name=Half`).resume();
  await once(socket, 'close');
  expect((await post(site, { Name: 'Whole' })).status).toBe(303);
  expect(await site.client.fetch(`${stored}.summary`)).toEqual(['Whole']);
});

test('a full inbox takes no more, and the Studio says so until there is room', async ({
  page,
  start,
}) => {
  const site = await start({ FORM_INBOX_LIMIT: '2' }, 'start', [asking(fields)]);
  await openStudio(page, site, 'structure');
  await expect(page.getByRole('link', { name: 'Inbox' })).toBeVisible({ timeout: 120_000 });
  const statuses = [];
  for (const Name of ['A', 'B', 'C']) statuses.push((await post(site, { Name })).status);
  expect(statuses).toEqual([303, 303, 503]);
  await site.process.printed(/FORM_INBOX_LIMIT is 2/);
  const notice = page.getByText(/The inbox is full.*2 of 2/);
  await expect(notice).toBeVisible();

  await site.client.delete({ query: `${stored}[summary == "A"]` });
  await expect(notice).toBeHidden();
  expect((await post(site, { Name: 'C' })).status).toBe(303);
  expect(await site.client.fetch(`${stored} | order(summary).summary`)).toEqual(['B', 'C']);
});

test('`pnpm start` prints the URL at which forms work, or says where they do', async ({
  start,
}) => {
  const PORT = String(await freePort());
  const PUBLIC_SITE_URL = `http://127.0.0.1:${PORT}`;
  const site = await start({ PORT, PUBLIC_SITE_URL }, 'start', [asking(fields)]);
  const [, printed] = /Site +(\S+)/.exec(site.process.output()) ?? [];
  expect(printed).toBe(PUBLIC_SITE_URL);
  expect((await post(site, { Name: 'A' }, printed)).status).toBe(303);

  const elsewhere = await start({ PUBLIC_SITE_URL: 'https://example.com' });
  await elsewhere.process.printed(/Forms work only at https:\/\/example\.com\./);
});
