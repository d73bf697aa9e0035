import { rootDir } from '@repo/core/node';
import { localeIds, routedTypes } from '@repo/site';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ts } from '../edit/source.ts';
import { pack, unpack } from './files.ts';
import { machinery } from './machinery.ts';
import { packStarter, siteIn } from './package.ts';

const archive = packStarter(rootDir);
const site = siteIn(archive);
const { overrides } = parse(String(site.get('pnpm-workspace.yaml')));
const packed = (name) => unpack(site.get(overrides[`@repo/${name}`].replace('file:', '')));

test("a site has its owner's files and the tarballs, and none of the starter's source or tests", () => {
  const paths = [...site.keys()];
  expect(paths).toEqual(expect.arrayContaining(['.gitignore', 'README.md', 'AGENTS.md']));
  expect(
    paths.filter((it) => /^(packages\/(?!schema\/)|docs\/|\.ci\/)|node_modules/.test(it)),
  ).toEqual([]);
  expect(paths.filter((it) => it.startsWith('vendor/'))).toHaveLength(machinery.length);
});

test("the links in a site's README and AGENTS.md lead to pages of the manual", () => {
  for (const file of ['README.md', 'AGENTS.md']) {
    const links = String(site.get(file)).match(/(?<=\]\(node_modules\/@repo\/cli\/)[^)#]+/g);
    expect([...packed('cli').keys()]).toEqual(expect.arrayContaining(links));
  }
});

test('the executable imports only what Node has', () => {
  const { importedFiles } = ts.preProcessFile(String(unpack(archive).get('create.js')));
  expect(new Set(importedFiles.map(({ fileName }) => fileName.split(':')[0]))).toEqual(
    new Set(['node']),
  );
});

test.each(machinery)('%s is JavaScript with types, and could be published', (name) => {
  const files = packed(name);
  const text = String(files.get('package.json'));
  expect(text).not.toMatch(/workspace:|catalog:|"private"|\/src\//);
  const named = text.match(/(?<=")\.\/dist[^"*]+(?=")/g).map((it) => posix.normalize(it));
  const code = [...files].filter(([file]) => /\.(js|svelte)$/.test(file));
  const imported = code.flatMap(([file, bytes]) =>
    ts
      .preProcessFile(String(bytes).replaceAll('import.meta.resolve(', 'import('))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(file, '..', fileName)),
  );
  expect([...named, ...imported].filter((file) => !files.has(file))).toEqual([]);
  expect([...files.keys()].filter((file) => /(?<!\.d)\.tsx?$|\.test\./.test(file))).toEqual([]);
});

test("no declaration fixes this site's languages or types", () => {
  // An inferred type is written out, with double quotes.
  const union = (names) => `"(${names.join('|')})" \\| "(${names.join('|')})"`;
  const fixed = new RegExp(`${union(localeIds)}|${union(routedTypes)}|id: "${localeIds[0]}"`);
  const declarations = machinery.flatMap((name) =>
    [...packed(name)].filter(([file]) => file.endsWith('.d.ts')),
  );
  expect(declarations.length).toBeGreaterThan(100);
  expect(declarations.filter(([, bytes]) => fixed.test(bytes)).map(([file]) => file)).toEqual([]);
});

test('the same files give the same tarball, in any order', () => {
  const files = packed('core');
  expect(pack(new Map([...files].toReversed())).equals(pack(files))).toBe(true);
});
