// For the starter itself: the first `pnpm customize` removes this file.
import { loadEnvFile, rootDir } from '@repo/env/node';
import { validateLocalTemplate } from '@sanity/template-validator';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Draft } from '../edit/draft.ts';
import { messagesFile } from '../edit/wording.ts';
import { sandbox } from '../test-setup.ts';
import { customize } from './customize.ts';
import { optionalParts, pattern, readPart } from './parts.ts';
import { localesFile } from './places.ts';
import { plan } from './plan.ts';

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
  const mentions = optionalParts.map((name) => pattern(readPart(new Draft(root), name).mention));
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
  const left = changed.filter(([, text]) => mentions.some((mention) => mention.test(text)));
  expect(left.map(([file]) => file)).toEqual([]);
  expect((await apply(wishes)).changes.size).toBe(0);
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
    [['--locales', 'en,portuguese'], '"portuguese" is no language'],
    [['--locales', 'en,EN'], 'named twice'],
    [['--time-zone', 'Lisbon'], '"Lisbon" is no time zone'],
    [['--name', ' '], 'one line'],
    [['--without', 'blog'], 'no part "blog"'],
    [['--without', 'wordpress'], 'apps/web/src/lib/mine.ts'],
  ]) {
    await expect(customize(root, ['--yes', '--name', 'Other', ...args])).rejects.toThrow(message);
  }
  await expect(customize(root, ['--name', 'Other'])).rejects.toThrow('add --yes');
  await customize(root, ['--without', 'docker', '--dry-run']);
  expect(printed()).toContain('Delete Dockerfile');
  expect(snapshot()).toEqual(before);
});
