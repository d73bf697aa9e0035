// Every field of every routed type and block holds a word of its own, which each test looks for.
import { localePath, routes } from '@repo/site';
import { isText, titleOf, translationsOf, typeOf } from '@repo/site/model';
import { jsonPath } from '@sanity/client/csm';
import { stegaEncodeSourceMap } from '@sanity/client/stega';
import sharp from 'sharp';
import { dataPath, pathTo } from '../addresses.ts';
import { makeAll, shownTypes } from '../content.ts';
import { cookiesOf, previewPath } from '../documents.ts';
import { expect, test } from '../fixtures.ts';
import { read } from '../heads.ts';
import { otherLocale, t } from '../languages.ts';
import { has, needs } from '../parts.ts';

const everything = makeAll();
const mark = '[\u200b-\u200d\ufeff]{4}';

const isRead = ({ shapes }) =>
  isText(shapes.at(-1)) && shapes.every(({ readerText }) => readerText !== false);
const isCode = ({ shapes }) => shapes.some(({ is }) => is.includes('code'));

/** Where words stand in the schema, such as `blocks.faq.items.faqItem.answer`, for a message. */
const places = (words) => words.map(({ shapes }) => shapes.map(({ name }) => name).join('.'));
const missingFrom = (text, words) => places(words.filter((word) => !text.includes(word.text)));

/** Sanity's own filter marks no field with a name such as `email`, `status` or `type`. */
function sanityMarks({ text, path }) {
  const source = { type: 'documentValue', document: 0, path: 0 };
  const map = {
    documents: [{ _id: 'a', _type: 'a' }],
    paths: [jsonPath(path)],
    mappings: { "$['text']": { type: 'value', source } },
  };
  return stegaEncodeSourceMap({ text }, map, { enabled: true, studioUrl: '/' }).text !== text;
}

export default function () {
  for (const type of shownTypes) {
    const { document, words, embeds } = everything.find((made) => made.document._type === type);
    const path = pathTo(type, 'one');
    const title = document[titleOf(typeOf(type)).name];
    const { list } = translationsOf(typeOf(type)) ?? {};
    const embedded = everything.filter((made) => embeds.includes(made.document._id));
    const own = words.filter((word) => word.path[0] !== list);
    const counts = (word) => word.text === title || (routes[type].text && isRead(word));
    const readersText = [...own, ...embedded.flatMap((made) => made.words)].filter(counts);

    test(`${type}: search finds its reader's text, and no other`, async ({ page, full }) => {
      needs('search');
      async function finds(sought, locale) {
        const search = locale ? localePath(locale, '/search') : '/search';
        const html = await full.text(`${search}?q=${sought.map(({ text }) => text).join('+')}`);
        // A search that finds nothing lists the nearest pages in a `nav`.
        const { links } = await read(page, { links: 'main a:not(nav a)' }, html);
        return links.includes(pathTo(type, 'one', locale));
      }
      // A search takes 200 characters, and finds the pages that have every word.
      for (let from = 0; from < readersText.length; from += 15) {
        const some = readersText.slice(from, from + 15);
        if (await finds(some)) continue;
        for (const word of some) expect.soft(await finds([word]), places([word])[0]).toBe(true);
        throw new Error(`Search does not find all of ${places(some)}`);
      }
      for (const word of own.filter((word) => !counts(word))) {
        expect.soft(await finds([word]), places([word])[0]).toBe(false);
      }
      const translated = words.filter((word) => word.path[0] === list && counts(word));
      for (const word of translated) {
        expect.soft(await finds([word], otherLocale), places([word])[0]).toBe(true);
      }
    });

    test(`${type}: the Markdown has its reader's text`, async ({ full }) => {
      const markdown = await full.text(`${path}.md`);
      expect(markdown).toMatch(new RegExp(`^# ${title}\n`));
      expect(missingFrom(markdown, readersText)).toEqual([]);
      // What the page shows is public, whatever its field.
      const [shown] = (await full.text(path)).match(/<main[^]*<\/main>/) ?? [''];
      const kept = own.filter(
        (word) => !counts(word) && markdown.includes(word.text) && !shown.includes(word.text),
      );
      // An image's alternative text is part of the image, and code's language part of its fence.
      const isPart = (word) => word.path.at(-1) === 'alt' || markdown.includes('```' + word.text);
      expect(places(kept.filter((word) => !isPart(word)))).toEqual([]);
    });

    // A view chooses which fields it shows, and a route may have a query of its own.
    test(`${type}: in preview, the reader's text that it shows can be clicked`, async ({
      page,
      full,
    }) => {
      const headers = cookiesOf(await full.get(await previewPath(full)));
      const html = await full.text(path, { headers });
      const [shown] = (await read(page, { main: 'main' }, html)).main;
      const isMarked = ({ text }) => new RegExp(text + mark).test(html);
      const all = [...own, ...embedded.flatMap((made) => made.words)];
      const clickable = all.filter(
        (word) => shown.includes(word.text) && isRead(word) && !isCode(word) && sanityMarks(word),
      );
      expect(clickable).not.toEqual([]);
      expect(places(clickable.filter((word) => !isMarked(word)))).toEqual([]);
      expect(
        places(all.filter((word) => (!isRead(word) || isCode(word)) && isMarked(word))),
      ).toEqual([]);
    });

    test(`${type}: it is in the sitemap and llms.txt, and has a share image`, async ({ full }) => {
      expect(await full.text('/sitemap.xml')).toContain(`<loc>${full.url}${path}</loc>`);
      expect(await full.text('/llms.txt')).toContain(`[${title}](${full.url}${path}.md)`);
      const cardOf = async (id) => (await full.get(`/share/${id}.png`)).bytes();
      const card = await cardOf(document._id);
      expect(await sharp(card).metadata()).toMatchObject({ width: 1200, height: 630 });
      expect(Buffer.compare(card, await cardOf('settings'))).not.toBe(0);
    });

    test(`${type}: its page is cached`, async ({ full }) => {
      await full.text(path);
      expect((await full.get(path)).headers.get('x-cache')).toBe('HIT');
    });

    if (type !== 'page') continue;
    test('every block has a view, which gets all of its fields', async ({ full }) => {
      const isFetched = ({ shapes }) => shapes.every(({ fetch }) => fetch !== false);
      const data = await full.text(dataPath(path));
      expect(missingFrom(data, readersText.filter(isFetched))).toEqual([]);
      if (!has('t.unknownBlock')) return;
      const headers = cookiesOf(await full.get(await previewPath(full)));
      expect(await full.text(path, { headers })).not.toContain(t.unknownBlock);
    });
  }
}
