import { loadEnvFile, rootDir } from '@repo/core/node';
import { validateLocalTemplate } from '@sanity/template-validator';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Draft } from '../edit/draft.ts';
import { messagesFile } from '../edit/wording.ts';
import { recordFile } from '../site/record.ts';
import { customize } from './customize.ts';
import { localesFile, nameFile, studioLanguageFile, studioManifest } from './places.ts';
import { setStudioLocale } from './studio-locale.ts';
import { fakeTools, testSite } from './test-site.ts';

test("it passes Sanity's template validator, and reads the file that its command writes", async () => {
  expect(await validateLocalTemplate(rootDir)).toEqual({ isValid: true, errors: [] });

  const { root, put } = testSite();
  const example = new Draft(root).read('apps/studio/.env.example');
  put('apps/studio/.env', example.replace(/=$/gm, '=abc123'));
  put('.env', 'SANITY_API_READ_TOKEN=mine');
  const before = process.env;
  onTestFinished(() => void (process.env = before));
  process.env = {};
  loadEnvFile(root);
  expect(process.env).toMatchObject({
    PUBLIC_SANITY_PROJECT_ID: 'abc123',
    PUBLIC_SANITY_DATASET: 'abc123',
    SANITY_API_READ_TOKEN: 'mine',
  });
});

test('it sets everything, and is safe to repeat', async () => {
  const { root, read, apply, snapshot } = testSite();
  const wishes = {
    name: `Ana's "$&" Oficina`,
    locales: ['pt-PT', 'ar'],
    timeZone: 'Europe/Lisbon',
  };
  await apply(wishes);

  expect((await import(join(root, nameFile))).siteName).toBe(wishes.name);
  expect(read('README.md')).toMatch(/^# Ana's "\$\\&" Oficina\n/);
  expect(await import(join(root, localesFile))).toMatchObject({
    locales: [
      { id: 'pt-PT', title: 'Português' },
      { id: 'ar', title: 'العربية' },
    ],
    timeZone: 'Europe/Lisbon',
  });
  const before = snapshot();
  await apply(wishes);
  expect(snapshot()).toEqual(before);
});

test("a README's title follows the name, until the user writes their own", async () => {
  const { read, edit, apply } = testSite();
  await apply({ name: 'One' });
  await apply({ name: 'Two' });
  edit('README.md', '# Two\n', '# Mine\n');
  await apply({ name: 'Three' });
  expect(read('README.md')).toMatch(/^# Mine\n/);
});

test('the record adds up the options, and they give the same files again with no registry', async () => {
  const [site, template] = [testSite(), testSite()];
  await site.apply({ name: 'One', without: ['search'], timeZone: 'Asia/Tokyo' });
  await site.apply({ studioLocale: 'pt-PT', studioPackage: '1.2.3', locales: ['fr', 'en'] });
  await site.apply({ name: 'Two', without: ['blog'] });
  const { wishes } = JSON.parse(site.read(recordFile));
  expect(wishes).toEqual({
    name: 'Two',
    locales: ['fr', 'en'],
    timeZone: 'Asia/Tokyo',
    studioLocale: 'pt-PT',
    studioPackage: '1.2.3',
    without: ['blog', 'search'],
  });

  for (const { root } of [site, template]) rmSync(join(root, '.starter'), { recursive: true });
  await template.apply(wishes);
  expect(template.snapshot()).toEqual(site.snapshot());
});

test("the Studio's language has Sanity's package if there is one, and only that one", () => {
  const draft = new Draft(rootDir);
  const lookUp = (_, name) => (name.endsWith('ca-es') ? undefined : '1.2.3');
  for (const [tag, value, name, note] of [
    ['pt-PT', 'ptPTLocale()', 'pt-pt', 'is in European Portuguese'],
    ['pt', 'ptBRLocale()', 'pt-br', 'is in Brazilian Portuguese'],
    ['es-MX', 'esESLocale()', 'es-es', 'Spanish'],
    ['zh-TW', 'zhHantLocale()', 'zh-hant', 'Chinese'],
    ['ca', "'ca'", undefined, 'no locale package for Catalan'],
    ['cy', "'cy'", undefined, 'no locale package for Welsh'],
    ['nl-BE', 'nlNLLocale()', 'nl-nl', 'are model-translated'],
    ['de', "'de'", undefined, 'is in German.'],
  ]) {
    expect(setStudioLocale(draft, tag, lookUp).join()).toContain(note);
    expect(draft.read(studioLanguageFile)).toContain(`locale: ${value},`);
    for (const file of [studioLanguageFile, studioManifest]) {
      expect(draft.read(file).match(/(?<=['"]@sanity\/locale-)[\w-]+/g)).toEqual(
        name ? [name] : null,
      );
    }
  }
});

test('a language that goes and comes back has its wording again, but not that of a removed part', async () => {
  const { apply, edit, read } = testSite();
  await apply({ locales: ['en', 'fi'] });
  edit(messagesFile, '...en,', "...en, home: 'Etusivu', allPosts: 'Kaikki',");
  await apply({ locales: ['en'] });
  expect(read(messagesFile)).not.toContain('Etusivu');
  await apply({ without: ['blog'] });
  await apply({ locales: ['fi', 'de'] });
  expect(read(messagesFile).match(/Etusivu|Kaikki|'Startseite|Alle Beiträge/g)).toEqual([
    'Etusivu',
    "'Startseite",
  ]);
});

test('bad input, a dry run, no answer and a part that is still imported change nothing', async () => {
  const { root, put, snapshot, printed } = testSite();
  put('apps/web/src/lib/mine.ts', `export * from ${JSON.stringify('@repo/wordpress')};`);
  const [before, tools] = [snapshot(), fakeTools()];
  for (const [args, message] of [
    [['--locales', 'en,portuguese'], '"portuguese" is not a language'],
    [['--locales', 'en,EN'], 'named twice'],
    [['--time-zone', 'Lisbon'], '"Lisbon" is not a time zone'],
    [['--name', ' '], 'one line'],
    [['--without', 'shop'], 'no part "shop"'],
    [['--studio-locale', 'catalan'], '"catalan" is not a language'],
    [['--without', 'wordpress'], 'apps/web/src/lib/mine.ts'],
  ]) {
    const all = ['--yes', '--name', 'Other', ...args];
    await expect(customize(root, all, tools)).rejects.toThrow(message);
  }
  await expect(customize(root, ['--name', 'Other'], tools)).rejects.toThrow('add --yes');
  await customize(root, ['--without', 'docker', '--dry-run'], tools);
  expect(printed()).toContain('Delete Dockerfile');
  await customize(root, ['--yes'], tools);
  expect(printed()).toBe('There is nothing to change.');
  expect(snapshot()).toEqual(before);
  expect(tools.commands).toEqual([]);
});

test("a site as it was shipped needs only its types written, and one with the user's code is checked", async () => {
  const args = ['--yes', '--without', 'forms'];
  const [shipped, edited, added] = [testSite(), testSite(), testSite()];
  edited.edit(messagesFile, 'Skip to content', 'Skip');
  added.put('apps/web/src/lib/mine.ts', 'export {};');
  for (const { root } of [shipped, edited, added]) {
    const tools = fakeTools();
    await customize(root, args, tools);
    const checks = root === shipped.root ? [] : ['svelte-kit', 'svelte-check', 'tsc'];
    expect(tools.commands).toEqual(['install', 'typegen', ...checks]);
  }
});

test('a change after which the site does not compile is undone, with the reason', async () => {
  const { root, put, snapshot } = testSite();
  put('apps/web/src/lib/Mine.svelte', '');
  const before = snapshot();
  const tools = fakeTools((command) => {
    if (command === 'typegen') put('packages/schema/src/groq.generated.ts', 'Changed');
    if (command === 'svelte-check') return 'Mine.svelte: no such type';
  });
  await expect(customize(root, ['--yes', '--without', 'blog,wordpress'], tools)).rejects.toThrow(
    /Mine.svelte: no such type[^]*Nothing was changed/,
  );
  expect(snapshot()).toEqual(before);
  expect(tools.commands.at(-1)).toBe('install');
});
