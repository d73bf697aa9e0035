import { noWebhooks } from '@repo/cli/testing/changes';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { otherLocale } from '@repo/cli/testing/languages';
import { runNode } from '@repo/cli/testing/process';
import { startRelay } from '@repo/cli/testing/relay';
import { localePath } from '@repo/schema';
import { wxr, wxrMeta, wxrTerm } from '@repo/wordpress/test-export';
import { startWordpress, type StandIn } from '@repo/wordpress/test-server';
import { writeFileSync } from 'node:fs';
import { postPath } from '../support/blog.ts';

let wordpress: StandIn;
test.beforeEach(async () => void (wordpress = await startWordpress()));
test.afterEach(() => wordpress.close());

const crossSiteForm = {
  method: 'POST',
  headers: { origin: 'https://else.example' },
  body: new URLSearchParams({ a: '1' }),
};

test('a visitor follows a link to WordPress and comments, and no one else sees their name', async ({
  start,
  page,
  visitor,
}) => {
  const site = await start({ WORDPRESS_URL: wordpress.url });
  await visit(page, `${site.url}/`);
  await page.getByRole('main').evaluate((main) => {
    main.insertAdjacentHTML('afterbegin', '<a href="/2020/05/old/?from=blog">An old post</a>');
  });
  await page.getByRole('link', { name: 'An old post' }).click();
  await expect(page).toHaveTitle('Its scripts run');
  await expect(page).toHaveURL(`${site.url}/2020/05/old/?from=blog`);
  expect(wordpress.requests.map(({ url }) => url)).toEqual(['/2020/05/old/?from=blog']);

  await page.getByRole('button', { name: 'Post comment' }).click();
  await expect(page).toHaveURL(`${site.url}/2020/05/old/#comment-2`);
  await expect(page.getByLabel('Name')).toHaveValue('Visitor');
  await visitor.goto(`${site.url}/2020/05/old/`);
  await expect(visitor.getByLabel('Name')).toHaveValue('');
});

test('both sites share the domain, and ours outlives WordPress', async ({ start }) => {
  const site = await start({ WORDPRESS_URL: wordpress.url });
  expect(site.process.output()).toContain('PUBLIC_SANITY_STUDIO_URL');
  expect((await site.get('/search/')).status).toBe(308);
  expect((await site.get('/', crossSiteForm)).status).toBe(403);
  expect((await site.get('/api/nothing')).status).toBe(404);
  expect(wordpress.requests).toEqual([]);

  const cookie = 'preview=a; preview-other=b; __prerender_bypass=c; cart=1';
  await site.get('/checkout/', { ...crossSiteForm, headers: { ...crossSiteForm.headers, cookie } });
  await site.get('/checkout/', { ...crossSiteForm, headers: { origin: site.url } });
  expect(wordpress.requests).toMatchObject([
    { body: 'a=1', headers: { cookie: 'cart=1' } },
    { body: 'a=1' },
  ]);

  const [ours, ...theirs] = (await site.text('/sitemap.xml')).match(/(?<=<loc>)[^<]+/g)!;
  expect(theirs).toEqual([`${site.url}/wp-sitemap-posts-post-1.xml`]);
  expect(await site.text(new URL(ours).pathname)).toContain(`<loc>${site.url}/</loc>`);

  await wordpress.close();
  expect((await site.get('/old/')).status).toBe(502);
  expect((await site.get(localePath(otherLocale))).status).toBe(200);
});

test("with a project, WordPress's origin has no Studio, and leads to one elsewhere", async ({
  start,
}) => {
  const env = {
    WORDPRESS_URL: wordpress.url,
    PUBLIC_SANITY_PROJECT_ID: 'abc123',
    PUBLIC_SANITY_API_HOST: (await startRelay(() => 500)).url,
    PUBLIC_SITE_URL: 'https://example.com',
  };
  for (const PUBLIC_SANITY_STUDIO_URL of ['', 'https://example.com/studio']) {
    const site = await start({ ...env, PUBLIC_SANITY_STUDIO_URL });
    for (const path of ['/studio', '/studio/structure/page', '/%73tudio']) {
      const response = await site.get(path);
      expect([response.status, await response.text()], path).toEqual([
        404,
        expect.stringContaining('PUBLIC_SANITY_STUDIO_URL'),
      ]);
    }
  }
  const apart = await start({ ...env, PUBLIC_SANITY_STUDIO_URL: 'https://studio.example.com' });
  expect(await apart.text('/studio')).toContain('https://studio.example.com');
});

test('an import moves a post and a page over, and their old URLs lead to them', async ({
  start,
  page,
}, info) => {
  const site = await start({ WORDPRESS_URL: wordpress.url });
  const link = '/2020/05/caf%c3%a9/';
  for (const path of [link, '/history/']) {
    expect(await site.text(path)).toContain('From WordPress');
  }

  const file = info.outputPath('export.xml');
  const content = 'One\n\nRead <a href="https://old.example/history/">our history</a>.';
  writeFileSync(
    file,
    wxr([
      { id: 1, type: 'post', slug: 'caf%c3%a9', link, content },
      { id: 2, type: 'page', slug: 'history', link: '/history/' },
    ]),
  );
  const command = runNode(['packages/cli/src/content.ts', 'import-wordpress', file], site.env);
  expect(await command.exited, command.output()).toBe(0);
  // WordPress's pages stay cached until the site has heard of what replaces them.
  for (const id of await site.client.fetch('*[string::startsWith(_id, "wp-")]._id')) {
    await site.process.printed(new RegExp(`"status":200,"id":"${id}"`));
  }

  await visit(page, site.url + link);
  await expect(page).toHaveURL(site.url + postPath('caf%C3%A9'));
  await expect(page.getByText('One', { exact: true })).toBeVisible();
  await expect(page.getByRole('link', { name: 'our history' })).toHaveAttribute('href', '/history');
  await visit(page, `${site.url}/history/`);
  await expect(page).toHaveURL(`${site.url}/history`);
  await expect(page.getByText('Text of 2')).toBeVisible();
});

test('on the Vercel stand-in, WordPress is asked anonymously, until a publish takes over', async ({
  start,
}) => {
  const site = await start({ WORDPRESS_URL: wordpress.url, STAND_IN: 'harsh' }, 'vercel');
  const comment = await site.get('/wp-comments-post.php', {
    ...crossSiteForm,
    headers: { origin: site.url },
  });
  expect([comment.status, comment.headers.get('set-cookie')]).toEqual([302, null]);
  for (const body of ['a=2', 'a=3']) {
    const headers = { origin: site.url, 'content-type': 'application/x-www-form-urlencoded' };
    await site.get('/contact/?form=7', { method: 'POST', headers, body });
    expect(wordpress.requests.at(-1)).toMatchObject({ url: '/contact/?form=7', body });
  }
  const html = await site.text('/history/', { headers: { cookie: 'comment_author_1=Visitor' } });
  expect(html).toContain('From WordPress');
  expect(html).not.toContain('Visitor');
  expect((await site.get('/history/')).headers.get('x-vercel-cache')).toBe('HIT');
  expect((await site.get('/', crossSiteForm)).status).toBe(403);

  await site.client.create({ _type: 'page', title: 'Moved over', slug: { current: 'history' } });
  await expect.poll(() => site.text('/history/', { redirect: 'follow' })).toContain('Moved over');
});

for (const command of ['start', 'vercel']) {
  test(`every old URL that an import keeps arrives (${command})`, async ({ start }, info) => {
    const site = await start(noWebhooks, command, []);
    await site.client.patch({ query: '*[_type == "settings"]' }).unset(['homePage']).commit();
    const terms = wxrTerm('category', 'news') + wxrTerm('post_tag', 'rye');
    const file = info.outputPath('export.xml');
    const items = [
      { id: 7, extra: terms + wxrMeta('_wp_old_slug', 'first') },
      { id: 101, link: '/journal/?p=101' },
      { id: 2, type: 'page', slug: 'history', link: '/?page_id=2' },
      { id: 3, type: 'page', slug: 'welcome', link: '/' },
    ];
    const category = '<wp:term_id>5</wp:term_id><wp:category_nicename>news</wp:category_nicename>';
    writeFileSync(file, wxr(items, `<wp:category>${category}</wp:category>`));
    const run = runNode(['packages/cli/src/content.ts', 'import-wordpress', file], site.env);
    expect(await run.exited, run.output()).toBe(0);

    const ends = {
      '/2020/05/post-7/': postPath('post-7'),
      '/2020/05/first/': postPath('post-7'),
      '/?p=7': postPath('post-7'),
      '/journal/?p=101': postPath('post-101'),
      '/?page_id=2': '/history',
      '/?page_id=3': '/',
      '/?cat=5': '/blog/category/news',
      '/?s=pear': '/search?q=pear',
      '/?feed=rss2': '/rss.xml',
    };
    const stored = await site.client.fetch('*[_type == "redirect"]{ from, to }');
    expect(stored.length).toBeGreaterThan(20);
    for (const { from, to } of stored) {
      ends[from.replace('*', '2')] = to === '/welcome' ? '/' : to.replace('*', '2');
    }
    const seen = Object.keys(ends).map(async (path) => {
      const response = await site.get(path, { redirect: 'follow' });
      await response.arrayBuffer();
      return [path, response.ok ? response.url.replace(site.url, '') : response.status];
    });
    expect(Object.fromEntries(await Promise.all(seen))).toEqual(ends);
  });
}
