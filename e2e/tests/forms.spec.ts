import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import {
  cookiesOf,
  keyed,
  page as pageOf,
  previewPath,
  ref,
  slug,
  write,
} from '@repo/cli/testing/documents';
import { expect, hydrated, test, visit } from '@repo/cli/testing/fixtures';
import { messages, otherLocale, t } from '@repo/cli/testing/languages';
import { startRelay } from '@repo/cli/testing/relay';
import { twinOf } from '@repo/cli/testing/site';
import { field, openStudio, publish, untilEditable } from '@repo/cli/testing/studio';
import { defaultLocale, localePath } from '@repo/schema';
import { hosts } from '../support/hosts.ts';

const input = (label: string, kind: string, more = {}) =>
  keyed({ _type: 'formField', label, kind, required: true, ...more });
const form = (...fields: object[]) => keyed({ _type: 'form', heading: 'Ask us', fields });
const contact = pageOf('ask', { blocks: [form(input('Message', 'textarea'))] });
const text = 'zebracrossing </textarea><script>alert(1)</script>\nGröße & 😀';
const stored = '*[_id in path("submission.**")]';

async function send(within: Page | Locator, message?: string, label = t.form.send) {
  if (message) await within.getByRole('textbox', { name: 'Message' }).fill(message);
  await within.getByRole('button', { name: label }).click();
}

test('an editor builds a form, a visitor sends it with no JavaScript, and it is in the inbox', async ({
  page,
  browser,
  start,
}) => {
  const site = await start();
  await openStudio(page, site, `intent/create/type=page;template=page-${defaultLocale}`);
  await untilEditable(page);
  await field(page, 'title').fill('Talk to us');
  await field(page, 'slug').fill('services/contact');
  await page
    .getByTestId('field-blocks')
    .getByRole('button', { name: /Add item/ })
    .click();
  await page.getByRole('menuitem', { name: 'Form' }).click();
  const dialog = page.getByRole('dialog').last();
  await dialog.getByRole('button', { name: 'Add item' }).click();
  await dialog.getByRole('textbox', { name: 'Label' }).fill('Message');
  await dialog.getByRole('combobox', { name: 'Kind' }).selectOption({ label: 'Long text' });
  const draft = '*[slug.current == "services/contact"][0].blocks[0].fields[0]{ label, kind }';
  await expect.poll(() => site.client.fetch(draft)).toEqual({ label: 'Message', kind: 'textarea' });
  await dialog.getByRole('button', { name: /Close/ }).click();
  await publish(page);
  await expect.poll(async () => (await site.get('/services/contact')).status).toBe(200);

  const visitor = await browser.newPage({ javaScriptEnabled: false });
  await visitor.goto(`${site.url}/services/contact`);
  await send(visitor, text);
  await expect(visitor.getByRole('heading', { level: 1 })).toHaveText(t.form.sent);
  await visitor.reload();
  await visitor.getByRole('link', { name: t.form.back }).click();
  await expect(visitor).toHaveURL(`${site.url}/services/contact`);
  await visitor.close();
  expect(await site.client.fetch(`count(${stored})`)).toBe(1);

  await page.getByRole('link', { name: 'Structure' }).click();
  await page.getByRole('link', { name: 'Inbox' }).click();
  await page.getByRole('link', { name: /zebracrossing/ }).click();
  await expect(page.getByTestId('form-view').getByText(text).last()).toBeVisible();
  await page.getByTestId('action-menu-button').click();
  await expect(page.getByRole('menuitem')).toHaveText([/Delete/]);
});

for (const [name, variables, command] of hosts.slice(0, 2)) {
  test(`on ${name}, a shared form refuses and thanks in its page’s language, and nothing leaks`, async ({
    page,
    start,
    allowedErrors,
  }) => {
    const words = messages[otherLocale].form;
    const path = localePath(otherLocale, '/ask');
    const fields = [
      input('Name', 'text'),
      input('Email', 'email'),
      input('Topic', 'select', { options: ['One', 'Two'] }),
      input('Message', 'textarea'),
      input('Agreed', 'checkbox'),
    ];
    const placed = () => keyed({ _type: 'sharedSection', section: ref('shared') });
    const site = await start(variables, command, [
      { _id: 'shared', _type: 'section', title: 'Shared', blocks: [form(...fields)] },
      pageOf('ask', { language: otherLocale, blocks: [placed(), placed()] }),
      // Whatever it claims to be, its id makes it a submission.
      pageOf('submission.planted', { title: 'zebracrossing', slug: slug('planted') }),
    ]);
    async function expectAccessible() {
      // Both hosts send the same HTML.
      if (command !== 'start') return;
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme });
        expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
      }
    }

    await visit(page, site.url + path);
    await expectAccessible();
    const second = page.locator('main form').last();
    await second.getByLabel('Name').fill('  ');
    await second.getByLabel('Email').fill('someone@example.com');
    await second.getByLabel('Topic').selectOption('Two');
    await second.getByLabel('Agreed').check();
    allowedErrors.push(/status of 400/);
    await send(second, text, words.send);

    await expect(page.getByRole('alert')).toHaveText(words.reasons.invalid);
    await expect(page.locator('html')).toHaveAttribute('lang', otherLocale);
    await expect(page.getByRole('contentinfo')).toBeVisible();
    await expect(page.getByLabel('Name')).toHaveAccessibleDescription(words.problems.required);
    await expectAccessible();
    await hydrated(page);
    await page.getByLabel('Name').fill('Someone');
    await send(page, undefined, words.send);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(words.sent);
    await expectAccessible();

    const answers = '*[_type == "formSubmission"].answers[defined(value)].value';
    expect(await site.client.fetch(answers)).toEqual([
      'Someone',
      'someone@example.com',
      'Two',
      text,
      '✓',
    ]);
    expect(await site.client.withConfig({ token: undefined }).fetch(stored)).toEqual([]);
    const { headers } = await site.get(path);
    expect(headers.get('x-cache') ?? headers.get('x-vercel-cache')).toBe('HIT');
    expect(site.process.output()).not.toMatch(/zebracrossing|someone/i);

    for (const headers of [{}, cookiesOf(await site.get(await previewPath(site)))]) {
      for (const path of [
        '/planted',
        '/planted.md',
        '/search?q=zebra',
        '/sitemap.xml',
        '/llms.txt',
      ]) {
        expect(await site.text(path, { headers }), path).not.toMatch(/zebracrossing|planted<\/loc/);
      }
      expect((await site.get('/share/submission.planted.png', { headers })).status).toBe(404);
    }
  });
}

test('with no destination, in preview, or with the content gone, the text stays and is not sent', async ({
  page,
  visitor,
  start,
  allowedErrors,
}) => {
  const lake = await start();
  await write(lake, contact);
  const relay = await startRelay(() => `http://127.0.0.1:${lake.env.LAKE_PORT}`);
  const { PUBLIC_SITE_URL, ...shared } = twinOf(lake);
  const site = await start({ ...shared, PUBLIC_SANITY_API_HOST: relay.url, PAGE_CACHE: 'off' });
  allowedErrors.push(/status of (403|404|503)/);

  await visit(page, site.url + (await previewPath({ ...site, client: lake.client }, '/ask')));
  await expect(page.getByText(t.form.noDestination)).toBeVisible();
  await send(page, text);
  await expect(page.getByRole('alert')).toHaveText(t.form.reasons.preview);
  await page.close();

  await visit(visitor, `${site.url}/ask`);
  await expect(visitor.getByText(t.form.noDestination)).toHaveCount(0);
  await send(visitor, text);
  await expect(visitor.getByRole('alert')).toHaveText(t.form.reasons.failed);
  await expect(visitor.getByLabel('Message')).toHaveValue(text);
  await site.process.printed(/no destination/);

  const { route } = relay;
  relay.route = () => 500;
  await hydrated(visitor);
  await send(visitor);
  await expect(visitor.getByRole('paragraph').getByText(text)).toBeVisible();

  relay.route = route;
  await lake.client.delete(contact._id);
  await hydrated(visitor);
  await send(visitor);
  await expect(visitor.getByRole('alert')).toHaveText(t.form.reasons.gone);
  await expect(visitor.getByText(text)).toBeVisible();
  expect(await lake.client.fetch(stored)).toEqual([]);
});
