// LONG=1 runs many more changes, and SEED=n other ones.
import * as fc from 'fast-check';
import { buildSecrets } from '../../support/build-secrets.ts';
import { change, noWebhooks, sendWebhook } from '../../support/changes.ts';
import { keyed, page, paragraph, post, redirect, ref, slug } from '../../support/documents.ts';
import { expect, test } from '../../support/fixtures.ts';
import { twinOf } from '../../support/site.ts';

const pick = fc.constantFrom;
const weak = (id) => ref(id, true);
const set = (id, fields) => [id, { patch: { id, set: fields } }];
const put = (document) => [document._id, { createOrReplace: document }];

const [postId, pageId, authorId] = [pick('p1', 'p2', 'p3'), pick('g1', 'g2'), pick('a1', 'a2')];
const anyId = fc.oneof(postId, pageId, authorId, pick('c1', 't1', 'r1', 'r2'));
const name = pick('one', 'two');
const language = pick('en', 'en', 'de');
const word = fc.nat(1e6).map((number) => `Word ${number}`);
const date = pick('2020-01-01T00:00:00Z', '2030-01-01T00:00:00Z');
const of = (parts, build) => fc.tuple(...parts).map((values) => build(...values));
const linkTo = (id) => paragraph('Link', {}, { _type: 'internalLink', reference: weak(id) });

const changes = fc.oneof(
  of([postId, name, language, authorId, date], (id, name, language, author, publishedAt) =>
    put(
      post(id, {
        slug: slug(name),
        language,
        publishedAt,
        author: weak(author),
        categories: [keyed(weak('c1'))],
      }),
    ),
  ),
  of([pageId, name, language, postId], (id, name, language, target) =>
    put(
      page(id, {
        slug: slug(name),
        language,
        blocks: [keyed({ _type: 'richText', body: [linkTo(target)] })],
      }),
    ),
  ),
  of([authorId, name, word], (_id, current, name) =>
    put({ _id, _type: 'author', name, slug: slug(current) }),
  ),
  of([name, word], (name, title) => put({ _id: 'c1', _type: 'category', title, slug: slug(name) })),
  of([fc.oneof(postId, pageId), word], (id, title) => set(id, { title })),
  of([postId, pageId], (id, target) => set(id, { body: [linkTo(target)] })),
  of([anyId, name], (id, name) => set(id, { slug: slug(name) })),
  of([postId, authorId], (id, author) => set(id, { author: weak(author) })),
  of([postId, date, fc.boolean()], (id, publishedAt, noIndex) =>
    set(id, { publishedAt, seo: { noIndex } }),
  ),
  of([anyId], (id) => [id, { delete: { id } }]),
  of([postId, pick('p1', 'cache-de')], (...ids) =>
    put({
      _id: 't1',
      _type: 'translation.metadata',
      translations: ids.map((id) => keyed({ value: weak(id) })),
    }),
  ),
  of(
    [pick('r1', 'r2'), pick('/one', 'blog/one/', '/two'), pick('/two', '/blog/two')],
    (_id, from, to) => put(redirect(from, to, { _id })),
  ),
  of([pick('settings', 'settings-de'), pageId], (id, home) =>
    set(id, {
      homePage: weak(home),
      navigation: [keyed({ label: 'Link', reference: weak('p1') })],
    }),
  ),
);

const paths = [
  ...['', '/de'].flatMap((locale) =>
    ['/one', '/two', '/blog/one', '/blog/two', '/blog'].map((path) => locale + path),
  ),
  ...['/', '/de', '/blog/page/2', '/blog/author/one', '/blog/author/two', '/blog/category/one'],
  ...['/__data.json', '/blog/one/__data.json', '/two/__data.json', '/blog/two.md', '/share/p1.png'],
  ...['/sitemap.xml', '/rss.xml', '/llms.txt'],
];

async function look(site, path, headers) {
  const response = await site.get(path, { headers: { accept: 'text/html', ...headers } });
  const body = await response.text();
  const outcome = response.headers.get('x-cache') ?? response.headers.get('x-vercel-cache');
  return { outcome, seen: [response.status, response.headers.get('location'), body] };
}

for (const command of ['start', 'vercel']) {
  test(`after each random change, every cached URL equals an uncached render (${command})`, async ({
    start,
  }) => {
    const numRuns = process.env.LONG ? 1000 : 45;
    test.setTimeout(180_000 + numRuns * 2000);
    const site = await start(noWebhooks, command);
    // The same build, so that equal content gives equal bytes.
    const uncached = await start({ ...twinOf(site), PAGE_CACHE: 'off' }, command);
    const cookie = `__prerender_bypass=${buildSecrets.BYPASS_TOKEN}`;

    let hits = 0;
    const seed = Number(process.env.SEED ?? command.length);
    for (const [id, mutation] of await fc.sample(changes, { seed, numRuns, unbiased: true })) {
      const exists = await site.client.getDocument(id);
      if (!exists && !mutation.createOrReplace) continue;
      expect((await sendWebhook(site, await change(site, id, mutation))).status).toBe(200);

      await Promise.all(
        paths.map(async (path) => {
          const cached = await look(site, path);
          // A miss has just been rendered, and is compared once it is a hit.
          if (cached.outcome !== 'HIT') return;
          hits++;
          const fresh = await look(uncached, path, { cookie });
          expect(fresh.outcome).toBe('BYPASS');
          expect(cached.seen, `${path} after ${JSON.stringify(mutation)}`).toEqual(fresh.seen);
        }),
      );
    }
    expect(hits).toBeGreaterThan(numRuns * 5);
  });
}
