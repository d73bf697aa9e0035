import { defaultLocale, folderOf, localePath, locales, patternFields, routes } from '@repo/site';
import { fieldsOf, titleOf, typeOf } from '@repo/site/model';
import { fixedPaths, pathTo } from '../addresses.ts';
import { imageBytes } from '../assets.ts';
import { fullContent, idOf, make, shownTypes } from '../content.ts';
import { expect, test } from '../fixtures.ts';
import { hasOneLocale } from '../languages.ts';
import { fieldsForRule } from '../rules.ts';
import { field, openPreviewPane, openView, publish, typeBody, untilEditable } from '../studio.ts';

const fieldOf = (type, kind) => fieldsOf(typeOf(type)).find(({ is }) => is.includes(kind))?.name;
const titleField = (type) => titleOf(typeOf(type)).name;

// The first type whose page has rich text and an image, if there is one.
const type =
  shownTypes.find(
    (type) => routes[type].text && fieldOf(type, 'portableText') && fieldOf(type, 'image'),
  ) ?? 'page';
const [body, image] = [fieldOf(type, 'portableText'), fieldOf(type, 'image')];
const [base, { translated }] = [folderOf(type), routes[type]];

// Nothing here is found by the Studio's own words, as it may be in any language.
const openList = (page, type) => page.locator(`a[href$="/structure/${type}"]`).click();

export default function () {
  // Wide enough for three lists beside a form.
  test.use({ viewport: { width: 1700, height: 900 } });

  test('an editor writes, previews and publishes, and it survives a restart', async ({
    page,
    visitor,
    start,
    allowedErrors,
  }) => {
    allowedErrors.push(/404.*a-day-at-the-lake/, /elsewhere\.example/);
    const site = await start(
      {},
      'start',
      fullContent().map(({ seo, ...document }) => document),
    );
    const url = site.url + pathTo(type, 'a-day-at-the-lake');
    const draft = '*[slug.current == "a-day-at-the-lake"][0]';

    await page.goto(`${site.url}/studio`);
    await openList(page, type);
    if (translated && !hasOneLocale) {
      await page.getByTestId('multi-action-intent-button').click();
      await page.getByRole('menuitem', { name: locales[0].title }).click();
    } else await page.getByTestId('action-intent-button').click();
    await untilEditable(page);
    await field(page, titleField(type)).pressSequentially('A day at the lake');

    await test.step('with no slug, the pane says what to do', async () => {
      await openPreviewPane(page);
      const warning = page.locator('[data-ui="Card"]:has([data-sanity-icon="warning-outline"])');
      await expect(warning.last().getByRole('paragraph')).toHaveText(/\S/);
      await expect(page.locator('iframe[title="preview"]')).toHaveCount(0);
      await openView(page, 'editor');
    });

    // The button that generates a slug comes next. Its name is translated.
    await field(page, 'slug').locator('xpath=following::button[1]').click();
    await expect(field(page, 'slug')).toHaveValue('a-day-at-the-lake');
    await expect.poll(() => site.client.fetch(`${draft}._id`)).toBeTruthy();
    if (body && image) {
      await typeBody(page, 'The water was cold.', body);
      await page
        .getByTestId('file-button-input')
        .first()
        .setInputFiles({ name: 'lake.jpg', mimeType: 'image/jpeg', buffer: imageBytes });
      const saved = `${draft}{ "text": pt::text(${body}), "hasImage": defined(${image}.asset) }`;
      await expect
        .poll(() => site.client.fetch(saved))
        .toEqual({ text: 'The water was cold.', hasImage: true });
    }
    // Any other field may be required.
    const { _id, _type, seo, ...others } = make(type).document;
    const id = await site.client.fetch(`${draft}._id`);
    // An initial value, such as today's date, would put it at another URL.
    const inUrl = Object.fromEntries(patternFields(type).map((name) => [name, others[name]]));
    const written = await site.client.patch(id).setIfMissing(others).set(inUrl).commit();
    // What was typed may fail the type's `where`.
    const toShow = fieldsForRule(written, 'shown');
    if (Object.keys(toShow).length > 0)
      await site.client.createOrReplace({ ...written, ...toShow });

    async function expectShown(view) {
      await expect(view.getByRole('heading', { level: 1 })).toContainText('A day at the lake');
      if (body && image) await expect(view.getByText('The water was cold.').first()).toBeVisible();
    }

    await test.step('the editor sees the draft, and a visitor does not', async () => {
      await expectShown(await openPreviewPane(page));
      expect((await visitor.goto(url))?.status()).toBe(404);
    });

    await publish(page);
    await expect.poll(async () => (await visitor.goto(url))?.status()).toBe(200);
    await expect(visitor).toHaveTitle(/A day at the lake/);
    await expectShown(visitor);
    if (body && image) {
      await expect(visitor.locator('main img').last()).not.toHaveJSProperty('naturalWidth', 0);
    }
    const list = base && localePath(defaultLocale, base);
    if (fixedPaths().includes(list)) {
      await visitor.goto(site.url + list);
      await expect(visitor.getByRole('link', { name: 'A day at the lake' })).toBeVisible();
    }
    expect(await site.text('/sitemap.xml')).toContain(`<loc>${url}</loc>`);

    for (const other of shownTypes.filter((each) => each !== type)) {
      await test.step(`the type ${other} has a form, and a preview that follows it`, async () => {
        await openList(page, other);
        if (routes[other].translated && !routes[other].nested && !hasOneLocale) {
          await page.locator(`a[href$="/${other};in-${locales[0].id}"]`).click();
        }
        await page.locator(`a[href$=";${idOf(other, 'one')}"]`).click();
        const title = field(page, titleField(other));
        await expect(title).toHaveValue(make(other).document[titleField(other)]);
        await title.fill(`A new ${other}`);
        const pane = await openPreviewPane(page);
        // The head has it too, where a block takes the place of the title.
        await expect.poll(() => pane.locator('html').innerHTML()).toContain(`A new ${other}`);
      });
    }

    // An open page would log the images that it could not load meanwhile.
    await Promise.all([page.close(), visitor.goto('about:blank')]);
    await site.restart();
    await visitor.goto(url);
    await expectShown(visitor);
  });
}
