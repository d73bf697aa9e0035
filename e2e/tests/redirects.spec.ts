import { cacheStatus, edit, noWebhooks, publishChange } from '@repo/cli/testing/changes';
import { page, redirect, slug, write } from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { runNode } from '@repo/cli/testing/process';
import { defaultLocale, localeIds, localePath, pathOf } from '@repo/schema';
import { writeFileSync } from 'node:fs';

async function answer(site, path) {
  const { status, headers } = await site.get(path);
  return [status, headers.get('location')].filter(Boolean).join(' ');
}

async function expectAnswers(site, expected) {
  const pairs = Object.keys(expected).map(async (path) => [path, await answer(site, path)]);
  expect(Object.fromEntries(await Promise.all(pairs))).toEqual(expected);
}

for (const command of ['start', 'vercel']) {
  test(`redirects work as typed, collapse, and yield to a live page (${command})`, async ({
    start,
  }) => {
    const site = await start(noWebhooks, command);
    const category = { _id: 'moved', _type: 'category', title: 'Moved', slug: slug('moved') };
    const [locale = defaultLocale] = localeIds.slice(-1);
    await write(
      site,
      page('live'),
      page('nested', { slug: slug('news/live') }),
      redirect(` ${site.url}/full/ `, 'live/'),
      redirect('bare', ' /full '),
      redirect('/blog/größe', 'https://example.org/x', { permanent: false }),
      redirect('/live', '/blog'),
      redirect('/blog', '/leftover'),
      redirect('/ping', '/pong'),
      redirect('/pong', '/ping'),
      redirect('/script', 'javascript:alert(1)'),
      redirect('/Spring-Sale', 'www.example.org/shop'),
      redirect('/wp-login.php', '/studio'),
      redirect('/news/*', '/blog/*'),
      redirect('/news/exact', '/live'),
      redirect('/gone/*', '/blog'),
      redirect('/root/*', '/*'),
      redirect('/a/*', '/a/b/*'),
      category,
      redirect('/blog/category/old', pathOf(category)),
      redirect(localePath(locale, '/start'), localePath(locale)),
    );
    await expectAnswers(site, {
      '/full': '301 /live',
      '/bare': '301 /live',
      '/blog/gr%C3%B6%C3%9Fe': '307 https://example.org/x',
      '/live': '200',
      '/ping': '404',
      '/script': '404',
      '/new/one': '404',
      '/bare?utm=1': command === 'start' ? '301 /live?utm=1' : '301 /live',
      '/wp-login.php': '301 /studio',

      '/spring-SALE': '301 https://www.example.org/shop',
      '/blog/GR%C3%96%C3%9FE': '307 https://example.org/x',
      '/Live': '301 /live',

      '/news': '301 /blog',
      '/news/one': '301 /blog/one',
      '/news/exact': '301 /live',
      '/news/live': '200',
      '/gone/one/two': '301 /blog',
      '/root//example.org': '301 /example.org',
      '/root/@example.org': '301 /%40example.org',
      '/a/x': '404',

      '/bare.md': '301 /live.md',
      '/news/one.md': '301 /blog/one.md',
      '/blog/category/old/page/2': `301 ${pathOf(category)}/page/2`,
      '/bare/page/2': '301 /live',
      '/live/page/2': '404',
      [localePath(locale, '/start.md')]: `301 ${localePath(locale, '/index.md')}`,
    });
    for (const path of [
      '/root/%2Fexample.org',
      '/root/%5Cexample.org',
      '/root/..%2F/example.org',
    ]) {
      const { headers } = await site.get(path);
      expect(new URL(headers.get('location'), site.url).origin).toBe(site.url);
    }
    const data = await site.get('/News/one/__data.json');
    expect(await data.json()).toMatchObject({ type: 'redirect', location: '/blog/one' });

    await test.step('a cached 404 or redirect stays until its own answer changes', async () => {
      await publishChange(site, 'r', { create: redirect('/New/*', '/blog', { _id: 'r' }) });
      await expectAnswers(site, { '/new/one': '301 /blog', '/missing': '404', '/live': '200' });
      await edit(site, 'r', { to: '/live' });
      await publishChange(site, 'other', { create: page('other') });
      for (const path of ['/missing', '/live']) expect(await cacheStatus(site, path)).toBe('HIT');
      await expectAnswers(site, { '/new/one': '301 /live', '/bare': '301 /live' });

      for (const id of ['full', 'missing']) await publishChange(site, id, { create: page(id) });
      await expectAnswers(site, { '/full': '200', '/bare': '301 /full', '/missing': '200' });
    });
  });
}

for (const command of ['start', 'vercel', 'dev']) {
  test(`imported redirects with a query beat a page, which stays cached (${command})`, async ({
    start,
  }, info) => {
    const site = await start(noWebhooks, command, [page('live'), page('seven'), page('offers')]);
    const files = {
      'old.csv': `/?p=7,/seven
/?s=*,/search?q=*
/item.php?id=7,/seven
/item.php?id=*,/items/*
/live?cat=1,https://example.org/x,false
/live?utm_source=print,/offers
/flyer,/sale?utm_source=print
/sale,/offers
/short,/?p=7`,
      'vercel.json':
        '{ "redirects": [{ "source": "/news/:rest*", "destination": "/blog/:rest*" }] }',
    };
    for (const [name, text] of Object.entries(files)) {
      writeFileSync(info.outputPath(name), text);
      const args = ['packages/cli/src/content.ts', 'import-redirects', info.outputPath(name)];
      const run = runNode(args, site.env);
      expect(await run.exited, run.output()).toBe(0);
      expect(run.output()).not.toContain('left out');
    }

    // While Vite compiles the routes, the lake could answer too late for a page to wait.
    if (command === 'dev') for (const path of ['/', '/live?warm', '/nope']) await site.text(path);
    await expectAnswers(site, {
      '/': '200',
      '/live': '200',
      '/?p=7': '301 /seven',
      '/?utm_source=x&p=7': '301 /seven?utm_source=x',
      '/?p=8': '200',
      '/?s=pear+tree': '301 /search?q=pear%20tree',
      '/item.php?id=7': '301 /seven',
      '/item.php?id=8': '301 /items/8',
      '/item.php': '404',
      '/live?cat=1': '307 https://example.org/x',
      '/live?utm_source=print': command === 'vercel' ? '200' : '301 /offers',
      '/flyer': '301 /offers?utm_source=print',
      '/short': '301 /seven',
      '/news/a/b': '301 /blog/a/b',
    });
    const data = await site.get('/__data.json?p=7&x-sveltekit-invalidated=001');
    expect(await data.json()).toMatchObject({ type: 'redirect', location: '/seven' });
    expect(site.process.output()).not.toMatch(/A hook answers|is cached/);

    await publishChange(site, 'r', { create: redirect('/seven?id=1', '/live', { _id: 'r' }) });
    await expectAnswers(site, { '/seven?id=1': '301 /live' });
    await edit(site, 'r', { from: '/?feed=1' });
    await expectAnswers(site, { '/seven?id=1': '200', '/?feed=1': '301 /live' });
    for (const path of ['/', '/?utm_source=x', '/live?fbclid=1']) {
      expect(await cacheStatus(site, path), path).toBe(command === 'dev' ? 'MISS' : 'HIT');
    }
  });
}

test('a link to an old URL with a query redirects, also from the page at its path', async ({
  start,
  page: tab,
}) => {
  const site = await start(noWebhooks, 'start', [page('a'), page('b'), redirect('/?p=7', '/b')]);
  for (const path of ['/a', '/']) {
    await visit(tab, site.url + path);
    await tab.getByRole('main').evaluate((main) => {
      main.insertAdjacentHTML('afterbegin', '<a href="/?p=7">Old link</a>');
    });
    await tab.getByRole('link', { name: 'Old link' }).click();
    await expect(tab).toHaveURL(`${site.url}/b`);
    await expect(tab).toHaveTitle(/Title of b/);
  }
});
