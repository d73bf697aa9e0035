import { statSync, writeFileSync, chmodSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { publicSource } from './record.ts';
import { json, lines, Repo, repos } from './test-repos.ts';

const header = 'apps/web/Header.svelte';
const footer = 'apps/web/Footer.svelte';
const engine = 'packages/engine/run.ts';
const three = { [header]: lines('header'), [footer]: lines('footer'), [engine]: lines('engine') };
const originOf = (site) => JSON.parse(site.read('.starter/origin.json'));

describe('where the site came from', () => {
  test.each(['clone', 'template', 'archive'])('is found and recorded: %s', async (copy) => {
    const { starter, site, base, run } = repos(three, copy);
    if (copy === 'archive') site.git('init');
    site.commit({ [header]: lines('mine'), [footer]: null, 'apps/web/own.ts': 'own\n' });
    starter.commit({ [engine]: lines('faster') });
    const commit = starter.commit({ 'package.json': json({ version: '1.1.0' }) });

    expect(await run()).toContain(`comes from 1.0.0 (${base.slice(0, 7)})`);
    expect(originOf(site)).toEqual({ version: '1.1.0', commit, behind: {} });
    expect(site.read(engine)).toBe(lines('faster'));
  });

  test('is found when every file has changed since', async () => {
    const { starter, site, base, run } = repos(three);
    const mine = Object.keys(three).map((path) => [path, 'mine\n']);
    site.commit({ ...Object.fromEntries(mine), 'package.json': json({ name: 'mine' }) });
    starter.commit({ [engine]: lines('faster') });
    expect(await run()).toContain(`comes from 1.0.0 (${base.slice(0, 7)})`);
  });

  test('serves the next update, with the URL', async () => {
    const { starter, site, run } = repos(three);
    const first = starter.commit({ [engine]: lines('faster') });
    await run([pathToFileURL(starter.dir).href, '--yes']);
    site.commit();
    expect(await run([])).toContain('There is nothing to take.');
    expect(site.git('status', '--short')).toBe('');

    starter.commit({ [engine]: lines('fastest') });
    expect(await run(['--yes'])).toContain(`comes from 1.0.0 (${first.slice(0, 7)})`);
    expect(site.read(engine)).toBe(lines('fastest'));
  });

  test('is recorded with no token', () => {
    expect(publicSource('https://me:token@example.com/a.git')).toBe('https://example.com/a.git');
  });
});

describe('the command', () => {
  test('with --site updates that site from the checkout that it runs in', async () => {
    const { starter, site, run } = repos(three);
    starter.commit({ [engine]: lines('faster') });
    const pnpm = vi.fn(() => true);
    await run(['--site', site.dir, '--yes'], { pnpm }, starter.dir);
    expect(site.read(engine)).toBe(lines('faster'));
    expect(pnpm.mock.calls.map(([dir, script]) => [dir, script])).toEqual(
      ['install', 'typegen', 'build'].map((script) => [site.dir, script]),
    );
    expect(starter.git('status', '--short')).toBe('');
  });

  test('changes nothing in a dry run, or without a yes', async () => {
    const { starter, site, run } = repos(three);
    starter.commit({ [header]: lines('new') });
    const pnpm = vi.fn();
    expect(await run([starter.dir, '--dry-run'], { pnpm })).toContain(header);
    await expect(run([starter.dir], { pnpm })).rejects.toThrow('add --yes');
    expect(site.git('status', '--short')).toBe('');
    expect(pnpm).not.toHaveBeenCalled();
  });

  test.each([header, 'untracked.txt'])('refuses a tree with a change to %s', async (path) => {
    const { site, run } = repos(three);
    site.write({ [path]: 'unsaved\n' });
    await expect(run()).rejects.toThrow(new RegExp(`Commit or stash[^]*${path}`));
  });

  test('says that a site needs Git, and how to begin', async () => {
    await expect(repos(three, 'archive').run()).rejects.toThrow(/needed to undo[^]*git init/);
  });

  test('refuses no source, an archive, another project and an older starter', async () => {
    const { starter, site, base, run } = repos(three);
    await expect(run([])).rejects.toThrow("Name the starter's Git URL");
    const other = new Repo(join(site.dir, '../other'));
    await expect(run([other.dir])).rejects.toThrow('a full clone, not an archive');
    other.git('init');
    other.commit({ a: 'a' });
    await expect(run([other.dir])).rejects.toThrow('too little history');
    other.commit({ b: 'b' });
    await expect(run([other.dir])).rejects.toThrow('no file in common');

    starter.commit({ [engine]: lines('faster') });
    await run();
    site.commit();
    starter.git('reset', '--hard', base);
    await expect(run()).rejects.toThrow('older than this site');
  });

  test('can be undone with Git', async () => {
    const { starter, site, run } = repos(three);
    const before = site.commit({ [engine]: lines('mine') });
    starter.commit({ [engine]: lines('faster'), [footer]: null, 'docs/new.md': 'New\n' });
    expect(await run()).toContain('git stash --include-untracked');
    site.git('stash', '--include-untracked');
    expect([site.git('rev-parse', 'HEAD'), site.git('status', '--short')]).toEqual([before, '']);
    expect(site.read(footer)).toBe(lines('footer'));
  });

  test('ends with the notes of each later version, oldest first', async () => {
    const notes = (...versions) => versions.map((it) => `## ${it}\n\nDo ${it}.`).join('\n\n');
    const { starter, run } = repos({ 'docs/upgrading.md': `${notes('1.0.0', '0.9.0')}\n` });
    starter.commit({
      'docs/upgrading.md': `# Up\n\n${notes('1.10.0', '1.2.0', '1.0.0', '0.9.0')}\n`,
    });
    expect((await run()).split('Upgrade notes\n\n')[1]).toBe(notes('1.2.0', '1.10.0'));
  });
});

describe("the site's files", () => {
  test('update where they merge, and are else left and listed with the change', async () => {
    const { starter, site, run } = repos(three);
    site.commit({ [header]: lines('mine'), [footer]: lines('footer', 'middle', 'mío') });
    starter.commit({ [header]: lines('new'), [footer]: lines('nuevo ñ') }, 'Mend the menu');

    expect(await run()).toMatch(/Header.svelte: you have changed.*\n +misses \w+ Mend the menu/);
    expect(site.read(footer)).toBe(lines('nuevo ñ', 'middle', 'mío'));
    expect(site.read(header)).toBe(lines('mine'));
    expect(site.read('.starter/missed.patch')).toContain('-header\n+new\n');
    site.commit();
    expect(site.git('ls-files')).toContain('missed.patch');
    expect(() => site.git('grep', '-E', '^.?(<{7}|>{7})')).toThrow();
  });

  test('are offered a missed change again, until they can take it', async () => {
    const { starter, site, run } = repos(three);
    site.commit({ [header]: lines('mine') });
    starter.commit({ [header]: lines('new') });
    await run();
    site.commit();
    starter.commit({ [header]: lines('new', 'middle', 'later') });
    await run();
    expect(site.read(header)).toBe(lines('mine'));

    site.commit({ [header]: lines('header', 'mine') });
    await run();
    expect(site.read(header)).toBe(lines('new', 'mine', 'later'));
    expect([originOf(site).behind, site.read('.starter/missed.patch')]).toEqual([{}, undefined]);
  });

  test('that wait for another update once that one is marked as caught up', async () => {
    const { starter, site, run } = repos(three);
    const [use, added] = ["import './new.ts';", 'apps/web/new.ts'];
    site.commit({ [header]: lines('mine') });
    starter.commit({ [header]: lines(use), [added]: 'new\n' });
    await run();
    expect(site.read(added)).toBeUndefined();

    const origin = originOf(site);
    origin.behind[header] = undefined;
    site.commit({ [header]: lines(`${use} mine`), '.starter/origin.json': json(origin) });
    await run();
    expect([site.read(added), originOf(site).behind]).toEqual(['new\n', {}]);
  });

  test('go where the starter deletes them, unless they are changed or imported', async () => {
    const used = 'apps/web/used.ts';
    const { starter, site, run } = repos({ ...three, [used]: 'export const a = 1;\n' });
    site.commit({ [header]: lines('mine'), 'apps/web/own.ts': "import { a } from './used.ts';\n" });
    starter.commit({ [header]: null, [footer]: null, [used]: null });
    expect(await run()).toContain('used.ts: apps/web/own.ts still needs it');
    expect([header, footer, used].filter((path) => site.read(path))).toEqual([header, used]);
  });

  test('merge in the code style that the site has chosen', async () => {
    const file = 'apps/web/a.ts';
    const { starter, site, run } = repos({ '.prettierrc': '{}\n', [file]: 'a(1);\nb(2);\n' });
    site.commit({
      '.prettierrc': json({ semi: false, plugins: ['not-here'] }),
      [file]: 'a(1)\nb(2)\n',
    });
    starter.commit({ [file]: 'a(1);\nb(3);\n' });
    await run();
    expect(site.read(file)).toBe('a(1)\nb(3)\n');
  });

  test('keep their place where a new file or type has their name', async () => {
    const type = (name) => `export const it = defineType({\n  name: '${name}',\n});\n`;
    const [schema, list] = ['packages/schema', 'packages/schema/studio.ts'];
    const { starter, site, run } = repos({ ...three, [list]: lines() });
    const own = { 'apps/web/Bar.svelte': 'mine\n', 'apps/web/Map.ts': 'mine\n' };
    site.commit({ ...own, [`${schema}/notice.ts`]: type('banner') });
    starter.commit({
      'apps/web/Bar.svelte': 'theirs\n',
      'apps/web/map.ts': 'theirs\n',
      [header]: lines("import Bar from './Bar.svelte';"),
      [`${schema}/top.ts`]: type('banner'),
      [list]: lines("import { it } from './top.ts';"),
      'packages/engine/types.ts': type('banner'),
    });

    const printed = await run();
    expect(printed).toContain('Bar.svelte: the starter has a new file with the name of yours');
    expect(printed).toContain('apps/web/map.ts: ');
    for (const file of ['top.ts', 'types.ts']) {
      expect(printed).toContain(
        `${file}: the new type "banner" clashes with yours in ${schema}/notice.ts`,
      );
    }
    expect(site.git('status', '--short', 'apps', schema)).toBe('');
  });
});

describe('the machinery', () => {
  test('is replaced, with its images and its scripts', async () => {
    const { starter, site, run } = repos(three);
    writeFileSync(join(starter.dir, 'a.png'), Buffer.from([0x89, 0, 0xff, 13, 10]));
    starter.write({ [engine]: null, 'packages/motor/run': '#!/bin/sh\n' });
    chmodSync(join(starter.dir, 'packages/motor/run'), 0o755);
    starter.commit();
    await run();
    expect(site.git('hash-object', 'a.png')).toBe(starter.git('hash-object', 'a.png'));
    const [ours, theirs] = [site, starter].map(({ dir }) =>
      statSync(join(dir, 'packages/motor/run')),
    );
    expect(ours.mode & 0o100).toBe(theirs.mode & 0o100);
    expect(() => statSync(join(site.dir, 'packages/engine'))).toThrow();
  });

  test('keeps an edit that merges, and reports and saves one that does not', async () => {
    const [kept, gone] = ['packages/engine/kept.ts', 'packages/engine/gone.ts'];
    const { starter, site, run } = repos({ ...three, [kept]: lines(), [gone]: lines('gone') });
    site.commit({ [engine]: lines('mine'), [kept]: lines('mine'), [gone]: lines('mine too') });
    starter.commit({
      [engine]: lines('faster'),
      [kept]: lines('top', 'middle', 'new'),
      [gone]: null,
    });

    expect(await run()).toMatch(/kept in.*\n.*kept.ts[^]*replaced.*\n.*gone.ts\n.*run.ts/);
    expect(site.read(kept)).toBe(lines('mine', 'middle', 'new'));
    expect([site.read(engine), site.read(gone)]).toEqual([lines('faster'), undefined]);

    site.commit({ [engine]: lines('mine again') });
    starter.commit({ [engine]: lines('fastest') });
    await run();
    const edits = site.read('.starter/replaced-edits.patch').match(/^\+mine.*/gm);
    expect(edits).toEqual(['+mine too', '+mine', '+mine again']);
  });

  test('merges lists of dependencies entry by entry', async () => {
    const app = 'apps/web/package.json';
    const lists = (dependencies) => {
      const catalog = Object.entries(dependencies).map(([name, range]) => `  ${name}: ${range}\n`);
      return {
        [app]: json({ description: 'Café', dependencies }),
        'pnpm-workspace.yaml': `packages:\n  - apps/*\n\n# Shared\ncatalog:\n${catalog.join('')}`,
      };
    };
    const { starter, site, run } = repos(lists({ a: '^1', c: '^1', e: '^1' }));
    site.commit(lists({ a: '^1', b: '^1', c: '^1', e: '^2' }));
    starter.commit(lists({ a: '^2', d: '^1', e: '^3' }));

    expect(await run()).toMatch(/package.json: only in[^]*replaced.*\n.*pnpm-workspace.yaml/);
    expect(site.read(app)).toBe(lists({ a: '^2', d: '^1', b: '^1', e: '^2' })[app]);
    expect(site.read('pnpm-workspace.yaml')).toBe(
      lists({ a: '^2', d: '^1', b: '^1', e: '^3' })['pnpm-workspace.yaml'],
    );
  });

  test('leaves generated files and the lockfile to their tools', async () => {
    const made = (text) => ({ 'pnpm-lock.yaml': text, 'packages/schema/src/a.generated.ts': text });
    const { starter, site, run } = repos({ ...three, ...made(lines()) });
    site.commit(made(lines('mine')));
    starter.commit({ ...made(lines('top', 'middle', 'new')), [engine]: lines('faster') });
    expect(await run()).not.toMatch(/pnpm-lock|generated/);
    expect(site.git('diff', '--name-only')).toBe(engine);
  });
});

describe('what was removed', () => {
  test('stays away, also where it has changed, moved or grown', async () => {
    const news = 'apps/web/routes/news';
    const { starter, site, run } = repos({ ...three, [`${news}/+page.svelte`]: 'news\n' });
    site.commit({ [header]: null, [footer]: null, [engine]: null, [`${news}/+page.svelte`]: null });
    starter.commit({
      [header]: lines('new'),
      [engine]: lines('faster'),
      [footer]: null,
      'apps/web/parts/Footer.svelte': lines('footer'),
      [`${news}/[slug]/+page.svelte`]: 'article\n',
      'apps/web/Teaser.svelte': "import Header from './Header.svelte';\n",
    });
    await run();
    expect(site.git('status', '--short')).toBe('?? .starter/');
  });

  test('comes back if new machinery imports it', async () => {
    const { starter, site, run } = repos({ ...three, 'packages/engine/part.ts': 'part\n' });
    site.commit({ 'packages/engine/part.ts': null });
    starter.commit({ [engine]: lines("import './part.ts';") });
    expect(await run()).toContain(`part.ts: ${engine} imports it`);
    expect(site.read('packages/engine/part.ts')).toBe('part\n');
  });

  test('by hand, before it was a part, stays away with its new files', async () => {
    const list = 'packages/cli/src/customize/parts/shop.json';
    const [type, view] = ['packages/schema/src/shop.ts', 'apps/web/shop.ts'];
    const code = 'packages/cli/a.ts';
    const { starter, site, run } = repos({ [type]: 'type();\n', [code]: 'run(1);\n' });
    site.commit({ [type]: null });
    const part = { owns: 'shop', mention: 'shop', phrases: [], mentionedIn: [code] };
    starter.commit({
      [list]: json({ ...part, files: [list, type, view], lines: ['shop();'] }),
      [type]: 'type(2);\n',
      [view]: 'view();\n',
      [code]: 'run(2);\nshop();\n',
    });
    await run();
    expect(site.git('status', '--short')).not.toContain('shop');
    expect([list, view, code].map((it) => site.read(it))).toEqual([
      undefined,
      undefined,
      'run(2);\n',
    ]);
  });

  test('as a part stays away with its new files and mentions', async () => {
    const list = 'packages/cli/src/customize/parts/shop.json';
    const [code, manual, manifest] = [
      'packages/cli/a.ts',
      'docs/a.md',
      'packages/cli/package.json',
    ];
    const mentionedIn = [code, manual, manifest];
    const part = (files, cut) =>
      json({
        owns: 'shop',
        mention: 'shop',
        phrases: [],
        files: [list, ...files],
        mentionedIn,
        lines: cut,
      });
    const { starter, site, run } = repos({
      [list]: part(['packages/shop/a.ts'], ['shop(1);']),
      'packages/shop/a.ts': 'a();\n',
      [code]: 'run(1);\nshop(1);\n',
      [manual]: 'It runs. It has a shop.\n',
      [manifest]: json({ name: 'cli' }),
    });
    site.commit({
      [list]: null,
      'packages/shop/a.ts': null,
      [code]: 'run(1);\n',
      [manual]: 'It runs.\n',
    });
    starter.commit({
      [list]: part(['packages/shop/a.ts', 'e2e/shop.ts'], ['shop(2);', '"shop": "1"']),
      'e2e/shop.ts': 'b();\n',
      [code]: 'run(2);\nshop(2);\n',
      [manual]: 'It runs fast. It has a big shop.\n',
      [manifest]: json({ name: 'cli', dependencies: { new: '1', shop: '1' } }),
    });

    expect(await run()).not.toContain('replaced');
    expect(site.git('status', '--short')).not.toMatch(/e2e|shop/);
    expect(mentionedIn.map((path) => site.read(path))).toEqual([
      'run(2);\n',
      'It runs fast.\n',
      json({ name: 'cli', dependencies: { new: '1' } }),
    ]);
  });
});

describe('a site that does not work after the update', () => {
  function updated() {
    const made = repos({ ...three, 'pnpm-lock.yaml': 'old\n' });
    made.site.commit({ [engine]: lines('engine', 'middle', 'mine') });
    made.starter.commit({
      [header]: lines('new'),
      'apps/web/new.ts': 'new\n',
      [engine]: lines('faster'),
    });
    return { ...made, run: (steps) => made.run(undefined, steps) };
  }

  test.each([
    ['does not build', (isNew) => ({ pnpm: (_, script) => script !== 'build' || !isNew() })],
    ['takes a cross-site form', (isNew) => ({ crossSitePost: async () => (isNew() ? 200 : 403) })],
  ])('keeps all of its own files if it %s', async (_, stepsOf) => {
    const { site, base, run } = updated();
    const printed = await run(stepsOf(() => site.read(header) === lines('new')));
    expect(printed).toContain('Header.svelte: the site did not work with your files updated');
    expect(site.git('status', '--short', 'apps')).toBe('');
    expect(site.read(engine)).toBe(lines('faster', 'middle', 'mine'));
    expect(originOf(site).behind).toEqual({ [header]: base, 'apps/web/new.ts': base });
  });

  test('gives up its edits to the machinery next, and saves them', async () => {
    const { site, run } = updated();
    await run({ pnpm: () => !site.read(engine).includes('mine') });
    expect(site.read(engine)).toBe(lines('faster'));
    expect(site.read('.starter/replaced-edits.patch')).toContain('+mine');
  });

  test('is put back as it was if nothing helps', async () => {
    const { site, run } = updated();
    const pnpm = (_, script) => {
      if (script !== 'typegen') return script === 'install';
      site.write({ 'pnpm-lock.yaml': 'new\n', 'packages/schema/src/new.generated.ts': 'new\n' });
      return true;
    };
    await expect(run({ pnpm })).rejects.toThrow('`pnpm build` failed, so it was undone');
    expect(site.git('status', '--short')).toBe('');
  });

  test('is only warned of if it cannot start without its variables', async () => {
    const { site, run } = updated();
    expect(await run({ crossSitePost: async () => undefined })).toContain('CHECK THIS');
    expect(site.read(header)).toBe(lines('new'));
  });
});
