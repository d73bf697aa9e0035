// The same promises on both hosts. Vercel is a stand-in here: see support/vercel.
import { pathTo } from '@repo/cli/testing/addresses';
import {
  cacheStatus,
  change,
  edit,
  noWebhooks,
  publishChange,
  revalidate,
  sendWebhook,
} from '@repo/cli/testing/changes';
import { keyed, page, paragraph, ref, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { otherLocale } from '@repo/cli/testing/languages';
import { startRelay } from '@repo/cli/testing/relay';
import { twinOf } from '@repo/cli/testing/site';
import { defaultLocale, localePath } from '@repo/schema';
import { author, post, postPath } from '../support/blog.ts';
import { hosts } from '../support/hosts.ts';

const [other, firstEdit] = ['cache', 'first-edit'].map(postPath);
const translated = pathTo('page', 'über-uns', otherLocale);
const dated = (id, year, fields) => post(id, { publishedAt: `${year}-01-01T00:00:00Z`, ...fields });
const content = [
  page('about'),
  page('translated', { slug: slug('über-uns'), language: otherLocale }),
  page(`home-${defaultLocale}`, { blocks: [keyed({ _type: 'latestPosts' })] }),
  {
    _id: 'settings',
    _type: 'settings',
    homePage: ref(`home-${defaultLocale}`),
    navigation: [keyed({ _type: 'link', label: 'About', reference: ref('about') })],
  },
  ...['docs-team', 'core-team'].map((id) => author(id)),
  dated('first-edit', 2026, { author: ref('docs-team') }),
  dated('cache', 2025, { author: ref('core-team') }),
  ...[...'123456'].map((id) => dated(id, 2020)),
];

const warm = (site, ...paths) => Promise.all(paths.map((path) => site.text(path)));
const status = async (site, path) => (await site.get(path)).status;

for (const [name, variables, command] of hosts) {
  test(`on ${name}, a change reaches the pages that show it, and no others`, async ({ start }) => {
    const site = await start({ ...variables, ...noWebhooks }, command, content);

    await test.step('a page and its data, with and without a locale', async () => {
      for (const [id, path] of [
        ['about', '/about'],
        ['translated', translated],
      ]) {
        await warm(site, path, `${path}/__data.json`, other);
        expect(await cacheStatus(site, `${path}?utm_source=x`)).toBe('HIT');
        await edit(site, id, { title: `New ${id}` });
        expect(await site.text(path)).toContain(`New ${id}`);
        expect(await site.text(`${path}/__data.json`)).toContain(`New ${id}`);
        expect(await cacheStatus(site, other)).toBe('HIT');
      }
    });

    await test.step('a body edit leaves other posts and other lists cached', async () => {
      const otherList = localePath(otherLocale, '/blog');
      const others = [other, '/blog/page/2', otherList, '/about', '/nope'];
      await warm(site, firstEdit, ...others);
      await edit(site, 'first-edit', { body: [paragraph('Rewritten')] });
      expect(await site.text(firstEdit)).toContain('Rewritten');
      for (const path of others) expect(await cacheStatus(site, path), path).toBe('HIT');
    });

    await test.step('a referenced author', async () => {
      const shown = [
        firstEdit,
        '/blog/author/docs-team',
        pathTo('author', 'docs-team', otherLocale),
        '/rss.xml',
      ];
      await warm(site, ...shown, other);
      await edit(site, 'docs-team', { name: 'Renamed Team' });
      for (const path of shown) expect(await site.text(path), path).toContain('Renamed Team');
      expect(await cacheStatus(site, other)).toBe('HIT');
    });

    await test.step('the settings', async () => {
      const shown = ['/', '/nope', '/llms.txt', firstEdit, '/blog/__data.json'];
      await warm(site, ...shown);
      await edit(site, 'settings', { siteName: 'Renamed Site' });
      for (const path of shown) {
        expect(await site.text(path), path).toContain('Renamed Site');
      }
    });

    await test.step('an article is deleted, and published again', async () => {
      const document = post('fresh', { publishedAt: '2030-01-01T00:00:00Z' });
      const lists = ['/', '/blog', '/rss.xml', '/sitemap.xml', '/llms.txt'];
      for (const exists of [true, false, true]) {
        await warm(site, postPath('fresh'), '/share/fresh.png', ...lists);
        await publishChange(
          site,
          'fresh',
          exists ? { create: document } : { delete: { id: 'fresh' } },
        );
        for (const path of [postPath('fresh'), '/share/fresh.png']) {
          expect(await status(site, path), path).toBe(exists ? 200 : 404);
        }
        for (const text of await warm(site, ...lists))
          expect(text.includes(postPath('fresh'))).toBe(exists);
      }
    });

    await test.step('a slug changes to one whose 404 is cached', async () => {
      await warm(site, '/about', '/a%2Bb%26c', '/');
      await edit(site, 'about', { slug: slug('a+b&c') });
      expect([await status(site, '/a%2Bb%26c'), await status(site, '/about')]).toEqual([200, 404]);
      expect(await site.text('/')).toContain('href="/a%2Bb%26c"');
    });

    await test.step('repeated and out-of-order webhooks do no harm', async () => {
      const id = 'cache';
      const first = await change(site, id, { patch: { id, set: { title: 'First' } } });
      const second = await change(site, id, { patch: { id, set: { title: 'Second' } } });
      for (const body of [second, first, first]) {
        expect((await sendWebhook(site, body)).status).toBe(200);
        expect(await site.text(other)).toContain('>Second</h1>');
      }
    });

    await test.step('another system purges a path, or everything', async () => {
      await warm(site, other, `${other}/__data.json`, '/llms.txt');
      await site.client.patch('cache').set({ title: 'Unannounced' }).commit();
      expect((await revalidate(site, { paths: [`${other}/`] })).status).toBe(200);
      expect(await site.text(other)).toContain('Unannounced');
      expect(await site.text(`${other}/__data.json`)).toContain('Unannounced');
      await revalidate(site, { tags: ['site'] });
      expect(await site.text('/llms.txt')).toContain('Unannounced');
    });
  });

  test(`on ${name}, a lagging index and an outage leave nothing stale`, async ({ start }) => {
    // Two lakes with the same content: one takes writes, and the other is the index that lags.
    const [truth, index] = await Promise.all(
      [1, 2].map(() => start({ ...noWebhooks, LAKE_TOKEN: 'token' }, 'start', [page('about')])),
    );
    const [truthUrl, indexUrl] = [truth, index].map(
      ({ env }) => `http://127.0.0.1:${env.LAKE_PORT}`,
    );
    let polls = 0;
    const relay = await startRelay(({ url }) => {
      if (!url.includes('/data/doc/')) return indexUrl;
      polls++;
      return truthUrl;
    });
    const site = await start(
      { ...twinOf(truth), ...variables, PUBLIC_SANITY_API_HOST: relay.url, PUBLIC_SITE_URL: '' },
      command,
    );
    const save = ({ client }, title) =>
      client.mutate([{ createOrReplace: post('a', { title }) }], {
        transactionId: title,
        returnFirst: true,
        returnDocuments: true,
      });

    const [before] = await Promise.all([save(truth, 'Old'), save(index, 'Old')]);
    const answered = sendWebhook(site, { before, after: await save(truth, 'New') });
    await expect.poll(() => polls).toBeGreaterThan(2);
    expect(await site.text(postPath('a'))).toContain('>Old</h1>');
    await save(index, 'New');
    expect((await answered).status).toBe(200);
    expect(await site.text(postPath('a'))).toContain('>New</h1>');

    const { route } = relay;
    relay.route = () => 503;
    expect(await site.text(postPath('a'))).toContain('>New</h1>');
    // Once it has rendered a page, a server knows the slugs, and needs no CMS for a 404.
    const cold = ['/about', '/about/__data.json', '/sitemap.xml', '/nope', '/rss.xml'];
    expect(await Promise.all(cold.map((path) => status(site, path)))).toEqual(cold.map(() => 503));
    relay.route = route;
    expect(await Promise.all(cold.map((path) => status(site, path)))).toEqual([
      200, 200, 200, 404, 200,
    ]);
    expect(await site.text('/about/__data.json')).toContain('Title of about');
    relay.close();
  });
}

test("the lake's own webhook refreshes a page, and is logged in one line", async ({ start }) => {
  const site = await start();
  expect(await status(site, postPath('a'))).toBe(404);
  await write(site, post('a'));
  await site.process.printed(/"event":"webhook","status":200,"id":"a"/);
  expect(await status(site, postPath('a'))).toBe(200);
});

test("on a protected Vercel deployment whose tags do nothing, a document's own URLs still refresh", async ({
  start,
}) => {
  const protection = { 'x-vercel-protection-bypass': 'let-me-through' };
  const site = await start(
    { ...noWebhooks, STAND_IN: 'no-tags', VERCEL_AUTOMATION_BYPASS_SECRET: 'let-me-through' },
    'vercel',
    content,
  );
  expect(await status(site, '/about')).toBe(302);
  const { get } = site;
  site.get = (path, init) => get(path, { ...init, headers: { ...init?.headers, ...protection } });

  const paths = [translated, `${translated}/__data.json`];
  await warm(site, ...paths);
  await edit(site, 'translated', { title: 'Renamed' });
  for (const text of await warm(site, ...paths)) expect(text).toContain('Renamed');
});

test('on Node, the routes that purge refuse strangers and bad bodies', async ({ full }) => {
  const send = (path, body, headers = {}) =>
    full.get(path, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
    });
  expect((await send('/api/webhooks/sanity', '{}')).status).toBe(401);
  expect((await send('/api/revalidate', '{}', { authorization: 'Bearer no' })).status).toBe(401);
  expect((await sendWebhook(full, '{')).status).toBe(400);
  const draft = (size) => ({
    before: null,
    after: post('drafts.a', { title: 'a'.repeat(size) }),
  });
  expect((await sendWebhook(full, draft(4.2e6))).status).toBe(200);
  expect((await sendWebhook(full, draft(17e6))).status).toBe(413);
});
