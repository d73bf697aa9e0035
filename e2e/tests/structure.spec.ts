// Nested pages, menus, shared sections, and what stands around a post.
import AxeBuilder from '@axe-core/playwright';
import { cacheStatus, edit, noWebhooks } from '@repo/cli/testing/changes';
import {
  keyed,
  page as pageDocument,
  paragraph,
  ref,
  slug,
  write,
} from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
import { defaultLocale, settingsId } from '@repo/schema';
import { post, postPath } from '../support/blog.ts';

const at = (id, path, fields) => pageDocument(id, { slug: slug(path), ...fields });

async function jsonLd(page, type) {
  const items = JSON.parse(await page.locator('[type="application/ld+json"]').textContent());
  return items.find((item) => item['@type'] === type);
}

for (const command of ['start', 'vercel']) {
  test(`a nested page has breadcrumbs, which skip a missing parent and stay fresh (${command})`, async ({
    page,
    start,
  }) => {
    const site = await start(noWebhooks, command);
    await write(
      site,
      at('a', 'a'),
      at('b', 'other'),
      at('c', 'a/b/ç'),
      at('evil', '/evil.example'),
    );
    async function trail() {
      await page.goto(`${site.url}/a/b/ç`);
      const links = await page
        .getByRole('main')
        .getByRole('navigation', { name: t.breadcrumbs })
        .getByRole('link')
        .evaluateAll((links) => links.map((link) => [link.textContent, link.href]));
      const { itemListElement } = await jsonLd(page, 'BreadcrumbList');
      expect(itemListElement.map(({ name, item }) => [name, item])).toEqual(links);
      return links.map(([name]) => name);
    }

    expect(await trail()).toEqual([t.home, 'Title of a', 'Title of c']);
    await edit(site, 'b', { slug: slug('a/b') });
    expect(await trail()).toEqual([t.home, 'Title of a', 'Title of b', 'Title of c']);
    await edit(site, 'a', { title: 'Renamed' });
    expect(await trail()).toContain('Renamed');

    expect(await site.text('/a/b.md')).toBe('# Title of b\n');
    expect(await site.text('/a%2Fb')).toMatch(/rel="canonical" href="[^"]*\/a\/b"/);
    expect(await site.text('/sitemap.xml')).not.toContain('evil');
    for (const path of ['/a/x', '/%2Fevil.example']) {
      expect((await site.get(path)).status, path).toBe(404);
    }
  });
}

test.describe('a header with a dozen entries', () => {
  async function startWithMenu(uncached) {
    const site = await uncached();
    const link = (label) => keyed({ _type: 'link', label, reference: ref('a') });
    const navigation = [
      keyed({ _type: 'menu', label: 'Services', links: [link('Repairs'), link('Sales')] }),
      ...Array.from({ length: 11 }, (_, n) => link(`Entry ${n}`)),
    ];
    await write(site, at('a', 'a'));
    await site.client.patch(settingsId(defaultLocale)).set({ navigation }).commit();
    return site;
  }

  test('has dropdowns for the mouse and the keyboard', async ({ page, uncached }) => {
    await visit(page, `${(await startWithMenu(uncached)).url}/search`);
    const [services, repairs] = [page.getByText('Services'), page.getByText('Repairs')];
    await services.press('Enter');
    await page.keyboard.press('Tab');
    await expect(repairs).toBeFocused();
    await expect(repairs).toBeInViewport({ ratio: 1 });
    expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(repairs).toBeHidden();
    await expect(services).toBeFocused();

    await services.click();
    await page.getByRole('searchbox').click();
    await expect(repairs).toBeHidden();
    await services.click();
    await repairs.click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Title of a');
    await expect(repairs).toBeHidden();
  });

  test.describe('on a phone with no JavaScript', () => {
    test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, javaScriptEnabled: false });

    test('is small, and opens by touch', async ({ page, uncached }) => {
      await page.goto(`${(await startWithMenu(uncached)).url}/search`);
      expect((await page.getByRole('banner').boundingBox()).height).toBeLessThan(130);
      await page.getByRole('button', { name: t.menu }).tap();
      await page.getByText('Services').tap();
      await page.getByText('Sales').tap();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Title of a');
    });
  });
});

test('a change to a shared section reaches its pages, their Markdown and search, and no other', async ({
  start,
}) => {
  const site = await start(noWebhooks);
  const quote = (text) => keyed({ _type: 'quote', text });
  const placed = (id) => keyed({ _type: 'sharedSection', section: ref(id, true) });
  const blocks = [quote('Alpha'), keyed({ _type: 'latestPosts' }), placed('s')];
  await write(
    site,
    { _id: 's', _type: 'section', title: 'Internal', blocks },
    at('a', 'a', { blocks: [placed('s'), placed('gone')] }),
    at('b', 'b'),
    post('p'),
  );
  const html = await site.text('/a');
  expect(html.match(/<blockquote[^>]*>Alpha/g)).toHaveLength(1);
  expect(html).toContain('href="/blog/p"');
  expect(await site.text('/a.md')).toBe('# Title of a\n\nAlpha\n');
  await site.text('/b');

  await edit(site, 's', { blocks: [quote('Omega')] });
  for (const path of ['/a', '/a.md']) expect(await site.text(path)).toContain('Omega');
  expect(await site.text('/search?q=omega')).toContain('href="/a"');
  expect(await cacheStatus(site, '/b')).toBe('HIT');
});

test("a post has breadcrumbs, contents when it is long, related posts, and its author's kind", async ({
  page,
  start,
}) => {
  const site = await start(noWebhooks);
  const categories = [keyed(ref('c'))];
  const body = [...'ABCDE'].map((text) => paragraph(text, { style: 'h2' }));
  await write(
    site,
    { _id: 'c', _type: 'category', title: 'C', slug: slug('c') },
    { _id: 'desk', _type: 'author', name: 'Desk', slug: slug('desk') },
    post('long', { categories, body, author: ref('desk') }),
    post('short', { categories, body: body.slice(0, 2) }),
    post('unrelated'),
  );
  const contents = page.getByRole('navigation', { name: t.contents });
  await page.goto(site.url + postPath('long'));
  await contents.getByRole('link', { name: 'D' }).click();
  await expect(page.locator(':target')).toHaveText('D');
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Title of short']);
  expect((await jsonLd(page, 'BlogPosting')).author['@type']).toBe('Organization');
  const crumbs = page.getByRole('navigation', { name: t.breadcrumbs }).getByRole('link');
  await expect(crumbs).toHaveText([t.home, t.blog, 'Title of long']);
  const { itemListElement } = await jsonLd(page, 'BreadcrumbList');
  expect(itemListElement.map(({ name, item }) => [name, item])).toEqual(
    await crumbs.evaluateAll((links) => links.map((link) => [link.textContent, link.href])),
  );

  await edit(site, 'unrelated', { title: 'Still unrelated' });
  expect(await cacheStatus(site, postPath('long'))).toBe('HIT');
  await edit(site, 'desk', { kind: 'person' });
  await page.reload();
  expect((await jsonLd(page, 'BlogPosting')).author['@type']).toBe('Person');
  await page.goto(site.url + postPath('short'));
  await expect(contents).toHaveCount(0);
});
