// The same promises on both hosts. Vercel is a stand-in here: see support/vercel.
import {
  cacheStatus,
  change,
  edit,
  noWebhooks,
  publishChange,
  sendWebhook,
} from '../support/changes.ts';
import { paragraph, post, slug, write } from '../support/documents.ts';
import { expect, test } from '../support/fixtures.ts';
import { startRelay } from '../support/relay.ts';
import { hosts, twinOf } from '../support/site.ts';

const cachePost = '/blog/a-cache-that-knows-what-changed';
const firstEdit = '/blog/your-first-edit';
const warm = (site, ...paths) => Promise.all(paths.map((path) => site.text(path)));
const status = async (site, path) => (await site.get(path)).status;

for (const [name, variables, command] of hosts) {
  test(`on ${name}, a change reaches the pages that show it, and no others`, async ({ start }) => {
    const site = await start({ ...variables, ...noWebhooks }, command);

    await test.step('a page and its data, with and without a locale', async () => {
      for (const [id, path] of [
        ['about-en', '/about'],
        ['about-de', '/de/%C3%BCber-uns'],
      ]) {
        await warm(site, path, `${path}/__data.json`, cachePost);
        expect(await cacheStatus(site, `${path}?utm_source=x`)).toBe('HIT');
        await edit(site, id, { title: `New ${id}` });
        expect(await site.text(path)).toContain(`New ${id}`);
        expect(await site.text(`${path}/__data.json`)).toContain(`New ${id}`);
        expect(await cacheStatus(site, cachePost)).toBe('HIT');
      }
    });

    await test.step('a body edit leaves other posts and other lists cached', async () => {
      const others = [cachePost, '/blog/page/2', '/de/blog', '/about', '/nope'];
      await warm(site, firstEdit, ...others);
      await edit(site, 'first-edit-en', { body: [paragraph('Rewritten')] });
      expect(await site.text(firstEdit)).toContain('Rewritten');
      for (const path of others) expect(await cacheStatus(site, path), path).toBe('HIT');
    });

    await test.step('a referenced author, and then the settings', async () => {
      const shown = [firstEdit, '/blog/author/docs-team', '/de/blog/author/docs-team', '/rss.xml'];
      await warm(site, ...shown, cachePost);
      await edit(site, 'docs-team', { name: 'Renamed Team' });
      for (const path of shown) expect(await site.text(path), path).toContain('Renamed Team');
      expect(await cacheStatus(site, cachePost)).toBe('HIT');

      await edit(site, 'settings', { siteName: 'Renamed Site' });
      for (const path of ['/', '/nope', '/llms.txt', firstEdit, '/blog/__data.json']) {
        expect(await site.text(path), path).toContain('Renamed Site');
      }
    });

    await test.step('a post is deleted, and published again', async () => {
      const document = post('search', { publishedAt: '2030-01-01T00:00:00Z' });
      const lists = ['/', '/blog', '/rss.xml', '/sitemap.xml', '/llms.txt'];
      for (const exists of [true, false, true]) {
        await warm(site, '/blog/search', '/share/search.png', ...lists);
        await publishChange(
          site,
          'search',
          exists ? { create: document } : { delete: { id: 'search' } },
        );
        for (const path of ['/blog/search', '/share/search.png']) {
          expect(await status(site, path), path).toBe(exists ? 200 : 404);
        }
        for (const text of await warm(site, ...lists))
          expect(text.includes('/blog/search')).toBe(exists);
      }
    });

    await test.step('a slug changes to one whose 404 is cached', async () => {
      await warm(site, '/about', '/a%2Bb%26c', '/');
      await edit(site, 'about-en', { slug: slug('a+b&c') });
      expect([await status(site, '/a%2Bb%26c'), await status(site, '/about')]).toEqual([200, 404]);
      expect(await site.text('/')).toContain('href="/a%2Bb%26c"');
    });

    await test.step('repeated and out-of-order webhooks do no harm', async () => {
      const id = 'cache-en';
      const first = await change(site, id, { patch: { id, set: { title: 'First' } } });
      const second = await change(site, id, { patch: { id, set: { title: 'Second' } } });
      for (const body of [second, first, first]) {
        expect((await sendWebhook(site, body)).status).toBe(200);
        expect(await site.text(cachePost)).toContain('>Second</h1>');
      }
    });

    await test.step('another system purges a path, or everything', async () => {
      const revalidate = (body) =>
        site.get('/api/revalidate', {
          method: 'POST',
          headers: {
            authorization: `Bearer ${site.env.REVALIDATE_TOKEN}`,
            'content-type': 'application/json',
          },
          body: JSON.stringify(body),
        });
      await warm(site, cachePost, `${cachePost}/__data.json`, '/rss.xml');
      await site.client.patch('cache-en').set({ title: 'Unannounced' }).commit();
      expect((await revalidate({ paths: [`${cachePost}/`] })).status).toBe(200);
      expect(await site.text(cachePost)).toContain('Unannounced');
      expect(await site.text(`${cachePost}/__data.json`)).toContain('Unannounced');
      await revalidate({ tags: ['site'] });
      expect(await site.text('/rss.xml')).toContain('Unannounced');
    });
  });

  test(`on ${name}, a lagging index and an outage leave nothing stale`, async ({ start }) => {
    // Two lakes with the same content: one takes writes, and the other is the index that lags.
    const [truth, index] = await Promise.all(
      [1, 2].map(() => start({ ...noWebhooks, LAKE_TOKEN: 'token' })),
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
    expect(await site.text('/blog/a')).toContain('>Old</h1>');
    await save(index, 'New');
    expect((await answered).status).toBe(200);
    expect(await site.text('/blog/a')).toContain('>New</h1>');

    const { route } = relay;
    relay.route = () => 503;
    expect(await site.text('/blog/a')).toContain('>New</h1>');
    const cold = ['/about', '/about/__data.json', '/nope', '/sitemap.xml', '/rss.xml'];
    expect(await Promise.all(cold.map((path) => status(site, path)))).toEqual(cold.map(() => 500));
    relay.route = route;
    expect(await Promise.all(cold.map((path) => status(site, path)))).toEqual([
      200, 200, 404, 200, 200,
    ]);
    expect(await site.text('/about/__data.json')).toContain('About the starter');
    relay.close();
  });
}

test("the lake's own webhook refreshes a page, and is logged in one line", async ({ start }) => {
  const site = await start();
  expect(await status(site, '/blog/a')).toBe(404);
  await write(site, post('a'));
  await site.process.printed(/"event":"webhook","status":200,"id":"a"/);
  expect(await status(site, '/blog/a')).toBe(200);
});

test("on a protected Vercel deployment whose tags do nothing, a document's own URLs still refresh", async ({
  start,
}) => {
  const protection = { 'x-vercel-protection-bypass': 'let-me-through' };
  const site = await start(
    { ...noWebhooks, STAND_IN: 'no-tags', VERCEL_AUTOMATION_BYPASS_SECRET: 'let-me-through' },
    'vercel',
  );
  expect(await status(site, '/about')).toBe(302);
  const { get } = site;
  site.get = (path, init) => get(path, { ...init, headers: { ...init?.headers, ...protection } });

  const paths = ['/de/%C3%BCber-uns', '/de/%C3%BCber-uns/__data.json'];
  await warm(site, ...paths);
  await edit(site, 'about-de', { title: 'Neu benannt' });
  for (const text of await warm(site, ...paths)) expect(text).toContain('Neu benannt');
});

test('on Node, the routes that purge refuse strangers and bad bodies', async ({ sample }) => {
  const send = (path, body, headers = {}) =>
    sample.get(path, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
    });
  expect((await send('/api/webhooks/sanity', '{}')).status).toBe(401);
  expect((await send('/api/revalidate', '{}', { authorization: 'Bearer no' })).status).toBe(401);
  expect((await sendWebhook(sample, '{')).status).toBe(400);
  const draft = (size) => ({ before: null, after: post('drafts.a', { title: 'a'.repeat(size) }) });
  expect((await sendWebhook(sample, draft(4.2e6))).status).toBe(200);
  expect((await sendWebhook(sample, draft(5e6))).status).toBe(413);
});
