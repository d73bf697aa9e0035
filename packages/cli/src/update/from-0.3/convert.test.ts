// These need the starter's Git history, from which they make sites of 0.3.0.
import { rootDir } from '@repo/core/node';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { expect, test } from 'vitest';
import { Draft } from '../../edit/draft.ts';
import { unpack, writeFiles } from '../../site/files.ts';
import { machinery } from '../../site/machinery.ts';
import { readTemplate, versionOf } from '../../site/new-site.ts';
import { sandbox } from '../../test-setup.ts';
import { askGit } from '../git.ts';
import { packageOf, Site, siteOf, unbuilt } from '../test-sites.ts';
import { filesOf } from '../texts.ts';
import { customizedRelease, releaseCommit } from './release.ts';

const archiveOf = (commit) => unpack(askGit(rootDir, 'archive', '--prefix=package/', commit));
const release = archiveOf(releaseCommit);
const source = packageOf(siteOf(versionOf(rootDir), unbuilt(machinery)));

const web = (path) => `apps/web/src/${path}`;
const [vite, hooks, studio] = [
  'apps/web/vite.config.ts',
  web('hooks.server.ts'),
  'apps/studio/src/config.ts',
];
const swap = (from, to) => (text) => text.replace(from, to);
const flat = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/([[(]) /g, '$1')
    .replace(/,? ([\])])/g, '$1');

function oldSite(files = release) {
  const site = new Site(sandbox().path('old site'));
  writeFiles(site.dir, files);
  return {
    site,
    convert: (root = rootDir) => site.update(source, ['--site', site.dir, '--yes'], {}, root),
  };
}

test('a site with no edits becomes a new site', async () => {
  const { site, convert } = oldSite();
  expect(await convert()).not.toMatch(/Left as|edits to/);
  const template = readTemplate(rootDir);
  const differs = ([path, bytes]) =>
    !/^pnpm-workspace|\.generated\./.test(path) &&
    !readFileSync(join(site.dir, path)).equals(bytes);
  expect([...template].filter(differs).map(([path]) => path)).toEqual([]);
  const others = new Draft(site.dir)
    .find('**/*')
    .filter((it) => !template.has(it) && !it.startsWith('vendor/'));
  expect(others).toEqual(['pnpm-lock.yaml']);
  expect(readdirSync(join(site.dir, 'packages'))).toEqual(['schema']);
});

test.each([0, 1])(
  "base.css is updated with Tailwind's imports after %i lines, as 0.3.0's manual had them",
  async (at) => {
    const [file, line] = [web('lib/styles/base.css'), "@import 'tailwindcss/theme.css';"];
    const withImport = (text) => text.split('\n').toSpliced(at, 0, line).join('\n');
    const { site, convert } = oldSite();
    site.edit({ [file]: withImport });
    expect(await convert()).not.toMatch(/Left as/);
    expect(site.read(file)).toBe(withImport(readFileSync(join(rootDir, file), 'utf8')));
  },
);

test('a customised site keeps its plugins, hooks, values and files, and needs no step', async () => {
  const wishes = { name: 'Bakery', locales: ['fr', 'en'], without: ['wordpress', 'blog'] };
  const { site, convert } = oldSite(
    filesOf(customizedRelease({ files: release, root: rootDir }, wishes)),
  );
  site.edit({
    [vite]: (text) =>
      `import tailwindcss from '@tailwindcss/vite';\n${text}`
        .replace('plugins: [', 'plugins: [tailwindcss(),')
        .replace('{ mode });', '{ mode, renderSeconds: 40 });')
        .replace('paths:', 'experimental: { remoteFunctions: true }, paths:'),
    [hooks]: (text) =>
      `import { gate } from './gate.ts';\n${text}`
        .replace(
          '// Your own',
          "// Mine\nconst stamp: Handle = ({ event, resolve }) => (log('info', 'hi', {}), resolve(event));\n\n// Your own",
        )
        .replace('sequence(', 'sequence(gate,')
        .replace('  preloadFont,', '  preloadFont,\n  stamp, // Last'),
    [web('gate.ts')]:
      "import { client } from '#lib/server/client.ts';\r\nexport { siteUrl as gate } from '@repo/env';\r\nvoid client;\r\n",
    [studio]: (text) =>
      `import { codeInput } from '@sanity/code-input';\n${text}`
        .replace('table(),', 'codeInput(),')
        .replace('basePath,\n', "basePath,\nsubtitle: 'Bread',"),
    [web('app.d.ts')]: swap("'ended';", "'ended';\nuser?: string;"),
    [web('lib/messages.ts')]: swap('    ...en,', "    ...en,\n    home: 'Chez nous',"),
    [web('env.ts')]: swap('BYPASS_TOKEN: secret,', 'BYPASS_TOKEN: secret,\nSTRIPE_KEY: secret,'),
    [web('lib/server/headers.ts')]: (text) =>
      text
        .replace("'img-src': []", "'img-src': ['https://img.example']")
        .replace('Policy = {};', "Policy = { 'connect-src': ['https://api.example'] };"),
    [web('lib/server/csrf.ts')]: swap('exemptRoutes: []', "exemptRoutes: ['/api/pay']"),
    [web('lib/server/isr.ts')]: swap("expiration: 'auto'", 'expiration: 600'),
    [web('lib/server/sitemap-routes.ts')]: swap(
      "  '/studio",
      "  '/private': 'excluded',\n  '/studio",
    ),
    [web('lib/components/Header.svelte')]:
      `<script lang="ts">\n  import { hrefOf, type LinkData } from '../links.ts';\n</script>\n\n<header>Bread</header>\n`,
    'packages/mine/package.json':
      '{ "name": "@repo/mine", "dependencies": { "@repo/addresses": "workspace:*" } }',
    'packages/mine/index.ts':
      "export * from '@repo/addresses';\nexport { mutationsOnUnpublish } from '@repo/editing/redirects';\n",
    'e2e/tests/mine.spec.ts': "import { expect, test } from '../support/fixtures.ts';\n",
    'docs/mine.md': 'Mine\n',
    'packages/seo/src/index.ts': (text) => `${text}// My edit\n`,
  });
  const printed = await convert();
  const read = (path) => flat(site.read(path));

  expect(read(vite)).toContain(
    'plugins: [tailwindcss(), site.plugin, sveltekit({ ...site.options,',
  );
  expect(read(vite)).toMatch(
    /@tailwindcss\/vite.*starter\(\{ mode, renderSeconds: 40 \}\).*remoteFunctions: true/,
  );
  expect(read(hooks)).toMatch(
    /\/\/ Mine const stamp.*sequence\(gate, handleSite\(.*\), handleForms, stamp\);.*\/\/ Last/,
  );
  expect(read(hooks)).toMatch(
    /handleSite, log \} from '@repo\/sveltekit'.*type Handle \}.*'.\/gate.ts'/,
  );
  expect(read(hooks)).not.toContain('wordpress');
  expect(read(web('lib/messages.ts'))).toMatch(/hiddenPage.*\.\.\.en, home: 'Chez nous'/);
  expect(read(studio)).toMatch(
    /code-input.*= \[inbox\(site\), scheduling\(site\), codeInput\(\)\].*\.\.\.studioPreset.*subtitle: 'Bread'/,
  );
  expect(read(studio)).not.toContain('table');
  expect(read(web('app.d.ts'))).toContain(
    'App { interface Locals extends SiteLocals { user?: string; }',
  );
  expect(read(web('env.ts'))).toMatch(
    /const secret = .*\.\.\.siteVariables\(\), STRIPE_KEY: secret/,
  );
  expect(read(web('lib/server/headers.ts'))).toMatch(
    /export const allowed:.*img\.example.*export const allowedInStudio.*api\.example'\] \}; $/,
  );
  expect(read(web('lib/server/csrf.ts'))).toMatch(/@repo\/sveltekit.*\/api\/pay/);
  expect(read(web('lib/server/isr.ts'))).toContain('expiration: 600');
  expect(read(web('lib/server/sitemap-routes.ts'))).toContain("'/private': 'excluded'");
  expect(read(web('lib/components/Header.svelte'))).toMatch(
    /LinkData \} from '@repo\/sveltekit\/browser';.*Bread/,
  );
  expect(read(web('gate.ts'))).toContain("siteUrl as gate } from '@repo/core'");
  expect(read(web('lib/server/client.ts'))).toContain("import { log } from '@repo/sveltekit'");
  expect(read('apps/web/package.json')).toContain('"@repo/isr"');
  expect(read('packages/mine/index.ts')).toMatch(/'@repo\/core'.*'@repo\/site\/redirects'/);
  expect(read('packages/mine/package.json').match(/@repo\/\w+/g)).toEqual([
    '@repo/mine',
    '@repo/core',
    '@repo/site',
  ]);
  expect(read('e2e/tests/mine.spec.ts')).toContain("from '@repo/cli/testing'");
  expect(
    ['docs/mine.md', 'docs/caching.md', web('lib/server/wordpress.ts')].filter(site.has),
  ).toEqual(['docs/mine.md']);
  expect(site.read('README.md')).toMatch(/^# Bakery\n/);

  expect(site.read('.starter/machinery-edits.patch').match(/^\+.*/gm)).toEqual([
    '+++ b/packages/seo/src/index.ts',
    '+// My edit',
  ]);
  expect(JSON.parse(site.read('.starter/site.json'))).toMatchObject({
    wishes: { ...wishes, without: ['blog', 'wordpress'] },
    behind: [web('lib/server/client.ts')],
  });
  expect(printed).not.toContain('does not build yet');
  expect(site.ran).toEqual(['install', 'typegen', 'build']);
});

test('a route table keeps its own rows, and a header its own markup, with no step by hand', async () => {
  const { site, convert } = oldSite();
  const routes = 'packages/schema/src/routes.ts';
  site.edit({
    [routes]: (text) =>
      text
        .replace('} as const', "  event: { base: '/events', translated: true },\n} as const")
        .replace('string[] = []', "string[] = ['/members']")
        .replace('!= true`', '!= true && !archived`'),
    [web('lib/components/Header.svelte')]: swap('<header ', '<header data-motto="Fresh" '),
  });
  expect(await convert()).not.toContain('does not build yet');
  expect(flat(site.read(web('lib/components/Header.svelte')))).toMatch(
    /const \{ site \}: \{ site: Site \} = \$props\(\);.*const widths = .*data-motto/,
  );
  expect(site.read(web('lib/components/Menu.svelte'))).toContain('i18n.t.search');
  const text = flat(site.read(routes));
  expect(text).toMatch(/author: .*event: \{ base: '\/events', translated: true \}.* as const/);
  expect(text).toMatch(/guardedPaths: string\[\] = \['\/members'\].*folderOf.*timeZone\);/);
  expect(text.match(/isListed = .*?;/g)).toEqual([
    'isListed = `seo.noIndex != true && !archived`;',
  ]);
});

test('what cannot be carried over is left with its step, and a file that was behind catches up', async () => {
  const { site, convert } = oldSite();
  const [cache, wordpress, i18n] = [
    'apps/web/server/page-cache.ts',
    web('lib/server/wordpress.ts'),
    web('lib/i18n.ts'),
  ];
  const earlier =
    `${askGit(rootDir, 'log', '-1', '--format=%H', releaseCommit, '--', i18n)}`.trim() + '^';
  const origin = {
    source: 'https://example.com/starter.git',
    commit: releaseCommit,
    behind: { [i18n]: earlier },
  };
  site.edit({
    '.starter/origin.json': JSON.stringify(origin),
    [i18n]: String(askGit(rootDir, 'show', `${earlier}:${i18n}`)),
    [hooks]: swap("kind === 'unknown'", 'true'),
    [cache]: swap('next: handler,', "next: handler,\n    cdn: { header: 'Cache-Tag' },"),
    [wordpress]: swap("'/studio'],", "'/studio', '/shop'],\n  timeoutSeconds: 20,"),
  });
  const printed = await convert();
  expect(printed).toMatch(
    /hooks\.server\.ts: .*handleSite.*The starter's is now:[^]*export const handle = sequence/,
  );
  expect(printed).toMatch(/page-cache\.ts: .*starter\(\{ mode, cdn/);
  expect(site.read(hooks)).toContain('if (true)');
  expect(site.read(cache)).toContain('Cache-Tag');
  expect(flat(site.read(wordpress))).toContain(
    "wordpressProxy({ passthroughRoutes: ['/api', '/studio', '/shop'], timeoutSeconds: 20",
  );
  expect(site.read(i18n)).toContain('createI18n');
  expect(JSON.parse(site.read('.starter/site.json'))).toMatchObject({
    source: origin.source,
    behind: [cache, hooks],
  });
  expect([site.has('.starter/origin.json'), site.ran]).toEqual([false, ['install']]);
});

test('says what to do for an older site, and where no history has the release', async () => {
  const { site, convert } = oldSite(archiveOf(`${releaseCommit}~8`));
  await expect(convert()).rejects.toThrow('git checkout 25df524');
  writeFiles(site.dir, release);
  await expect(convert(site.dir)).rejects.toThrow('git fetch --unshallow');
});

test("the site's own old command loses nothing, and leads to --site", () => {
  const { site } = oldSite(new Map());
  // With the files' true modes, which must survive too.
  mkdirSync(site.dir);
  extract({ cwd: site.dir, sync: true }).end(askGit(rootDir, 'archive', releaseCommit));
  site.commit();
  site.edit({
    [hooks]: swap('sequence(', 'sequence(mine,'),
    'packages/seo/src/vite.ts': '// Mine\n',
  });
  site.commit();
  const link = (name, target) =>
    symlinkSync(target, join(site.dir, 'node_modules', name), 'junction');
  mkdirSync(join(site.dir, 'node_modules/@repo'), { recursive: true });
  for (const name of ['env', 'platform']) link(`@repo/${name}`, join(site.dir, 'packages', name));
  for (const name of ['prettier', 'typescript']) link(name, join(rootDir, 'node_modules', name));
  // Of an install, this does only what pnpm does first.
  site.edit({
    'node_modules/pnpm.cjs': `const script = require('../package.json').scripts['pnpm:devPreinstall'];
      if (script) process.exitCode = require('child_process').spawnSync(script, { shell: true, stdio: 'inherit' }).status;`,
  });

  const env = { ...process.env, npm_execpath: join(site.dir, 'node_modules/pnpm.cjs') };
  const command = ['packages/cli/src/update-starter.ts', rootDir, '--yes'];
  const { status, stderr } = spawnSync(process.execPath, command, {
    cwd: site.dir,
    env,
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/pnpm update-starter --site ".*old site"[^]*so it was undone/);
  expect([status, site.git('status', '--short')]).toEqual([1, '']);
});
