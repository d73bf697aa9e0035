import { rootDir } from '@repo/core/node';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parse, parseDocument, stringify } from 'yaml';
import { plan } from '../customize/plan.ts';
import { Draft } from '../edit/draft.ts';
import { pack, unpack, writeFiles } from '../site/files.ts';
import { machinery } from '../site/machinery.ts';
import { blobId } from '../site/shipped.ts';
import { overlay } from '../site/template.ts';
import { sandbox } from '../test-setup.ts';
import { publicSource } from './source.ts';
import { asFiles, packageOf, Site, siteOf, unbuilt } from './test-sites.ts';

const lib = (name) => `apps/web/src/lib/${name}.ts`;
const [one, two, three] = ['one', 'two', 'three'].map(lib);
const workspace = 'pnpm-workspace.yaml';
const record = '.starter/site.json';
const lines = (top = 'top', end = 'end') => `// ${top}\n\n\n// middle\n\n\n// ${end}\n`;
const inJson = (change) => (text) => {
  const value = JSON.parse(text);
  change(value);
  return `${JSON.stringify(value, null, 2)}\n`;
};

const packages = unbuilt(machinery);
function starter(version, edits = {}, { lock = undefined, notes = '' } = {}) {
  const manifest = JSON.stringify({
    ...JSON.parse(String(packages.get('cli').get('package.json'))),
    version,
  });
  const cli = new Map([
    ...packages.get('cli'),
    ...asFiles({ 'package.json': manifest, 'docs/upgrading.md': notes }),
  ]);
  return siteOf(version, new Map([...packages, ['cli', cli]]), edits, lock);
}
const later = (...args) => packageOf(starter('1.1.0', ...args));

/** A site of 1.0.0, in no Git repository. */
function newSite(...args) {
  const site = new Site(sandbox().path('my site'));
  writeFiles(site.dir, starter('1.0.0', ...args));
  return site;
}

test('swaps the packages, and merges or leaves each of the files', async () => {
  const gone = lib('gone');
  const site = newSite({
    [one]: lines(),
    [two]: lines(),
    [three]: lines(),
    [gone]: lines(),
    [lib('edited')]: lines(),
  });
  site.edit({
    [two]: `\uFEFF${lines('mine').replaceAll('\n', '\r\n')}`,
    [three]: lines('top', 'mine'),
    [lib('edited')]: lines('mine'),
    [lib('new')]: '// mine\n',
    'vendor/mine-1.0.0.tgz': 'mine',
  });
  const next = lines('top', 'theirs');
  const printed = await site.update(
    later({ [one]: next, [two]: next, [three]: next, [lib('new')]: next }),
  );

  expect(site.ran).toEqual(['install', 'typegen', 'build']);
  expect(site.read(one)).toBe(next);
  expect(readFileSync(join(site.dir, two), 'utf8')).toBe(
    '// mine\r\n\r\n// middle\r\n\r\n// theirs\r\n',
  );
  expect([three, lib('edited'), lib('new')].map(site.read)).toEqual([
    lines('top', 'mine'),
    lines('mine'),
    '// mine\n',
  ]);
  expect(site.has(gone)).toBe(false);
  expect(printed).toContain(`${three}: you have changed the same lines`);
  expect(site.read('.starter/missed.patch')).toContain('-// end\n+// theirs');
  expect(JSON.parse(site.read(record))).toEqual({
    version: '1.1.0',
    behind: [lib('edited'), lib('new'), three],
  });

  const vendor = readdirSync(join(site.dir, 'vendor'));
  expect(vendor.filter((it) => /^(cli|mine)/.test(it))).toEqual([
    expect.stringMatching(/^cli-1\.1\.0-/),
    'mine-1.0.0.tgz',
  ]);
  expect(parse(site.read(workspace)).overrides['@repo/cli']).toBe(`file:vendor/${vendor[0]}`);
});

test('offers what was left again, until it merges or is struck off', async () => {
  const site = newSite({ [one]: lines(), [two]: lines() });
  site.edit({ [one]: lines('top', 'mine'), [two]: lines('top', 'mine') });
  const source = later({ [one]: lines('top', 'theirs'), [two]: lines('top', 'theirs') });
  await site.update(source);
  expect(await site.update(source)).toContain(`${one}: you have changed`);

  site.edit({ [one]: lines(), [record]: inJson((it) => it.behind.pop()) });
  await site.update(source);
  expect([one, two].map(site.read)).toEqual([lines('top', 'theirs'), lines('top', 'mine')]);
  expect([site.has('.starter/missed.patch'), site.has('.starter/behind.tgz')]).toEqual([
    false,
    false,
  ]);
  site.ran.length = 0;
  expect(await site.update(source)).toContain('There is nothing to take.');
  expect(site.ran).toEqual([]);
});

test('keeps away removed files, folders and parts, and keeps the options and the code style', async () => {
  const site = newSite({ [one]: lines(), [two]: lines('moves'), [lib('shop/cart')]: lines() });
  const draft = new Draft(site.dir);
  await plan(draft, { name: 'Bakery', without: ['wordpress'] });
  draft.save();
  const csrf = lib('server/csrf');
  site.edit({
    ...{ [one]: null, [two]: null, [lib('shop/cart')]: null },
    '.prettierrc': inJson((it) => (it.semi = false)),
    [csrf]: (text) => text.replaceAll(';', '').replace('exemptRoutes', '// Mine\n  exemptRoutes'),
  });
  const more = (text) => `${text}\nexport const more = 1;\n`;
  const hooks = 'apps/web/src/hooks.server.ts';
  await site.update(
    later({
      ...{ [one]: lines('new'), [three]: lines('moves'), [lib('shop/till')]: lines('till') },
      ...{
        [lib('server/wordpress')]: more,
        [csrf]: more,
        'packages/schema/src/site-name.ts': more,
      },
      'apps/web/package.json': inJson((it) => (it.devDependencies['@repo/wordpress'] = '*')),
    }),
  );
  expect([one, three, lib('shop/till'), lib('server/wordpress')].filter(site.has)).toEqual([]);
  expect(site.read(hooks) + site.read('apps/web/package.json')).not.toContain('wordpress');
  expect(site.read(csrf)).toMatch(/\}\n\nexport const more = 1\n$/);
  expect(site.read('packages/schema/src/site-name.ts')).toMatch(/'Bakery'[^]*more = 1/);
});

test('holds back a change that would break an import', async () => {
  const site = newSite({
    [one]: 'export const a = 1;\n',
    [two]: '',
    [three]: 'export const c = 1;\n',
  });
  site.edit({
    [one]: 'export const a = 2;\n',
    [lib('mine')]: "export { c } from '#lib/three.ts';\n",
  });
  const printed = await site.update(
    later({ [one]: 'export const b = 1;\n', [two]: "export { b } from './one.ts';\n" }),
  );
  expect([site.read(two), site.has(three)]).toEqual(['', true]);
  expect(printed).toContain(`${two}: it needs the starter's ${one}`);
  expect(printed).toContain(`${three}: ${lib('mine')} needs it as it is`);
});

test('names the step for a file that was left and must change, and does not undo for it', async () => {
  const site = newSite({ [one]: lines() });
  site.edit({ [one]: lines('mine'), [two]: "export { slugify, vanished } from '@repo/core';\n" });
  const notes = `## 1.1.0\n\n| \`${one}\` | Say theirs |\n\n## 1.0.0\n\n| \`${one}\` | Done long ago |\n`;
  const printed = await site.update(later({ [one]: lines('theirs') }, { notes }));
  expect(printed).toContain(`${one}: Say theirs. The starter's is now:\n\n     // theirs`);
  expect(printed).toContain(`${two}: It imports what has gone: vanished from @repo/core.`);
  expect(site.ran).toEqual(['install']);
});

test('merges a file whose base is unknown only if the starter has not changed it', async () => {
  const site = newSite({ [one]: lines(), [two]: lines(), [three]: lines() });
  const base = unpack(readFileSync(join(site.dir, '.starter/base.tgz')));
  const unknown = Object.fromEntries([one, two, three].map((it) => [it, blobId(base.get(it))]));
  for (const path in unknown) base.delete(path);
  writeFileSync(join(site.dir, '.starter/base.tgz'), pack(base));
  site.edit({
    [one]: lines('mine'),
    [two]: lines('mine'),
    [three]: null,
    [record]: inJson((it) => (it.unknown = unknown)),
  });
  await site.update(later({ [one]: lines(), [two]: lines('top', 'new'), [three]: lines('new') }));
  expect([site.read(one), site.read(two), site.has(three)]).toEqual([
    lines('mine'),
    lines('mine'),
    false,
  ]);
  expect(JSON.parse(site.read(record))).toEqual({ version: '1.1.0', behind: [two] });
});

describe('dependencies', () => {
  test('in a pnpm-workspace.yaml with four spaces merge entry by entry', async () => {
    const withCatalog = (entries) => (text) => text.replace('catalog:\n', `catalog:\n${entries}`);
    const site = newSite({ [workspace]: withCatalog('  a: ^1.0.0\n  b: ^1.0.0\n  c: ^1.0.0\n') });
    site.edit({
      [workspace]: (text) =>
        parseDocument(text.replace('  b: ^1.0.0', '  # Why\n  mine: ^3.0.0\n  b: 1.0.1')).toString({
          indent: 4,
        }),
      'packages/mine/package.json': '{ "dependencies": { "c": "catalog:" } }',
    });
    const source = later({ [workspace]: withCatalog('  a: ^2.0.0\n  b: ^2.0.0\n  d: ^1.0.0\n') });
    expect(await site.update(source)).toContain(`${workspace}: only in catalog.b`);
    const text = site.read(workspace);
    expect(parse(text).catalog).toMatchObject({
      a: '^2.0.0',
      b: '1.0.1',
      c: '^1.0.0',
      d: '^1.0.0',
    });
    expect(text).toContain('\n    # Why\n    mine: ^3.0.0\n');
    expect(await site.update(source)).toContain(`${workspace}: only in catalog.b,`);
    expect(site.read(workspace)).toBe(text);
  });

  test("get the starter's versions, while the site's own keep theirs", async () => {
    const web = 'apps/web/package.json';
    const withRanges = (ranges) => inJson((it) => Object.assign(it.devDependencies, ranges));
    const lockOf = (direct, snapshots) => {
      const entries = Object.entries(direct).map(([name, version]) => [
        name,
        { specifier: '^1.0.0', version },
      ]);
      const importers = { 'apps/web': { devDependencies: Object.fromEntries(entries) } };
      return stringify({
        importers,
        packages: Object.fromEntries(Object.keys(snapshots).map((id) => [id, { id }])),
        snapshots,
      });
    };
    const site = newSite({ [web]: withRanges({ kit: '^1.0.0', dropped: '^1.0.0' }) });
    const own = { 'mine@1.2.0': { dependencies: { leaf: '3.0.0' } }, 'leaf@3.0.0': {} };
    site.edit({
      [web]: (text) => withRanges({ mine: '^1.0.0' })(text).replaceAll('  ', '\t'),
      [one]: "import 'dropped';\n",
      'pnpm-lock.yaml': lockOf({ kit: '1.0.0', mine: '1.2.0' }, { 'kit@1.0.0': {}, ...own }),
    });
    const lock = lockOf({ kit: '1.5.0' }, { 'kit@1.5.0': {} });
    await site.update(later({ [web]: withRanges({ kit: '^1.0.0', added: '^1.0.0' }) }, { lock }));
    expect(parse(site.read('pnpm-lock.yaml'))).toEqual(
      parse(lockOf({ kit: '1.5.0', mine: '1.2.0' }, { 'kit@1.5.0': {}, ...own })),
    );
    for (const name of ['mine', 'added', 'dropped'])
      expect(site.read(web)).toContain(`\t\t"${name}"`);
  });
});

test('changes nothing if it fails, in a dry run, without a yes or on bad input', async () => {
  const site = newSite({ [one]: lines(), [two]: lines('two') });
  site.commit();
  const source = later({ [one]: lines('new'), [three]: lines('three') });
  function pnpm(_, command) {
    if (command === 'typegen') site.edit({ 'packages/schema/src/model.generated.ts': 'new' });
    return command === 'build' ? 'The log' : undefined;
  }
  await expect(site.update(source, ['--yes'], { pnpm })).rejects.toThrow(
    /The log\s+The update was undone/,
  );
  await expect(site.update(source, ['--yes'], { crossSitePost: async () => 200 })).rejects.toThrow(
    '200 instead of 403',
  );
  expect(await site.update(source, ['--dry-run'])).toContain(one);
  await expect(site.update(source, [])).rejects.toThrow('add --yes');
  await expect(site.update(packageOf(starter('0.9.0')))).rejects.toThrow('older than this site');
  await expect(site.update(Buffer.from('Not an archive'))).rejects.toThrow('is not the package');
  await expect(site.update(undefined)).rejects.toThrow("Name the starter's package");
  await expect(site.update(source, [], {}, rootDir)).rejects.toThrow('`pnpm customize`');
  expect(site.git('status', '--short')).toBe('');

  site.edit({ [one]: lines('mine') });
  await expect(site.update(source)).rejects.toThrow(/Commit or stash[^]*one\.ts/);
  site.git('restore', '.');
  await site.update(source, ['--yes', '--keep'], { pnpm });
  expect(site.read(one)).toBe(lines('new'));
});

test('has a Git URL pack itself, and remembers it without a token', async () => {
  const site = newSite();
  const remote = new Site(`${site.dir} starter`);
  remote.edit({ [`${overlay}/README.md.txt`]: 'Hello' });
  remote.commit();
  const url = pathToFileURL(remote.dir).href;
  function pnpm(_, command, __, out) {
    if (command !== 'pack-starter') return;
    mkdirSync(out);
    writeFileSync(join(out, 'create.tgz'), later());
  }
  await site.update(undefined, [url, '--yes'], { pnpm });
  expect(JSON.parse(site.read(record))).toEqual({ version: '1.1.0', source: url });
  expect(await site.update(undefined, [], { pnpm })).toContain('There is nothing to take.');
  expect(publicSource('https://me:token@example.com/a.git')).toBe('https://example.com/a.git');
});

test("a later version's parts go by its own list, and its packages can have any name", async () => {
  const site = newSite();
  const draft = new Draft(site.dir);
  await plan(draft, { without: ['blog'] });
  draft.save();
  const edits = {
    [lib('archive')]: "export { isPost } from './posts.ts';\n",
    '.starter/parts.json': inJson((it) => it.blog.files.push(lib('archive'))),
  };
  const i18n = asFiles({ 'package.json': '{ "name": "@repo/i18n-2", "version": "1.1.0" }' });
  await site.update(packageOf(siteOf('1.1.0', new Map([...packages, ['i18n-2', i18n]]), edits)));
  expect(site.has(lib('archive'))).toBe(false);
  expect(site.has(parse(site.read(workspace)).overrides['@repo/i18n-2'].slice(5))).toBe(true);
});

test('a blog that was moved gets the changes to its routes', async () => {
  const [blog, news] = ['blog', 'news'].map((it) => `apps/web/src/routes/[[locale=locale]]/${it}`);
  const site = newSite();
  renameSync(join(site.dir, blog), join(site.dir, news));
  site.edit({ 'packages/schema/src/routes.ts': (text) => text.replace("'/blog'", "'/news'") });
  await site.update(later({ [`${blog}/+layout.server.ts`]: (text) => `${text}// Later\n` }));
  expect(site.read(`${news}/+layout.server.ts`)).toContain('// Later');
  expect(site.has(blog)).toBe(false);
});

test("refuses a site whose own package has a name of the machinery's", async () => {
  const site = newSite();
  site.edit({ 'packages/mine/package.json': '{ "name": "@repo/core" }' });
  await expect(site.update(later())).rejects.toThrow('packages/mine/package.json has the name');
});
