import { keyed, page as pageDocument, redirect, write } from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { messages, otherLocale, t, testedLocales } from '@repo/cli/testing/languages';
import { defaultLocale, localePath, locales, settingsId } from '@repo/schema';

const hydrated = (page) => page.locator('#svelte-announcer').waitFor({ state: 'attached' });

/** All that a visitor or a crawler gets from the page as it is now. */
async function shown(page) {
  const parts = await page.evaluate(() => {
    const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
    const tags = 'meta[name], meta[property], link[rel=canonical], link[rel=alternate]';
    return {
      url: location.href,
      title: document.title,
      language: [document.documentElement.lang, document.dir],
      head: all(tags, (tag) =>
        [...tag.attributes]
          .map((a) => `${a.name}=${a.value}`)
          .sort()
          .join(),
      ).sort(),
      jsonLd: all('[type="application/ld+json"]', (script) => script.textContent),
      images: all('img', (image) => [image.src, image.loading]),
      open: all('[open], :popover-open', (element) => element.textContent),
    };
  });
  return { ...parts, body: await page.locator('.site').ariaSnapshot() };
}

test('every link of the site leads to what loading its address gives', async ({
  page,
  visitor,
  full,
}) => {
  const [pages, clicked] = [new Set([`${full.url}/`]), new Set()];
  for (const url of pages) {
    await visit(page, url);
    const hrefs = await page
      .locator('a[href^="/"]')
      .evaluateAll((links) => links.map((link) => link.getAttribute('href')));
    for (const href of new Set(hrefs).difference(clicked)) {
      clicked.add(href);
      const response = await fetch(full.url + href);
      // What is no page has a test of its own.
      if (!(await response.text()).includes('id="content"')) continue;
      await visit(visitor, full.url + href);
      const expected = await shown(visitor);

      if (page.url() !== url) await visit(page, url);
      const link = page.locator(`a[href="${href}"]`).first();
      await link.evaluate((element) => element.closest('details')?.setAttribute('open', ''));
      await link.press('Enter');
      await expect(async () =>
        expect(await shown(page), `${href} from ${url}`).toEqual(expected),
      ).toPass({
        intervals: [50, 100, 250],
        timeout: 15_000,
      });
      await hydrated(page);
      pages.add(expected.url);
    }
  }
  // Even the smallest site has its home page, a page and search, in each language.
  expect(pages.size).toBeGreaterThanOrEqual(3 * testedLocales.length);
});

async function setLinks(site, hrefs) {
  const navigation = hrefs.map((href) => keyed({ _type: 'link', label: `To ${href}`, href }));
  await site.client.patch(settingsId(defaultLocale)).set({ navigation }).commit();
}
const follow = (page, href) => page.getByRole('link', { name: `To ${href}`, exact: true }).click();

for (const command of ['start', 'vercel']) {
  test(`a link to what is no page shows that thing, also through a redirect (${command})`, async ({
    page,
    start,
    allowedErrors,
  }) => {
    const site = await start({}, command);
    allowedErrors.push(/status of 404.*(robots\.txt\/__data|favicon\.ico)/);
    const things = { '/llms.txt': '## ', '/healthz': 'ok', '/moved': 'User-agent' };
    await write(site, redirect('/moved', '/robots.txt'));
    await setLinks(site, Object.keys(things));
    for (const [href, text] of Object.entries(things)) {
      await visit(page, `${site.url}/search`);
      await follow(page, href);
      await expect(page.locator('body > pre')).toContainText(text);
    }
  });
}

test('nothing that was opened on one page is open on the next', async ({ page, uncached }) => {
  const site = await uncached();
  const items = [keyed({ _type: 'faqItem', question: 'Why?', answer: 'Because.' })];
  const blocks = [keyed({ _type: 'faq', items })];
  await write(site, pageDocument('a', { blocks }), pageDocument('b', { blocks }));
  await setLinks(site, ['/b']);
  await visit(page, `${site.url}/a`);
  await page.getByText('Why?').click();
  await expect(page.getByText('Because.')).toBeVisible();
  await follow(page, '/b');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Title of b');
  await expect(page.getByText('Because.')).toBeHidden();
});

test('the whole page changes its language: after a download, in a search, and by a redirect', async ({
  page,
  uncached,
}) => {
  const site = await uncached();
  const search = localePath(otherLocale, '/search');
  await write(site, redirect('/abroad', search));
  await setLinks(site, ['/abroad', '/file.zip']);
  await page.route('**/file.zip', (route) =>
    route.fulfill({ body: 'zip', headers: { 'content-disposition': 'attachment' } }),
  );
  const isAbroad = async () => {
    await expect(page.locator('html')).toHaveAttribute('lang', otherLocale);
    await expect(page).toHaveTitle(new RegExp(`^${messages[otherLocale].search}`));
  };

  await visit(page, `${site.url}/search?q=cache`);
  await Promise.all([page.waitForEvent('download'), follow(page, '/file.zip')]);
  const switcher = page.getByRole('navigation', { name: t.language });
  await switcher.getByRole('link', { name: locales[1].title }).click();
  await expect(page).toHaveURL(`${site.url}${search}?q=cache`);
  await isAbroad();

  await visit(page, `${site.url}/search`);
  await follow(page, '/abroad');
  await isAbroad();
});
