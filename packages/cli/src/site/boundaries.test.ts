// The rules of CONTRIBUTING.md, held against the machinery's imports.
import { rootDir } from '@repo/core/node';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ts } from '../edit/source.ts';
import { filesIn } from './files.ts';
import { machinery } from './machinery.ts';

const read = (file) => readFileSync(join(rootDir, file), 'utf8');
const manifestOf = (name) => JSON.parse(read(`packages/${name}/package.json`));
const packageOf = (specifier) => /^(@[^/]+\/)?[^/?]+/.exec(specifier)[0];

const imports = new Map(
  machinery
    .flatMap((name) => filesIn(rootDir, `packages/${name}/src`))
    .filter((file) => /\.(tsx?|svelte)$/.test(file) && !/\.test\.|\/test-/.test(file))
    .map((file) => {
      const code = file.endsWith('.svelte')
        ? read(file).match(/<script[^]*<\/script>/)[0]
        : read(file);
      return [file, ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName)];
    }),
);

/** A file of the machinery by its path, and anything else by its name. */
function resolve(specifier, from) {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(from), specifier);
  const [, name, rest] = /^@repo\/(\w+)(.*)/.exec(specifier) ?? [];
  if (!machinery.includes(name)) return specifier;
  return posix.join('packages', name, manifestOf(name).exports[`.${rest}`]);
}
const targetsOf = (file) => (imports.get(file) ?? []).map((each) => resolve(each, file));

function reachedFrom(start) {
  const reached = new Set(targetsOf(start));
  for (const file of reached) for (const target of targetsOf(file)) reached.add(target);
  return reached;
}

function importedBy(name) {
  const own = [...imports].filter(([file]) => file.startsWith(`packages/${name}/`));
  const bare = own.flatMap(([, all]) => all).filter((it) => !/^(\.|\$app|virtual:)/.test(it));
  return [...new Set(bare.filter((it) => !isBuiltin(it)).map(packageOf))];
}

test('there are at most 13 packages, and no chain of their imports is longer than six', () => {
  const lengthFrom = (name) =>
    Math.max(
      0,
      ...Object.keys({ ...manifestOf(name).dependencies, ...manifestOf(name).peerDependencies })
        .concat(name === 'schema' ? '@repo/core' : [])
        .filter((each) => each.startsWith('@repo/'))
        .map((each) => 1 + lengthFrom(each.slice('@repo/'.length))),
    );
  expect(machinery.length).toBeLessThanOrEqual(13);
  expect(machinery.filter((name) => lengthFrom(name) > 6)).toEqual([]);
});

test('no file imports itself by way of others', () => {
  expect([...imports.keys()].filter((file) => reachedFrom(file).has(file))).toEqual([]);
});

test('only `site` reads the schema', () => {
  expect(machinery.filter((name) => importedBy(name).includes('@repo/schema'))).toEqual(['site']);
});

test.each(machinery)('%s declares all that it imports', (name) => {
  const { dependencies, peerDependencies } = manifestOf(name);
  const declared = { ...dependencies, ...peerDependencies };
  expect(importedBy(name).filter((each) => !(each in declared))).toEqual([]);
});

test.each([
  ...['sveltekit', 'content', 'forms', 'schedule', 'wordpress', 'seo', 'site/redirects'].map((it) =>
    resolve(`@repo/${it}`),
  ),
  'packages/isr/src/node/handler.ts',
  'packages/cli/src/main.ts',
])('%s, which a server runs, does not stand on the Studio', (entry) => {
  const isStudio = (file) => /^(packages\/editing\/|(sanity|react|@sanity\/ui)(\/|$))/.test(file);
  expect(reachedFrom(entry).size).toBeGreaterThan(2);
  expect([...reachedFrom(entry)].filter(isStudio)).toEqual([]);
});
