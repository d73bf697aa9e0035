// For the starter itself: the first `pnpm customize` removes this file.
import { loadEnvFile, rootDir } from '@repo/core/node';
import { validateLocalTemplate } from '@sanity/template-validator';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Draft } from '../edit/draft.ts';
import { messagesFile } from '../edit/wording.ts';
import { sandbox } from '../test-setup.ts';
import { apply as save } from './apply.ts';
import { customize } from './customize.ts';
import { optionalParts, pattern, readPart } from './parts.ts';
import { localesFile, routesFile, studioLanguageFile, studioManifest } from './places.ts';
import { plan } from './plan.ts';
import { setStudioLocale } from './studio-locale.ts';

/** A copy of the site's text files, with no Git. */
function copySite() {
  const { path, printed } = sandbox();
  const isBuilt =
    /(node_modules|build|test-results|\.(git|turbo|svelte-kit|vercel|env|lake.*|webp))$/;
  cpSync(rootDir, path('site'), {
    recursive: true,
    filter: (file) => file === rootDir || !isBuilt.test(file),
  });
  const root = path('site');
  function put(file, text) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  async function apply(wishes) {
    const draft = new Draft(root);
    await plan(draft, wishes);
    draft.save();
    return draft;
  }
  const snapshot = () =>
    new Draft(root).find('**/*').map((file) => file + readFileSync(join(root, file)));
  return { root, put, apply, snapshot, printed };
}

test("it passes Sanity's template validator, and reads the file that its command writes", async () => {
  expect(await validateLocalTemplate(rootDir)).toEqual({ isValid: true, errors: [] });

  const { root, put } = copySite();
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

test('it sets everything, leaves no mention of a part, keeps files of your own, and is safe to repeat', async () => {
  const { root, put, apply } = copySite();
  const parts = optionalParts.map((name) => readPart(new Draft(root), name));
  put('packages/wordpress/notes.txt', 'Mine');
  const wishes = {
    name: `Ana's "$&" Oficina`,
    locales: ['pt-PT', 'ar'],
    timeZone: 'Europe/Lisbon',
    without: optionalParts,
  };
  const draft = await apply(wishes);

  expect((await import(join(root, 'packages/schema/src/site-name.ts'))).siteName).toBe(wishes.name);
  expect(await import(join(root, localesFile))).toMatchObject({
    locales: [
      { id: 'pt-PT', title: 'Português' },
      { id: 'ar', title: 'العربية' },
    ],
    timeZone: 'Europe/Lisbon',
  });
  expect(draft.read('packages/wordpress/notes.txt')).toBe('Mine');
  const changed = [...draft.changes].filter(([, text]) => text);
  const left = changed.filter(([file, text]) =>
    parts.some(
      ({ within = '', mention }) => pattern(within).test(file) && pattern(mention).test(text),
    ),
  );
  expect(left.map(([file]) => file)).toEqual([]);
  expect((await apply(wishes)).changes.size).toBe(0);
});

test("with no blog, the user's files have no word of it", async () => {
  const draft = new Draft(rootDir);
  await plan(draft, { without: ['blog'] });
  // HTTP has the word too.
  const http = /\bPOST\b|method="post"|form posts/g;
  const words =
    /(?<![a-z])([Pp]osts?|[Ff]eeds?|rss|RSS|[Aa]uthors?)(?![a-z])|[a-z]Posts?\b|[Bb]log|[Cc]ategor|Beitr/g;
  const found = draft
    .find('{apps,packages/schema}/**/*.{ts,tsx,svelte,css,html,json}')
    .filter((file) => !file.endsWith('.generated.ts'))
    .flatMap((file) =>
      (`${file} ${draft.read(file)}`.replace(http, '').match(words) ?? []).map(
        (word) => `${file}: ${word}`,
      ),
    );
  expect(found).toEqual([]);
});

test('the blog goes from a site that has changed it, unless code of its own needs it', async () => {
  const { root, put, apply } = copySite();
  await apply({ locales: ['en', 'fi'] });
  const edit = (file, from, to) => put(file, new Draft(root).read(file).replace(from, to));
  edit(messagesFile, '...en,', "...en, allPosts: 'Kaikki', newer: 'Uudemmat', home: 'Etusivu',");
  edit(routesFile, "base: '/blog',", "base: '/news',\nwhere: 'true',");
  edit('packages/schema/src/studio.ts', /post,\s+author,/, 'author, post,');
  put('apps/web/src/lib/Mine.svelte', '{i18n.t.newer}');

  const amp = 'apps/web/src/routes/[[locale=locale]]/blog/[slug]/amp/+page.server.ts';
  put(amp, "export { load } from '../+page.server.ts';");
  await expect(apply({ without: ['blog'] })).rejects.toThrow(`stop importing it in ${amp}`);
  put(amp, '');

  const draft = await apply({ without: ['blog'] });
  expect(draft.read(routesFile)).not.toContain('/news');
  expect(draft.read('packages/schema/src/studio.ts')).not.toMatch(/post|author|category/);
  expect(draft.read(messagesFile).match(/Kaikki|Uudemmat|Etusivu/g)).toEqual([
    'Uudemmat',
    'Etusivu',
  ]);
  // German was parked with the blog's UI strings.
  const german = (await apply({ locales: ['en', 'de'] })).read(messagesFile);
  expect(german.match(/Startseite'|Alle Beiträge/g)).toEqual(["Startseite'", "Startseite'"]);
});

test('a change after which the site does not compile is undone, with the reason', async () => {
  const { root, put, snapshot } = copySite();
  const before = snapshot();
  const draft = new Draft(root);
  await plan(draft, { without: ['blog', 'wordpress'] });
  const commands = [];
  function pnpm(_, args) {
    commands.push(args.join(' '));
    if (args.includes('typegen')) put('packages/schema/src/groq.generated.ts', 'Changed');
    return { status: args.includes('svelte-check') ? 1 : 0, stdout: 'Mine.svelte: no such type' };
  }
  expect(() => save(draft, pnpm)).toThrow(/Mine.svelte: no such type[^]*Nothing was changed/);
  expect(snapshot()).toEqual(before);
  expect(commands.at(-1)).toContain('install');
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

test('a line of your own stays, even if it names a part', async () => {
  const { root, put, apply } = copySite();
  const [file, mine] = [
    'apps/web/src/hooks.server.ts',
    "export const oldHost = 'wordpress.example.org';\n",
  ];
  put(file, `${new Draft(root).read(file)}\n${mine}`);
  const text = (await apply({ without: ['wordpress'] })).read(file);
  expect(text.match(/.*wordpress.*\n/gi)).toEqual([mine]);
});

test('a hook goes from a sequence however that is written, and any other use is refused', async () => {
  const { root, put } = copySite();
  const file = 'apps/web/src/hooks.server.ts';
  const imports = new Draft(root).read(file).match(/^import.*wordpress.*\n/m)[0];
  async function without(code) {
    put(file, imports + code);
    const draft = new Draft(root);
    await plan(draft, { without: ['wordpress'] });
    return draft.read(file).trim();
  }
  for (const hooks of ['wordpress, mine', 'mine,wordpress', 'mine, wordpress ,'])
    expect(await without(`sequence(${hooks});`)).toBe('sequence(mine);');
  for (const code of ['export const handle = wordpress;', 'sequence(mine({ wordpress }));'])
    await expect(without(code)).rejects.toThrow(/hooks\.server\.ts.*stop using `wordpress`/);
});

test('a language that goes and comes back has its wording again', async () => {
  const { apply, put } = copySite();
  const added = await apply({ locales: ['en', 'fi'] });
  put(messagesFile, added.read(messagesFile).replace('...en,', "...en, home: 'Etusivu',"));
  expect((await apply({ locales: ['en'] })).read(messagesFile)).not.toContain('Etusivu');
  expect((await apply({ locales: ['fi'] })).read(messagesFile)).toContain('Etusivu');
});

test('bad input, a dry run, no answer and a part that is still imported change nothing', async () => {
  const { root, put, snapshot, printed } = copySite();
  put('apps/web/src/lib/mine.ts', `export * from ${JSON.stringify('@repo/wordpress/proxy')};`);
  const before = snapshot();
  for (const [args, message] of [
    [['--locales', 'en,portuguese'], '"portuguese" is not a language'],
    [['--locales', 'en,EN'], 'named twice'],
    [['--time-zone', 'Lisbon'], '"Lisbon" is not a time zone'],
    [['--name', ' '], 'one line'],
    [['--without', 'shop'], 'no part "shop"'],
    [['--studio-locale', 'catalan'], '"catalan" is not a language'],
    [['--without', 'wordpress'], 'apps/web/src/lib/mine.ts'],
  ]) {
    await expect(customize(root, ['--yes', '--name', 'Other', ...args])).rejects.toThrow(message);
  }
  await expect(customize(root, ['--name', 'Other'])).rejects.toThrow('add --yes');
  await customize(root, ['--without', 'docker', '--dry-run']);
  expect(printed()).toContain('Delete Dockerfile');
  expect(snapshot()).toEqual(before);
});
