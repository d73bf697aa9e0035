import { rootDir } from '@repo/core/node';
import { localeIds, model, routes } from '@repo/site';
import { expect, test } from 'vitest';
import { Draft } from '../edit/draft.ts';
import { addMessage, messagesFile } from '../edit/wording.ts';
import { addBlock } from './block.ts';
import { parseName } from './names.ts';
import { addType } from './type.ts';

// A draft of this very site, which is never saved.
const site = () => new Draft(rootDir);

test.each(['test-kit', 'TestKit', 'test_kit', 'test kit', 'testKit', 'TESTKit'])(
  '%s is the name testKit',
  (input) => {
    const names = { name: 'testKit', Name: 'TestKit', file: 'test-kit', title: 'Test kit' };
    expect(parseName(input)).toEqual(names);
  },
);

test('a block is two files and two lines', async () => {
  const draft = site();
  addBlock(draft, 'test-kit');
  await draft.format();
  const added = (file) =>
    draft
      .read(file)
      .split('\n')
      .filter((line) => !site().read(file).includes(line));
  expect(draft.changes.size).toBe(4);
  expect(draft.read('apps/web/src/lib/blocks/TestKit.svelte')).toContain("BlockProps<'testKit'>");
  expect(added('packages/schema/src/blocks/index.ts')).toEqual([
    "export { testKit } from './test-kit.ts';",
  ]);
  expect(added('apps/web/src/lib/blocks/index.ts')).toEqual([
    "export const testKit = () => import('./TestKit.svelte');",
  ]);
});

test.each([
  [undefined, '/test-kits'],
  ['test-shop/kits/', '/test-shop/kits'],
])('a type with the path %s is at %s', async (path, base) => {
  const draft = site();
  addType(draft, 'testKit', path);
  await draft.format();
  expect(draft.read('packages/schema/src/routes.ts')).toContain(`testKit: { base: '${base}',`);
  expect(draft.read('packages/schema/src/studio.ts')).toMatch(/documents = \[[^\]]*testKit/);
  expect(draft.read(messagesFile)).toContain('testKitList:');
  expect(draft.has(`apps/web/src/routes/[[locale=locale]]${base}/[slug]/+page.svelte`)).toBe(true);
  expect([...draft.changes.values()].join()).not.toMatch(/__\w+__/);
});

const kinds = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => ({
  hasNoPage: Boolean(bits & 1),
  isOrdered: Boolean(bits & 2),
  isShared: Boolean(bits & 4),
}));

test.each(kinds)('a type of the kind %j has what it needs, and no more', async (kind) => {
  const draft = site();
  addType(draft, 'testKit', undefined, kind);
  await draft.format();
  const schema = draft.read('packages/schema/src/documents/test-kit.ts');
  const all = [...draft.changes.values()].join('\n');
  expect(all).not.toMatch(/__\w+__|^\?/m);
  expect(schema).toMatch(/icon: .*preview: /s);
  expect(schema.includes('orderRankField(')).toBe(kind.isOrdered);
  expect(schema.includes('translationsField(')).toBe(kind.isShared);
  expect(schema.includes('languageField')).toBe(!kind.isShared);
  expect(all.includes('order(orderRank')).toBe(kind.isOrdered && !kind.hasNoPage);
  expect(draft.changes.size).toBe(kind.hasNoPage ? 2 : 8);
  for (const text of [...draft.changes]
    .filter(([file]) => /test-kit/.test(file))
    .map(([, text]) => text)) {
    const imported = [...text.matchAll(/import \{([^}]*)\}/g)].flatMap(([, names]) =>
      names.match(/\w+/g),
    );
    expect(imported.filter((name) => text.split(new RegExp(`\\b${name}\\b`)).length < 3)).toEqual(
      [],
    );
  }
});

test('a type with no page takes no path', () => {
  expect(() => addType(site(), 'testKit', '/kits', { hasNoPage: true })).toThrow('--no-page');
});

test('a bad or taken name is refused, for a block and for a type', () => {
  const bad = ['', '3d', '../up', 'a.b', 'serviço', "it's", 'a--b', 'a'.repeat(41)];
  const inSchema = Object.keys(model).map((name) => name.replace('.', '-').toUpperCase());
  const kept = ['image', 'Slug', 'sanityThing', 'class', 'default', 'constructor', 'aux'];
  const inCode = ['locale', 'route', 'arrayOf', 'defineField', 'translation'];
  for (const add of [addBlock, addType]) {
    for (const name of bad) expect(() => add(site(), name), name).toThrow('cannot be a name');
    for (const name of [...inSchema, ...kept, ...inCode]) {
      expect(() => add(site(), name, '/test-kits'), name).toThrow('is taken');
    }
  }
  for (const name of ['documents', 'blocks', 'siteUrl', 'home']) {
    expect(() => addType(site(), name, '/test-kits'), name).toThrow('is taken');
  }
  expect(() => addBlock(site(), 'index')).toThrow('index.ts already exists');
});

test('a bad or taken path is refused', () => {
  const bases = Object.values(routes).map(({ base }) => base);
  const paths = [
    ...['/', '//a', '/a/../b', '/Kits', '/a b', '/[a]', '/a.xml', '/serviços', 'https://a.example'],
    ...['/api/kits', '/studio', '/studio/kits', '/healthz', '/index', '/build', '/a/con'],
    ...localeIds.map((id) => `/${id.toLowerCase()}/kits`),
    ...bases.flatMap((base) => (base ? [base, `${base}/kits`] : [])),
  ];
  for (const path of paths) {
    expect(() => addType(site(), 'testKit', path), path).toThrow('cannot be used');
  }
});

test('a new message goes to English, and to each language that does not fall back to it', () => {
  const text = `const en = { a: 'A' }; const fr = { a: 'Ah', // Kept.
    }; export const messages = { fr, 'fr-CA': fr, pt: { ...en }, es: { a: 'Ay' } };`;
  const added = addMessage(text, 'b', 'B').replace('export const messages =', 'return');
  const all = Object.values(new Function(added)());
  expect(all.map(({ a, b }) => a + b)).toEqual(['AhB', 'AhB', 'AB', 'AyB']);
  expect(added.match(/b: 'B'/g)).toHaveLength(3);
  expect(added).toContain('// Kept.');
});
