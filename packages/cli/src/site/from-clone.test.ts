import { rootDir } from '@repo/core/node';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { list } from 'tar';
import { expect, test } from 'vitest';
import { customize } from '../customize/customize.ts';
import { fakeTools, folderAt, testSite } from '../customize/test-site.ts';
import { sandbox } from '../test-setup.ts';
import { unpack } from './files.ts';
import { testManifest } from './own-tests.ts';
import { baseFile, recordFile } from './record.ts';
import { listFile, listOf } from './shipped.ts';

/** The starter as it stands, with a current list of its files, and with no Git unless `hasGit`. */
function testClone({ hasGit = false } = {}) {
  const { path, printed } = sandbox();
  const isBuilt =
    /(^|[\\/])(node_modules|build|test-results|\.(git|turbo|svelte-kit|vercel|env|lake.*))$/;
  const clone = folderAt(path('a clone'));
  const filter = (file) => !isBuilt.test(relative(rootDir, file));
  cpSync(rootDir, clone.root, { recursive: true, filter });
  const git = (...args) => execFileSync('git', args, { cwd: clone.root });
  git('init', '--quiet');
  clone.put(listFile, listOf(clone.root));
  if (hasGit) git('add', 'e2e/package.json', 'apps/web/src/hooks.ts');
  else rmSync(join(clone.root, '.git'), { recursive: true });
  return { ...clone, printed };
}

test.each([
  [[]],
  [['--name', 'Oficina', '--locales', 'pt-PT,ar', '--without', 'blog,forms,redis,sample']],
])('a clone with no Git gives the files that the package gives, for %j', async (options) => {
  const [site, clone] = [testSite(), testClone()];
  const [inSite, inClone] = [fakeTools(), fakeTools()];
  await customize(site.root, ['--yes', ...options], inSite);
  clone.put('packages/core/node_modules/a/index.js', '');
  clone.put('packages/cli/.turbo/turbo.log', '');
  await customize(clone.root, ['--yes', ...options], inClone);

  const [expected, found] = [site.snapshot(), clone.snapshot()];
  expect(Object.keys(found).toSorted()).toEqual(Object.keys(expected).toSorted());
  expect(Object.keys(found).filter((file) => found[file] !== expected[file])).toEqual([]);
  expect(readdirSync(join(clone.root, 'packages'))).toEqual(['schema']);
  expect(inSite.commands).not.toContain('build');
  expect(inClone.commands).toEqual(['build', 'install', ...(options[0] ? ['typegen'] : [])]);
});

test('it says what leaves, and a dry run, bad input, no answer and a failure change nothing', async () => {
  const { root, put, snapshot, printed } = testClone();
  const [before, { mode }] = [snapshot(), statSync(join(root, '.ci/run'))];
  await customize(root, ['--yes', '--dry-run'], fakeTools());
  const said = printed();
  expect(said).toMatch(/Delete \d+ files in docs\n[^]*Delete \d+ files in packages\/cli\n/);
  expect(said.split('\n').length).toBeLessThan(70);

  await expect(customize(root, ['--without', 'shop'], fakeTools())).rejects.toThrow('no part');
  await expect(customize(root, ['--name', 'A'], fakeTools())).rejects.toThrow('add --yes');
  const failing = fakeTools((command) => {
    if (command !== 'typegen') return;
    put('pnpm-lock.yaml', 'Changed');
    return 'No types';
  });
  await expect(customize(root, ['--yes', '--without', 'blog'], failing)).rejects.toThrow(
    'No types',
  );
  expect(snapshot()).toEqual(before);
  expect(statSync(join(root, '.ci/run')).mode).toBe(mode);
});

test.each([true, false])("the user's own work stays, with Git: %s", async (hasGit) => {
  const { root, put, edit, read, printed } = testClone({ hasGit });
  const own = {
    'e2e/tests/mine.spec.ts': "import 'lighthouse';\nimport '../../packages/core/src/index.ts';",
    'docs/handover.md': '# Handover',
    'packages/shop/package.json': '{ "name": "shop" }',
    'README.md': '# Our bakery\n',
    'apps/web/src/hooks.ts': 'export {};\n',
  };
  const shippedHooks = read('apps/web/src/hooks.ts');
  for (const [file, text] of Object.entries(own)) put(file, text);
  edit(testManifest, '"devDependencies": {', '"devDependencies": { "msw": "^2.0.0",');
  put('packages/core/src/index.ts', '// Edited');
  await customize(root, ['--yes'], fakeTools());

  for (const [file, text] of Object.entries(own)) expect(read(file)).toBe(text);
  const { devDependencies } = JSON.parse(read(testManifest));
  expect(devDependencies).toMatchObject({ msw: '^2.0.0', lighthouse: expect.any(String) });
  expect(devDependencies).not.toHaveProperty('autocannon');
  expect(printed()).toContain('e2e/tests/mine.spec.ts stays, but it imports a file that leaves');

  // An update has to merge from what was shipped, or know that it cannot.
  const base = unpack(readFileSync(join(root, baseFile))).get('apps/web/src/hooks.ts');
  expect(base?.toString()).toBe(hasGit ? shippedHooks : undefined);
  expect('apps/web/src/hooks.ts' in (JSON.parse(read(recordFile)).unknown ?? {})).toBe(!hasGit);

  const saved = [];
  const [backup] = readdirSync(join(root, '.customize'));
  const file = join(root, '.customize', backup);
  list({ file, sync: true, onReadEntry: ({ path }) => saved.push(path) });
  expect(saved).toEqual(expect.arrayContaining(['packages/core/src/index.ts', testManifest]));
});
