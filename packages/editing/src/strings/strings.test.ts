import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

const files = readdirSync(import.meta.dirname).filter((file) => !/^index\.|\.test\./.test(file));
const modules = await Promise.all(files.map((file) => import(`${import.meta.dirname}/${file}`)));

const placeholdersOf = (strings) =>
  Object.fromEntries(
    Object.entries(strings).map(([key, text]) => [
      key,
      [...new Set(text.match(/\{\{.*?\}\}/g))].sort(),
    ]),
  );

test.each(files)('English and German have the same keys and placeholders in %s', (file) => {
  const { en, de } = modules[files.indexOf(file)];
  expect(placeholdersOf(de)).toEqual(placeholdersOf(en));
});

test('no two files have the same key', () => {
  const keys = modules.flatMap(({ en }) => Object.keys(en));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});
