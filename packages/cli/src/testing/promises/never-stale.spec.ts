// LONG=1 runs many more changes, and SEED=n other ones.
import { pagedPath } from '@repo/core';
import { defaultLocale, folderOf, localePath, routedTypes } from '@repo/site';
import * as fc from 'fast-check';
import assert from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { allPaths, dataPath, fixedPaths, pathTo } from '../addresses.ts';
import { buildSecrets } from '../build-secrets.ts';
import { change, look, noWebhooks, sendWebhook } from '../changes.ts';
import { contentTypes, fullContent, idOf, make } from '../content.ts';
import { expect, test } from '../fixtures.ts';
import { otherLocale, testedLocales } from '../languages.ts';
import { has } from '../parts.ts';
import { changes, prefixes, slugs } from '../random-changes.ts';
import { twinOf } from '../site.ts';

const listOf = (type) => folderOf(type) && localePath(defaultLocale, folderOf(type));
const listed = routedTypes.filter((type) => fixedPaths().includes(listOf(type)));
// Enough to give a list of six a second page.
const filler = listed.flatMap((type) => [...'abcdef'].map((name) => make(type, { name }).document));

const searches = [
  ...prefixes.map((prefix) => `/search?q=${prefix}`),
  localePath(otherLocale, `/search?q=${prefixes[0]}`),
];
const paths = new Set([
  ...routedTypes.flatMap((type) => [
    ...slugs.flatMap((slug) => pathTo(type, slug) ?? []),
    pathTo(type, 'one', otherLocale),
    dataPath(pathTo(type, 'one')),
    `${pathTo(type, 'one')}.md`,
  ]),
  ...testedLocales.flatMap(fixedPaths).filter((path) => !path.endsWith('/search')),
  ...listed.map((type) => pagedPath(listOf(type), 2)),
  // No page of results is cached, but each server keeps the index.
  ...(has('search') ? searches : []),
  ...['/__data.json', '/index.md'],
  // The sitemap, llms.txt and any feed.
  ...allPaths({ slug: [], locale: [''] }).filter((path) => /(\.xml|llms\.txt)$/.test(path)),
  `/share/${idOf('page', 'one')}.png`,
]);

export default function (hosts) {
  // Of a host's modes, the first is the harshest.
  for (const [[name, variables, command]] of Map.groupBy(hosts, (host) => host[2]).values()) {
    test(`on ${name}, after each change, every URL equals an uncached render`, async ({
      start,
    }) => {
      const numRuns = process.env.LONG ? 1000 : 45;
      test.setTimeout(180_000 + numRuns * 2000);
      const site = await start({ ...variables, ...noWebhooks }, command, [
        ...fullContent(),
        ...filler,
      ]);
      // The same build, so that equal content gives equal bytes.
      const uncached = await start(
        { ...twinOf(site), FORM_INBOX_TOKEN: site.env.LAKE_TOKEN, PAGE_CACHE: 'off' },
        command,
      );
      const cookie = `__prerender_bypass=${buildSecrets.BYPASS_TOKEN}`;

      let hits = 0;
      // A miss is compared too: it may have been made from results that the server kept.
      async function compare(path, after) {
        const [cached, fresh] = await Promise.all([
          look(site, path),
          look(uncached, path, { cookie }),
        ]);
        if (cached.outcome === 'HIT') hits++;
        const isUncached = cached.outcome !== 'HIT' || fresh.outcome === 'BYPASS';
        // Playwright records each `expect`, which thousands of times over is slow.
        assert(isUncached && fresh.seen[0] < 500, `${path} gave ${fresh.seen[0]} ${fresh.outcome}`);
        if (isDeepStrictEqual(cached.seen, fresh.seen)) return;
        expect(cached.seen, `${path} after ${after}`).toEqual(fresh.seen);
      }

      // Chance could pass a type by, so each is first rewritten once.
      const rewrites = [...contentTypes, 'settings'].map((type) => {
        const { document } = make(type, { prefix: prefixes[0] });
        return [document._id, { createOrReplace: document }];
      });
      const seed = Number(process.env.SEED ?? command.length);
      // A site with few URLs gets more changes, so that enough is compared.
      const count = Math.max(30, numRuns - rewrites.length, Math.ceil((numRuns * 25) / paths.size));
      const random = await fc.sample(changes, { seed, numRuns: count, unbiased: true });

      await Promise.all([...paths].map((path) => site.text(path)));
      for (const [id, mutation] of [...rewrites, ...random]) {
        const exists = await site.client.getDocument(id);
        if (!exists && !mutation.createOrReplace) continue;
        expect((await sendWebhook(site, await change(site, id, mutation))).status).toBe(200);
        const after = JSON.stringify(mutation).slice(0, 300);
        await Promise.all([...paths].map((path) => compare(path, `${id}: ${after}`)));
      }
      expect(hits).toBeGreaterThan(numRuns * 5);
    });
  }
}
