import { image } from '@repo/cli/testing/assets';
import {
  keyed,
  page as pageDocument,
  paragraph,
  redirect,
  write,
} from '@repo/cli/testing/documents';
import { expect, hydrated, test, visit } from '@repo/cli/testing/fixtures';
import { messages, otherLocale, t, testedLocales } from '@repo/cli/testing/languages';
import { defaultLocale, localePath, locales, settingsId } from '@repo/schema';
import { hash } from 'node:crypto';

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

      // Also after a link to the page itself, whose refresh would take the focus from this one.
      await visit(page, url);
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
      await page.goBack();
      await expect(page).toHaveTitle(new RegExp(`^${t.search}`));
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

const abroad = localePath(otherLocale, '/x');
const moves = { '/old': '/b', '/older': '/old', '/abroad': abroad, '/moved': '/robots.txt' };
const hrefs = [
  ...['/a', '/b', '/old', '/older', abroad, '/abroad'].flatMap((path) => [path, `${path}#prices`]),
  ...['#prices', '/a?from=flyer', '/moved', '/nowhere'],
];
const tallPage = (id, fields) => {
  const filler = Array.from({ length: 25 }, () => paragraph(`Text of ${id}`));
  const links = hrefs.map((href) => paragraph(`To ${href}`, {}, { _type: 'link', href }));
  const blocks = [
    { _type: 'richText', body: links },
    { _type: 'gallery', images: [keyed({ ...image, _type: 'figure', alt: 'Van' })] },
    { _type: 'callToAction', heading: 'Prices', blockOptions: { anchor: 'prices' } },
    { _type: 'richText', body: filler },
  ];
  return pageDocument(id, { blocks: blocks.map(keyed), ...fields });
};
const web = [
  tallPage('a'),
  tallPage('b'),
  tallPage('x', { language: otherLocale }),
  ...Object.entries(moves).map(([from, to]) => redirect(from, to)),
];
const title = (page) => page.getByRole('heading', { level: 1 });
const prices = (page) => page.getByRole('heading', { name: 'Prices' });

test("a link's anchor is kept through a redirect, and Back shows the page that was left", async ({
  page,
  siteWith,
}) => {
  const site = await siteWith(web);
  for (const [from, href, to] of [
    ['a', '/old#prices', '/b'],
    ['b', '/old#prices', '/b'],
    ['a', '/abroad#prices', abroad],
  ]) {
    await visit(page, `${site.url}/${from}`);
    await follow(page, href);
    await expect(page).toHaveURL(`${site.url}${to}#prices`);
    await expect(prices(page)).toBeInViewport();
    await hydrated(page);
    await follow(page, '/a');
    await expect(title(page)).toHaveText('Title of a');
    await page.goBack();
    await expect(title(page)).toHaveText(`Title of ${to.at(-1)}`);
    await page.goBack();
    await expect(page).toHaveURL(`${site.url}/${from}`);
    await expect(title(page)).toHaveText(`Title of ${from}`);
  }
});

test('Back twice on a slow line, past an anchor, shows the page', async ({ page, siteWith }) => {
  const site = await siteWith(web);
  await visit(page, `${site.url}/a`);
  await follow(page, '#prices');
  await follow(page, '/b');
  await expect(title(page)).toHaveText('Title of b');
  const line = Promise.withResolvers();
  await page.route('**/a/__data.json*', (route) => line.promise.then(() => route.continue()));
  await Promise.all([page.waitForRequest('**/a/__data.json*'), page.goBack()]);
  await page.goBack();
  await expect(page).toHaveURL(`${site.url}/a`);
  line.resolve();
  await expect(title(page)).toHaveText('Title of a');
});

const seed = Number(process.env.SEED ?? 1);

test(`after random clicks, Backs and Forwards, the screen is that of a fresh load (seed ${seed})`, async ({
  page,
  visitor,
  siteWith,
  allowedErrors,
}) => {
  allowedErrors.push(/status of 404.*(nowhere|robots\.txt\/__data|favicon\.ico)/);
  const site = await siteWith(web);
  let draws = 0;
  const pick = (list) =>
    list[hash('sha1', `${seed} ${draws++}`, 'buffer').readUInt32BE() % list.length];
  const isFile = (url) => url.endsWith('.txt');
  const screenOf = (tab, url) =>
    isFile(url) ? tab.locator('body').innerText() : hydrated(tab).then(() => shown(tab));
  const fresh = new Map();

  // What a browser's history would hold with no router. `large` is the gallery's open image.
  const entries = [{ url: `${site.url}/a`, large: false }];
  const steps = [];
  let at = 0;
  const push = (url, large = false) => entries.splice(++at, Infinity, { url, large });
  await visit(page, entries[0].url);
  page.setDefaultTimeout(5000);
  const entryId = () => page.evaluate(() => navigation.currentEntry.id);

  while (steps.length < (process.env.LONG ? 500 : 70)) {
    const { url, large } = entries[at];
    // A browser keeps only 50 entries.
    const canClick = !large && !/nowhere|\.txt/.test(url) && at < 40;
    const step = pick([
      ...(canClick
        ? [pick(hrefs), pick(hrefs), pick(hrefs), pick([...hrefs, ...Array(9).fill('image')])]
        : []),
      ...[-1, -1, 1, 1, -2].filter((by) => entries[at + by]),
    ]);
    steps.push(step);
    if (typeof step === 'number') {
      await page.evaluate((by) => void setTimeout(() => history.go(by)), step);
      at += step;
    } else if (step === 'image') {
      await page.getByRole('button', { name: 'Van' }).click();
      push(url, true);
    } else {
      const before = await entryId();
      await follow(page, step);
      const to = new URL(step, url);
      const isSame = to.href === url;
      // Nothing else shows that the router has followed a link to the page itself.
      if (isSame && !to.hash) await expect.poll(entryId).not.toBe(before);
      while (moves[to.pathname]) to.pathname = moves[to.pathname];
      if (!isSame) push(to.href);
    }

    const now = entries[at];
    if (!fresh.has(now.url)) {
      await visitor.goto('about:blank');
      await visitor.goto(now.url);
      fresh.set(now.url, await screenOf(visitor, now.url));
    }
    await expect(async () => {
      const where = await page.evaluate('[location.href, navigation.currentEntry.index]');
      expect(where).toEqual([now.url, at]);
      if (now.large) expect(await page.getByRole('dialog').count()).toBe(1);
      else expect(await screenOf(page, now.url)).toEqual(fresh.get(now.url));
      if (String(step).includes('#')) await expect(prices(page)).toBeInViewport({ timeout: 500 });
    }, steps.join(' ')).toPass({ intervals: [20, 50, 100, 250], timeout: 15_000 });
  }
});
