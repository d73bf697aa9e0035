import { rootDir } from '@repo/core/node';
import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { messagesFile } from '../edit/wording.ts';
import { testSite } from './test-site.ts';

const shipped = ['es', 'fr', 'it', 'nl', 'pt-BR', 'pt-PT'];
const site = 'packages/cli/src/customize/messages';
const studio = ['editing/src', 'forms/src/studio', 'schedule/src/studio'].map(
  (it) => `packages/${it}/strings`,
);
const read = (folder, tag) =>
  JSON.parse(readFileSync(join(rootDir, folder, `${tag}.json`), 'utf8'));
const tagsIn = (folder) =>
  globSync(join(rootDir, folder, '*.json'))
    .map((it) => basename(it, '.json'))
    .toSorted();

/** Each text by its path. A function is called with its parameters' names as placeholders. */
function flat(strings, path = '') {
  return Object.entries(strings).flatMap(([key, value]) => {
    if (value.other) return [[path + key, `${value.one} ${value.other}`]];
    if (typeof value === 'object') return flat(value, `${path}${key}.`);
    if (typeof value === 'string') return [[path + key, value]];
    const names = /\((.*?)\)/.exec(String(value))[1].match(/\w+/g);
    return [[path + key, value(...names.map((name) => `{${name}}`))]];
  });
}
const placeholdersOf = (strings) =>
  Object.fromEntries(flat(strings).map(([key, text]) => [key, new Set(text.match(/\{+.*?\}+/g))]));

test.each(studio)('each language in %s has every key, and the same placeholders', (folder) => {
  expect(tagsIn(folder)).toEqual(['de', 'en', ...shipped]);
  for (const tag of tagsIn(folder)) {
    expect(placeholdersOf(read(folder, tag)), tag).toEqual(placeholdersOf(read(folder, 'en')));
    expect(readFileSync(join(rootDir, folder, 'index.ts'), 'utf8')).toContain(`'./${tag}.json'`);
  }
});

test(`each language in ${site} has every string of messages.ts, and the same placeholders`, async () => {
  const { en } = await import(join(rootDir, messagesFile));
  expect(tagsIn(site)).toEqual(shipped);
  for (const tag of shipped)
    expect(placeholdersOf(read(site, tag)), tag).toEqual(placeholdersOf(en));
});

test.each(shipped)('%s has its own typography', (tag) => {
  const texts = [site, ...studio].flatMap((folder) =>
    flat(read(folder, tag)).map(([, text]) => text),
  );
  const own = { fr: /[^\u00a0][:»]|«[^\u00a0]|[^\u202f][?!;]/, es: /^[^¿]*\?|^[^¡]*!/ }[tag];
  expect(texts.filter((text) => /['"]|\.\.\.| [:?!;]/.test(text) || own?.test(text))).toEqual([]);
});

test("a site gets its languages' strings, with their plurals, and keeps its own", async () => {
  const { root, edit, apply } = testSite();
  edit(messagesFile, "  home: 'Home',", '$& rooms: (count: number) => `${count} rooms`,');
  edit(
    messagesFile,
    'tooLong: (limit: number) => `Use at most ${limit}',
    'tooLong: (most: number) => `Use at most ${most}',
  );
  await apply({ locales: ['pt-PT'] });
  const notes = await apply({ locales: ['fr', 'nl-BE', 'pt-AO', 'pt', 'fi'] });
  expect(notes).toMatch(/nl-BE are model-translated[^]*fi has the English/);

  const { messages } = await import(join(root, messagesFile));
  const { fr, 'nl-BE': nl, 'pt-AO': european, pt: brazilian } = messages;
  expect([0, 1, 2].map(fr.results)).toEqual([
    '0 résultat pour',
    '1 résultat pour',
    '2 résultats pour',
  ]);
  expect([0, 1].map(nl.results)).toEqual(['0 resultaten voor', '1 resultaat voor']);
  expect(fr.blogDescription('Immo')).toBe('Immo\u00a0: articles et actualités.');
  expect([nl.pageOf(2, 9), nl.form.problems.required]).toEqual([
    'Pagina 2 van 9',
    'Dit veld is verplicht.',
  ]);
  expect([european.form.sending, brazilian.form.sending]).toEqual(['A enviar…', 'Enviando…']);
  expect([fr.rooms(3), fr.form.tooLong(9)]).toEqual(['3 rooms', 'Use at most 9 characters.']);
});

test('a site gets no strings of a part that it has removed', async () => {
  const { read, apply } = testSite();
  await apply({ locales: ['it'], without: ['blog'] });
  expect(read(messagesFile)).toContain('Pagina non trovata');
  expect(read(messagesFile)).not.toContain('Tutti gli articoli');
});
