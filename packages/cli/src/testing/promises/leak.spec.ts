import { localePath } from '@repo/site';
import { allPaths, dataPath, pathTo } from '../addresses.ts';
import { buildSecrets } from '../build-secrets.ts';
import { noWebhooks, revalidate } from '../changes.ts';
import { fullContent, idOf, makeAll, shownTypes, translationGroup } from '../content.ts';
import { cookiesOf, keyed, previewPath, redirect, shareLink, write } from '../documents.ts';
import { expect, test } from '../fixtures.ts';
import { otherLocale, testedLocales } from '../languages.ts';
import { has } from '../parts.ts';

// Every word that is not for visitors starts with the marker. A page repeats what was searched
// for, so the search is for the marker's own start.
const marker = 'zebracrossing';
const search = '?q=zebra';

const ids = (name) => shownTypes.map((type) => idOf(type, name));
const paths = allPaths({
  slug: ['one', 'one/two', 'new', 'index', 'old/address'],
  id: [idOf('page', 'one'), ...ids('new'), `drafts.${idOf('page', 'new')}`, 'submission.x'],
  size: ['128'],
  number: ['1'],
}).filter((path) => !path.startsWith('/api/preview'));
const searches = has('search') ? testedLocales.map((locale) => localePath(locale, '/search')) : [];

const documents = (options) => makeAll(options).map(({ document }) => document);
const asDraft = (document) => ({ ...document, _id: `drafts.${document._id}` });
function scheduled({ _id, _rev: revision }) {
  const document = _id.replace('drafts.', '');
  const publishAt = '2999-01-01T00:00:00Z';
  return { _id: `schedule.${document}`, _type: 'schedule', document, revision, publishAt };
}
const purgeAll = async (site) => expect((await revalidate(site, { tags: ['site'] })).ok).toBe(true);

/** What each address answers, by its path. */
async function browse(site, headers = {}) {
  const seen = new Map();
  const queue = paths.values();
  const next = async () => {
    for (const path of queue) {
      const response = await site.get(path + search, { headers });
      const location = response.headers.get('location');
      seen.set(path, `${response.status} ${location} ${await response.text()}`);
    }
  };
  await Promise.all([next(), next(), next()]);
  return seen;
}
const withMarker = (seen) => [...seen.keys()].filter((path) => seen.get(path).includes(marker));

export default function (hosts) {
  for (const [name, variables, command] of hosts) {
    test(`on ${name}, no draft reaches a visitor, with a cold cache or a warm one`, async ({
      start,
    }) => {
      const site = await start(variables, command, fullContent());
      const card = async (headers) =>
        (await site.get(`/share/${idOf('page', 'one')}.png`, { headers })).bytes();
      const publishedCard = await card({ cookie: 'preview=' });
      // A count of results, too, would tell of a draft.
      const results = () => Promise.all(searches.map((path) => site.text(path + search)));
      const noResults = await results();

      const drafts = [
        ...fullContent({ prefix: marker }).filter(({ _type }) => _type !== 'settings'),
        ...documents({ prefix: marker, name: 'new' }),
        redirect('/old/address', `/${marker}`),
      ];
      await write(site, ...drafts.map(asDraft));
      // A draft that is scheduled is still a draft.
      const revisions = await site.client.fetch('*[_id in path("drafts.**")]{ _id, _rev }');
      await write(site, ...revisions.map(scheduled));
      const session = cookiesOf(await site.get(await previewPath(site)));
      const [changed, added] = ['one', 'new'].map((name) =>
        shownTypes.map((type) => pathTo(type, name)),
      );
      const forms = (path) => [path, `${path}.md`, dataPath(path)];

      await purgeAll(site);
      for (const cache of ['cold', 'warm']) {
        const previewed = withMarker(await browse(site, session));
        const expected = [
          '/',
          '/old/address',
          ...searches,
          ...[...changed, ...added].flatMap(forms),
        ];
        expect(expected.filter((path) => !previewed.includes(path))).toEqual([]);
        expect(previewed.filter((path) => /\.(xml|txt)$/.test(path))).toEqual([]);
        expect(Buffer.compare(await card(session), publishedCard)).not.toBe(0);

        const visited = await browse(site);
        expect(withMarker(visited), cache).toEqual([]);
        expect(await results(), cache).toEqual(noResults);
        expect(Buffer.compare(await card(), publishedCard)).toBe(0);
        const cards = paths.filter((path) => /^\/share\/.*-new/.test(path));
        for (const path of [...added, ...added.map((path) => `${path}.md`), ...cards]) {
          expect(visited.get(path), path).toMatch(/^404/);
        }
        const listed = (path) =>
          visited.get('/sitemap.xml').split(`${site.url}${path}<`).length - 1;
        expect(changed.map(listed)).toEqual(changed.map(() => 1));
        expect(added.filter(listed)).toEqual([]);
      }

      await test.step('cookies that are not a whole session fill the cache with published pages', async () => {
        const [own] = /preview=[^;]+/.exec(session.cookie);
        const bypass = `__prerender_bypass=${buildSecrets.BYPASS_TOKEN}`;
        const attempts = [
          { cookie: `preview=true; ${bypass}` },
          { cookie: `${own.replace('=e', '=f')}; ${bypass}` },
          { cookie: bypass },
          { ...session, 'x-prerender-revalidate': buildSecrets.BYPASS_TOKEN },
          ...(command === 'vercel'
            ? [
                { cookie: own },
                { cookie: `${own}; __prerender_bypass=old` },
                { cookie: `${own}; ${bypass.replace('=s', '=%73')}` },
              ]
            : []),
        ];
        for (const headers of attempts) {
          await purgeAll(site);
          for (const path of forms(pathTo('page', 'one'))) {
            expect(await site.text(path, { headers }), headers.cookie).not.toContain(marker);
            expect(await site.text(path)).not.toContain(marker);
          }
        }
      });
    });

    test(`on ${name}, a share link shows its drafts as if they were published, and no other`, async ({
      start,
    }) => {
      const site = await start(variables, command, fullContent());
      const word = 'zebrafoal';
      const isOwn = ({ _id }) => [idOf('page', 'one'), ...ids('new')].includes(_id);
      const shared = [...documents({ prefix: word }), ...documents({ prefix: word, name: 'new' })]
        .filter(isOwn)
        .map(asDraft);
      const others = [
        ...fullContent({ prefix: marker }).filter((document) => !isOwn(document)),
        ...documents({ prefix: marker, name: 'other' }).filter(({ _type }) => _type !== 'settings'),
        redirect('/old/address', `/${marker}`),
      ];
      await write(site, ...shared, ...others.map(asDraft));
      const link = await shareLink(site, ...shared);
      const guest = cookiesOf(await site.get(link.path));
      const withWord = (seen) => [...seen.keys()].filter((path) => seen.get(path).includes(word));
      const card = async (type, headers) =>
        (await site.get(`/share/${idOf(type, 'one')}.png`, { headers })).bytes();

      await purgeAll(site);
      const seen = await browse(site, { ...guest, 'x-preview-frame': 'drafts' });
      expect(withMarker(seen)).toEqual([]);
      const pages = [pathTo('page', 'one'), ...shownTypes.map((type) => pathTo(type, 'new'))];
      const expected = pages.flatMap((path) => [path, `${path}.md`, dataPath(path)]);
      const shown = withWord(seen);
      expect(
        [...expected, ...searches.slice(0, 1)].filter((path) => !shown.includes(path)),
      ).toEqual([]);
      expect(shown.filter((path) => /\.(xml|txt)$/.test(path))).toEqual([]);
      for (const type of shownTypes) {
        expect((await site.get(pathTo(type, 'other'), { headers: guest })).status, type).toBe(404);
        const isSame = Buffer.compare(await card(type, guest), await card(type)) === 0;
        expect(isSame, type).toBe(type !== 'page');
      }
      const visited = await browse(site);
      expect([...withMarker(visited), ...withWord(visited)]).toEqual([]);

      await test.step('a document with a draft that is not shared stays, as it is published', async () => {
        const published = shared.map((draft) => ({ ...draft, _id: draft._id.slice(7) }));
        await write(site, ...published);
        await purgeAll(site);
        // Each word of the content is unique, so a page's words tell all that it shows.
        const words = (text) =>
          [text.slice(0, 3), ...new Set(text.match(/(word|zebrafoal)[a-p]{7}/g))].sort();
        for (const [path, text] of await browse(site)) {
          if (!/\.(xml|txt|png)$/.test(path))
            expect(words(seen.get(path)), path).toEqual(words(text));
        }
      });

      await test.step('ending the link ends its sessions', async () => {
        await write(site, ...documents({ prefix: marker }).filter(isOwn).map(asDraft));
        const text = () => site.text(pathTo('page', 'one'), { headers: guest });
        expect(await text()).toContain(marker);
        await site.client.delete(link.id);
        expect(await text()).not.toContain(marker);
        expect((await site.get(link.path)).status).toBe(401);
      });
    });
  }

  // The site's queries carry a token, so the dot in its id hides neither from them.
  test('a form submission or a schedule reaches no one, even where every reference leads to a submission', async ({
    start,
  }) => {
    const submission = {
      _id: 'submission.x',
      _type: 'formSubmission',
      form: marker,
      summary: marker,
      answers: [keyed({ _type: 'formAnswer', label: marker, value: marker })],
    };
    // Whatever it claims to be, its id makes it a submission or a schedule.
    const disguised = documents({ prefix: marker, name: 'new' }).flatMap((document) =>
      ['submission', 'schedule'].map((kind) => ({ ...document, _id: `${kind}.${document._id}` })),
    );
    // Nothing filters `->`, so these fail if a query spreads the target of a reference.
    const referring = [
      ...documents({ target: () => submission._id }),
      translationGroup('group', { a: idOf('page', 'one'), [otherLocale]: submission._id }),
    ];
    const site = await start(noWebhooks, 'start', [
      submission,
      asDraft(submission),
      ...disguised,
      ...referring,
    ]);
    const session = cookiesOf(await site.get(await previewPath(site)));

    for (const [who, headers] of Object.entries({ editor: session, visitor: {} })) {
      const seen = await browse(site, headers);
      expect.soft(withMarker(seen), who).toEqual([]);
      expect(seen.get('/share/submission.x.png'), who).toMatch(/^404/);
      for (const type of shownTypes) expect(seen.get(pathTo(type, 'one')), type).toMatch(/^200/);
    }
  });
}
