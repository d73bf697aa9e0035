// What goes wrong around the site: the CMS's answers, and its webhooks. SEED=n makes other choices.
import { dataPath, fixedPaths, pathTo } from '@repo/cli/testing/addresses';
import { buildSecrets } from '@repo/cli/testing/build-secrets';
import {
  cacheStatus,
  change,
  edit,
  look,
  noWebhooks,
  sendWebhook,
} from '@repo/cli/testing/changes';
import { fullContent, idOf } from '@repo/cli/testing/content';
import { keyed, page, ref, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { changes, prefixes } from '@repo/cli/testing/random-changes';
import { startRelay } from '@repo/cli/testing/relay';
import { twinOf } from '@repo/cli/testing/site';
import { routedTypes } from '@repo/schema';
import * as fc from 'fast-check';
import assert from 'node:assert';
import { badAnswers } from '../support/bad-answers.ts';

const withClock = { NODE_OPTIONS: `--import=${new URL('../bench/usage.ts', import.meta.url)}` };

async function skipMinutes({ process }, minutes) {
  const from = process.output().length;
  process.child.stdin.write(`${minutes * 60_000}\n`);
  await expect.poll(() => process.output().slice(from)).toContain('usage ');
}

/** A relay to a site's lake, and the variables for a site behind it. */
async function relayTo(lake) {
  const origin = `http://127.0.0.1:${lake.env.LAKE_PORT}`;
  const relay = await startRelay(() => origin);
  return { origin, relay, variables: { ...twinOf(lake), PUBLIC_SANITY_API_HOST: relay.url } };
}

const paths = new Set([
  ...routedTypes.flatMap((type) => [pathTo(type, 'one'), pathTo(type, 'two')]),
  ...fixedPaths(),
  ...[dataPath('/one'), '/one.md', '/sitemap.xml', '/llms.txt', `/search?q=${prefixes[0]}`],
  `/share/${idOf('page', 'one')}.png`,
]);

for (const command of ['build', 'vercel']) {
  test(`after bad answers among reads and publishes, every URL equals an uncached render (${command})`, async ({
    start,
  }) => {
    test.setTimeout(300_000);
    const lake = await start(noWebhooks, 'start', fullContent());
    const { origin, relay, variables } = await relayTo(lake);
    const [site, uncached] = await Promise.all([
      start(variables, command),
      start({ ...variables, PAGE_CACHE: 'off' }, command),
    ]);
    const cookie = `__prerender_bypass=${buildSecrets.BYPASS_TOKEN}`;

    // Each kind has a round, in which it answers the first request and a random half of the rest.
    const seed = Number(process.env.SEED ?? command.length);
    // Both hosts judge an answer with the same code, so a few kinds do for the second.
    const length = command === 'build' || process.env.LONG ? badAnswers.length : 6;
    const kinds = fc.shuffledSubarray(badAnswers, { minLength: length, maxLength: length });
    const [order] = await fc.sample(kinds, { seed, numRuns: 1 });
    const round = fc.tuple(changes, fc.array(fc.boolean(), { minLength: 20, maxLength: 20 }));
    const rounds = await fc.sample(round, { seed, numRuns: order.length, unbiased: true });

    let refusals = 0;
    async function read(path, kind) {
      const [status] = (await look(site, path)).seen;
      assert(status < 500 || status === 503, `${path} gave ${status} for ${kind}`);
      if (status === 503) refusals++;
    }
    async function publish(id, mutation) {
      if (!mutation.createOrReplace && !(await lake.client.getDocument(id))) return;
      const body = await change(lake, id, mutation);
      // As Sanity sends it again after a 503.
      await expect.poll(async () => (await sendWebhook(site, body)).status).toBe(200);
    }

    for (const [at, [[id, mutation], coins]] of rounds.entries()) {
      // One page is new to each round, so that there is always something to ask.
      await publish(`new${at}`, { createOrReplace: page(`new${at}`) });
      const all = [`/new${at}`, `/new/${at}`, pathTo(routedTypes.at(-1), `new${at}`), ...paths];
      const kind = order[at];
      const isBad = [true, true, ...coins];
      let hasBeenBad = false;
      relay.route = () => (isBad.shift() ? ((hasBeenBad = true), kind) : origin);
      const readAll = () => Promise.all(all.map((path) => read(path, kind)));
      const reads = readAll();
      // There, a render that overlaps a purge waits for the next one, which has a test of its own.
      if (command === 'vercel') await reads.then(() => isBad.push(...coins));
      await Promise.all([reads, publish(id, mutation).then(readAll)]);

      assert(hasBeenBad, `Nothing got ${kind}`);
      relay.route = () => origin;
      await expect
        .poll(async () => (await site.get(`/search?q=${prefixes[1]}${at}`)).ok)
        .toBe(true);
      for (const path of all) {
        const [{ seen }, { seen: fresh }] = await Promise.all([
          look(site, path),
          look(uncached, path, { cookie }),
        ]);
        assert(fresh[0] < 500, `${path} gave ${fresh[0]} uncached`);
        assert.deepEqual(seen, fresh, `${path} differs after ${kind} and a change to ${id}`);
      }
    }
    expect(refusals).toBeGreaterThan(0);
  });
}

test('whichever request of a render fails, the answer is whole or a 503', async ({ start }) => {
  const lake = await start(noWebhooks, 'start', fullContent());
  const { origin, relay, variables } = await relayTo(lake);
  const site = await start({ ...variables, PAGE_CACHE: 'off' }, 'build');
  const markdown = routedTypes.map((type) => `${pathTo(type, 'one')}.md`);

  // SvelteKit tells its router of a failed load with status 200.
  for (const path of [...paths, ...markdown].filter((path) => path !== dataPath('/one'))) {
    for (let good = 0, hasFailed = true; hasFailed; good++) {
      relay.route = () => origin;
      const whole = (await look(site, path)).seen;
      let left = good;
      relay.route = () => (left-- > 0 ? origin : badAnswers[0]);
      const { seen } = await look(site, path);
      if (seen[0] !== 503) expect(seen, `${path} after ${good} good answers`).toEqual(whole);
      hasFailed = left < 0;
    }
  }
});

test('on the Vercel stand-in, a render that overlaps a purge is stale only until that is repeated', async ({
  start,
}) => {
  const lake = await start(noWebhooks, 'start', [page('raced', { title: 'Old' })]);
  const [answered, gate] = [Promise.withResolvers(), Promise.withResolvers()];
  const { relay, variables } = await relayTo(lake);
  const site = { ...(await start(variables, 'vercel')), client: lake.client };
  relay.beforeAnswer = () => (answered.resolve(), gate.promise);
  const overtaken = site.text('/raced');
  await answered.promise;
  relay.beforeAnswer = undefined;
  await edit(site, 'raced', { title: 'New' });
  gate.resolve();
  expect(await overtaken).toContain('<title>Old');
  await expect.poll(() => site.text('/raced'), { timeout: 60_000 }).toContain('<title>New');
});

test('a page of HTML from the CMS is an outage, which expired pages outlast', async ({ start }) => {
  const lake = await start(noWebhooks, 'start', [page('seen'), page('unseen')]);
  const { origin, relay, variables } = await relayTo(lake);
  // With no check for lost webhooks, whose own query could be the one that tries the CMS again.
  const site = await start({ ...variables, ...withClock, SANITY_WEBHOOK_SECRET: '' }, 'build');
  const seen = await site.text('/seen');

  relay.route = () => badAnswers[0];
  await skipMinutes(site, 25 * 60);
  for (let visit = 0; visit < 2; visit++) {
    expect(await site.text('/seen')).toBe(seen);
    expect((await site.get('/unseen')).status).toBe(503);
  }
  expect(site.process.output().match(/other than a result/g)).toHaveLength(1);

  relay.route = () => origin;
  expect((await site.get('/unseen')).status).toBe(200);
});

test('a lost webhook is noticed in six minutes, and one that came purges nothing more', async ({
  start,
}) => {
  const lake = await start(noWebhooks, 'start', [page('heard'), page('other')]);
  const { origin, relay, variables } = await relayTo(lake);
  const site = { ...(await start({ ...variables, ...withClock }, 'build')), client: lake.client };
  async function passSixMinutes() {
    const asked = Promise.withResolvers();
    relay.route = ({ url }) => (url.includes('newest') && asked.resolve(), origin);
    await skipMinutes(site, 5);
    await asked.promise;
    await skipMinutes(site, 1);
  }
  await site.text('/other');
  await edit(site, 'heard', { title: 'Heard' });
  await site.text('/search?q=lost');
  await passSixMinutes();
  // The next check begins only when this one has been judged.
  await passSixMinutes();
  expect(await cacheStatus(site, '/other')).toBe('HIT');

  await write(lake, page('lost', { title: 'Lost' }));
  expect((await site.get('/lost')).status).toBe(404);
  await passSixMinutes();
  await expect.poll(() => site.text('/search?q=lost')).toContain('href="/lost"');
  expect((await site.get('/lost')).status).toBe(200);
  expect(site.process.output().match(/No webhook came for [\w, ]+/g)).toEqual([
    'No webhook came for lost ',
  ]);
});

test('an edit to a large document is purged, also one that is too large to read', async ({
  start,
}) => {
  const site = await start(noWebhooks, 'start', [page('large'), page('other')]);
  await site.text('/other');
  for (const megabytes of [2.5, 9]) {
    await edit(site, 'large', { ballast: 'a'.repeat(megabytes * 1e6) });
    await site.text('/large');
    await edit(site, 'large', { title: `Of ${megabytes} MB` });
    expect(await site.text('/large')).toContain(`Of ${megabytes} MB`);
    if (megabytes < 4) expect(await cacheStatus(site, '/other')).toBe('HIT');
  }
});

test('under a menu of 120 links, only a change of slug purges every page', async ({ start }) => {
  const ids = Array.from({ length: 120 }, (_, n) => `p${n}`);
  const navigation = ids.map((id) => keyed({ _type: 'link', label: id, reference: ref(id) }));
  const site = await start(noWebhooks, 'start', [
    ...ids.map((id) => page(id)),
    { _id: 'settings', _type: 'settings', navigation },
  ]);
  for (const path of ['/p0', '/p1']) await site.text(path);
  await edit(site, 'p1', { title: 'Edited' });
  expect(await site.text('/p1')).toContain('Edited');
  expect(await cacheStatus(site, '/p0')).toBe('HIT');
  await edit(site, 'p1', { slug: slug('moved') });
  expect(await site.text('/p0')).toContain('href="/moved"');
});

test('unknown URLs and their data evict no page', async ({ start }) => {
  const site = await start({ ...noWebhooks, PAGE_CACHE_MB: '1' }, 'start', [page('kept')]);
  await site.text('/kept');
  for (const toPath of [(path) => path, dataPath]) {
    for (let n = 0; n < 200; n++) await site.text(toPath(`/unknown${n}`));
    expect(await cacheStatus(site, toPath('/unknown0'))).toBe('MISS');
    expect(await cacheStatus(site, '/kept')).toBe('HIT');
  }
});

test('a search whose visitor has left asks for nothing more', async ({ start }) => {
  const lake = await start(noWebhooks, 'start', [page('about'), page('other')]);
  const { origin, relay, variables } = await relayTo(lake);
  const site = await start(variables, 'build');
  // A server's first request with a query also fetches the redirects from such URLs.
  await site.text('/about?first');
  const [asked, gate, left] = [
    Promise.withResolvers(),
    Promise.withResolvers(),
    new AbortController(),
  ];
  let requests = 0;
  relay.route = () => (requests++, asked.resolve(), gate.promise);

  const abandoned = site.get('/search?q=other', { signal: left.signal }).catch(() => {});
  await asked.promise;
  left.abort();
  await abandoned;
  // By this answer, the server has seen the other connection close.
  await site.text('/about');
  gate.resolve(origin);
  expect(await site.text('/search?q=about')).toContain('href="/about"');
  // The revisions, the text, and the results of the second search alone.
  expect(requests).toBe(3);
});
