// Every field arrives on the site unless it says otherwise, also one that is meant for editors alone.
import { defaultLocale } from '@repo/site';
import { isText } from '@repo/site/model';
import { dataPath, fixedPaths, pathTo } from '../addresses.ts';
import { makeAll, shownTypes } from '../content.ts';
import { expect, test } from '../fixtures.ts';

/** Such as `figure.caption`. Views that share a type need not each show all of it. */
function fieldOf(type, shapes) {
  const from = shapes.findLastIndex(({ is }, at) => is.length > 1 && at < shapes.length - 1);
  const names = shapes.slice(from + 1).map(({ name }) => name);
  return [shapes[from]?.type ?? type, ...names].join('.');
}

/** A single line that is no reader's text is a value for code, such as an icon's name. */
const isProse = (shapes) =>
  shapes.at(-1).kind === 'text' ||
  (isText(shapes.at(-1)) && shapes.every(({ readerText }) => readerText !== false));

const words = makeAll()
  .filter(({ locale }) => locale === defaultLocale)
  .flatMap(({ document, words }) => words.map((word) => ({ ...word, type: document._type })))
  .filter(({ shapes }) => isProse(shapes) && shapes.every(({ fetch }) => fetch === undefined))
  .map(({ text, type, shapes }) => ({
    text,
    field: fieldOf(type, shapes),
    // Any other text is in the head only because it was taken for a description.
    isForHead: type === 'settings' || shapes.some(({ is }) => is.includes('seo')),
  }));

export default function () {
  test('no text is given to visitors that no view shows', async ({ full }) => {
    const [given, shown] = [new Set(), new Set()];
    for (const path of [...fixedPaths(), ...shownTypes.map((type) => pathTo(type, 'one'))]) {
      const [html, ...others] = await Promise.all(
        [path, dataPath(path), `${path}.md`].map((each) => full.text(each)),
      );
      const markup = html.replace(/<script[^]*?<\/script>/g, '');
      const body = markup.slice(markup.indexOf('</head>'));
      for (const { text, field, isForHead } of words) {
        if ([html, ...others].some((each) => each.includes(text))) given.add(field);
        if ((isForHead ? markup : body).includes(text)) shown.add(field);
      }
    }
    expect(shown.size).toBeGreaterThan(0);
    expect(
      [...given.difference(shown)],
      "No view shows these fields, yet they are in a page's data, search or Markdown. Show each, or give it `options: { fetch: false }` to keep it off the site, or `fetch: true` if anyone may read it",
    ).toEqual([]);
  });
}
