import { pathTo } from '@repo/cli/testing/addresses';
import { fullContent, shownTypes } from '@repo/cli/testing/content';
import {
  cookiesOf,
  keyed,
  page as pageDocument,
  paragraph,
  previewPath,
  ref,
  write,
} from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
import { twinOf } from '@repo/cli/testing/site';
import { author, post, postPath } from '../support/blog.ts';

const stega = /[\u200b-\u200d\ufeff]{4}/;
const h1 = (page) => page.getByRole('heading', { level: 1 });
const toSecond = paragraph('another post', {}, { _type: 'internalLink', reference: ref('second') });
const setTitle = (site, title) => site.client.patch('drafts.a').set({ title }).commit();

for (const command of ['start', 'vercel']) {
  test(`a plain tab follows edits without a reload, and has a way out (${command})`, async ({
    page,
    start,
    allowedErrors,
  }) => {
    const site = await start({}, command, [
      author('team'),
      post('first', { body: [paragraph('Change something'), toSecond] }),
      post('second', { body: [paragraph('Editors see their words')] }),
      {
        _id: 'settings',
        _type: 'settings',
        footer: { links: [keyed({ label: 'Top', href: '/' })] },
      },
    ]);
    const body = Array.from({ length: 60 }, (_, n) => paragraph(`Line ${n}`));
    await write(site, post('drafts.a', { body, author: ref('team') }));
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await visit(page, site.url + (await previewPath(site, postPath('a'))));
    await page.getByRole('contentinfo').getByRole('link').first().focus();
    const scrolled = await page.evaluate(() => scrollY);
    expect(scrolled).toBeGreaterThan(500);

    for (let key = 1; key <= 20; key++) await setTitle(site, `Key ${key}`);
    await expect(h1(page)).toContainText('Key 20');
    const [team, settings] = await site.client.getDocuments(['team', 'settings']);
    await write(
      site,
      { ...team, _id: 'drafts.team', name: 'Draft Team' },
      {
        ...settings,
        _id: 'drafts.settings',
        navigation: [keyed({ label: 'Draft link', href: '/blog' })],
      },
    );
    await expect(page.getByRole('link', { name: 'Draft Team' })).toBeAttached();
    await expect(page.getByRole('link', { name: 'Draft link' })).toBeAttached();
    await expect(page.getByRole('contentinfo').getByRole('link').first()).toBeFocused();
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
    expect(requests.filter((url) => url.includes(`:${site.env.LAKE_PORT}/v`))).toEqual([]);
    expect(await page.content()).not.toContain(site.env.LAKE_TOKEN);

    await page.getByRole('link', { name: 'Draft link' }).click();
    await page.getByRole('link', { name: 'Title of first' }).click();
    await page.getByRole('link', { name: 'another post' }).click();
    await expect(h1(page)).toContainText('Title of second');
    await expect(page.getByRole('article')).toContainText('Editors see their words');
    await expect(page.getByRole('article')).not.toContainText('Change something');

    await visit(page, site.url + postPath('a'));
    await expect(page.getByText(t.preview.draft)).toBeVisible();
    allowedErrors.push(/404.*\/a\b/);
    await page.getByRole('link', { name: t.preview.exit }).click();
    await expect(h1(page)).toHaveText(t.notFound);
    expect([page.url(), await page.context().cookies()]).toEqual([site.url + postPath('a'), []]);
  });
}

test('a session outlives a restart, holds on another instance, and stays out of caches', async ({
  start,
}) => {
  const site = await start();
  await write(site, post('drafts.a'));
  const headers = cookiesOf(await site.get(await previewPath(site)));
  await site.restart();
  for (const instance of [site, await start(twinOf(site))]) {
    const response = await instance.get(postPath('a'), { headers });
    expect(response.status).toBe(200);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'cache-control': 'private, no-store',
      'x-robots-tag': 'noindex',
      'x-cache': 'BYPASS',
    });
  }
});

test('a wrong or old secret is a 401 that says what to do, and no target leaves the site', async ({
  start,
}) => {
  const site = await start();
  await write(site, {
    _id: 'drafts.old',
    _type: 'sanity.previewUrlSecret',
    secret: 'old',
    _updatedAt: '2020-01-01T00:00:00Z',
  });
  for (const query of ['', '?sanity-preview-secret=wrong', '?sanity-preview-secret=old']) {
    const response = await site.get(`/api/preview${query}`);
    expect([response.status, response.headers.getSetCookie()]).toEqual([401, []]);
    expect(await response.text()).toContain('Open the preview from the Studio again');
  }
  for (const target of [
    'https://example.org',
    '//example.org',
    '/.//example.org',
    '/\\example.org',
  ]) {
    for (const path of [
      await previewPath(site, target),
      `/api/preview/exit?redirect=${encodeURIComponent(target)}`,
    ]) {
      expect((await site.get(path)).headers.get('location'), path).toBe('/');
    }
  }
  expect((await site.get('/api/preview/events')).status).toBe(204);
});

test('the marks of click-to-edit are in text, and never in the head, a URL or a class', async ({
  page,
  start,
  allowedErrors,
}) => {
  allowedErrors.push(/elsewhere\.example/);
  const site = await start({}, 'start', fullContent());
  const body = [
    paragraph('A heading', { style: 'h2' }),
    paragraph('Link', {}, { _type: 'link', href: '/about' }),
  ];
  const blocks = [keyed({ _type: 'textWithImage', heading: 'Hello', align: 'left', body })];
  await write(site, pageDocument('drafts.a', { blocks }));
  await page.goto(site.url + (await previewPath(site)));

  for (const path of ['/', ...shownTypes.map((type) => pathTo(type, 'one')), '/a']) {
    await visit(page, site.url + path);
    expect(await page.getByRole('main').textContent(), path).toMatch(stega);
    const elsewhere = await page.evaluate(() =>
      [
        document.head.innerHTML,
        ...[...document.querySelectorAll('*')].flatMap((element) =>
          [...element.attributes].map(({ value }) => value),
        ),
      ].join(),
    );
    expect(elsewhere, path).not.toMatch(stega);
    expect(elsewhere, path).not.toContain('%E2%80%8');
  }
  await expect(page.locator('section > .left #a-heading')).toBeVisible();
});

test("Vercel's toolbar is allowed on a preview deployment, and not in production", async ({
  full,
  start,
}) => {
  const policy = async (site) => (await site.get('/')).headers.get('content-security-policy');
  const staging = await policy(await start({ VERCEL_ENV: 'preview' }));
  for (const kind of ['script', 'style', 'img', 'font', 'connect', 'frame']) {
    expect(staging).toMatch(new RegExp(`${kind}-src 'self'[^;]* https://vercel\\.live`));
  }
  expect(await policy(full)).not.toContain('vercel');
});
