import { cacheStatus, edit, noWebhooks, publishChange } from '@repo/cli/testing/changes';
import { page, redirect, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { defaultLocale, localeIds, localePath, pathOf } from '@repo/schema';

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
