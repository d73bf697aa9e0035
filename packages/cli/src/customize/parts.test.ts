import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { clearConfigCache } from 'prettier';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { cut } from '../edit/cut.ts';
import { Draft } from '../edit/draft.ts';
import { messagesFile } from '../edit/wording.ts';
import { localeRoutes, parts as shipped } from './part-list.ts';
import { missingParts, optionalParts } from './parts.ts';
import { routesFile } from './places.ts';
import { plan } from './plan.ts';
import { testSite } from './test-site.ts';

const hooks = 'apps/web/src/hooks.server.ts';
const layout = `${localeRoutes}/+layout.server.ts`;
const types = 'packages/schema/src/studio.ts';

/** The lines of the user's files that match. Typegen follows the rest. */
const linesWith = (site, pattern) =>
  Object.entries(site.snapshot())
    .filter(([file]) => /^(apps|packages|\.env|compose)/.test(file))
    .filter(([file]) => !/\.(generated\.ts|test\.ts|webp)$/.test(file))
    .flatMap(([file, text]) =>
      [file, ...text.split('\n')].flatMap((line) => (pattern.test(line) ? `${file}: ${line}` : [])),
    );

const traces = {
  blog: /[Bb]log|(?<!form )\bposts\b|\bpost[.:,']|[a-z]Posts?\b|\brss\b|feedLink|\bauthor|[Cc]ategor|Beitr/,
  search: /\/search\b|(?<!url)\.search\b|\bsearch(:|Label|TooLong)|Each search|results:/,
  forms: /@repo\/forms|api\/form|[Ii]nbox|FORM_|SMTP|\bform[:.]|Form\b|handleForms/,
  scheduling: /schedul|CRON|ServerInit/i,
  wordpress: /wordpress|trailingSlash/i,
  redis: /redis/i,
  docker: /^compose/,
};

test.each(Object.entries(traces))('%s goes without a trace, and alone', async (name, trace) => {
  const site = testSite();
  const { files = [], wiring = {} } = shipped[name];
  expect(files.filter((file) => !site.has(file))).toEqual([]);
  // What we ship has to be what the list looks for, or the part would be left half wired in.
  for (const [file, pieces] of Object.entries(wiring)) {
    for (const piece of pieces) {
      const rest = pieces.filter((other) => other !== piece);
      const [text, cuts] = [site.read(file), (list) => cut(file, text, list)];
      expect(cuts([piece]) !== text || cuts(pieces) !== cuts(rest), String(piece)).toBe(true);
    }
  }
  expect(linesWith(site, trace)).not.toEqual([]);

  expect(await site.apply({ without: [name] })).not.toMatch(/still names|is yours/);
  expect(linesWith(site, trace)).toEqual([]);
  expect(missingParts(new Draft(site.root))).toEqual([name]);
});

test('parts go in any order with the same result, and a repeat changes nothing', async () => {
  const [atOnce, inTurn] = [testSite(), testSite()];
  expect(missingParts(new Draft(atOnce.root))).toEqual([]);
  await atOnce.apply({ without: optionalParts });
  for (const name of optionalParts.toReversed()) await inTurn.apply({ without: [name] });
  expect(inTurn.snapshot()).toEqual(atOnce.snapshot());
  expect(missingParts(new Draft(atOnce.root))).toEqual(optionalParts);

  atOnce.put(`${localeRoutes}/search/+page.svelte`, 'A search of my own');
  const again = new Draft(atOnce.root);
  await plan(again, { without: optionalParts });
  expect(again.changes.size).toBe(0);
});

test('nothing that the user wrote is cut', async () => {
  const site = testSite();
  site.edit(layout, '    site,\n', '    site,\n    author,\n');
  site.edit(layout, '[feedLink(locale)]', '[\n// Ours\nfeedLink(locale), podcast]');
  site.edit(hooks, 'scheduler.start();', 'scheduler.start();\n  warmUp();');
  site.edit(hooks, 'handleForms,\n', 'handleForms, // Then mine\n  mine,\n');
  site.edit(types, './documents/author.ts', './documents/my-author.ts');
  site.edit('.env.example', 'CRON_SECRET=', 'CRON_SECRET=\nMY_CRON=');
  site.edit('compose.yaml', '[redis]', '[redis, db]');
  site.put('README.md', '# Shop\n\n## Product categories\n\nOur blog has posts.\n');
  site.put('apps/web/src/lib/A.svelte', '<p>{i18n.t.newer}</p>');
  site.put('apps/web/src/lib/b.ts', "const { older } = messages.en, all = messages.en['related'];");
  site.put(`${localeRoutes}/blog/[slug]/Mine.svelte`, '<a href="/search">Find</a>');
  const readme = site.read('README.md');

  const notes = await site.apply({ without: optionalParts.filter((name) => name !== 'docker') });
  expect(site.read(layout)).toMatch(/site,\s+author,[^]*feeds: \[\s+\/\/ Ours\s+podcast,/);
  expect(site.read(hooks)).toMatch(/init: ServerInit = \(\) => \{\s+warmUp\(\);\s+\}/);
  expect(site.read(hooks)).toMatch(/\/\/ Then mine\s+mine,/);
  expect(site.read(types)).toMatch(/my-author[^]*\[page, author, section/);
  expect(site.read('.env.example')).toContain('# Scheduled publishing\nMY_CRON=\n');
  expect(parse(site.read('compose.yaml')).services.web.depends_on).toEqual(['db']);
  expect(site.read('README.md')).toBe(readme);
  expect(site.read(messagesFile).match(/^ {2}(newer|older|related|allPosts):/gm)).toEqual(
    [1, 2].flatMap(() => ['  related:', '  newer:', '  older:']),
  );
  expect(notes).toContain('Mine.svelte is yours, so it stays');
  expect(notes).toContain('Mine.svelte still names /search');
});

test.each([
  ['blog', `${localeRoutes}/blog/[slug]/amp/+page.ts`, "export * from '../+page.server.js';"],
  ['blog', 'apps/web/src/lib/A.svelte', "It's {#await import('./posts') then a}{a}{/await}"],
  [
    'forms',
    'apps/web/src/lib/A.svelte',
    "<script>import F from '#lib/blocks/Form.svelte'</script>",
  ],
  ['forms', 'apps/studio/src/mine.ts', "import { inbox } from '@repo/forms/studio';"],
  ['wordpress', hooks, "import { wordpress } from '#lib/server/wordpress.ts'; use(wordpress);"],
  ['blog', types, "import { post } from './documents/post.ts'; const a = [post], mine = [post];"],
])('%s stays while %s needs it', async (name, file, code) => {
  const site = testSite();
  site.put(file, code);
  await expect(site.apply({ without: [name] })).rejects.toThrow(`stop importing it in ${file}.`);
});

test('another style, CRLF and a byte-order mark give the same result', async () => {
  const [usual, other] = [testSite(), testSite()];
  const parts = Object.values(shipped);
  const wired = new Set(parts.flatMap(({ wiring = {} }) => Object.keys(wiring)));
  other.put(
    '.prettierrc',
    '{ "useTabs": true, "semi": false, "arrowParens": "avoid", "printWidth": 50, "plugins": ["prettier-plugin-svelte"] }',
  );
  const draft = new Draft(other.root);
  for (const file of wired) draft.changes.set(file, draft.read(file));
  await draft.format();
  draft.save();
  other.put('.prettierrc', usual.read('.prettierrc'));
  await clearConfigCache();
  const files = [...wired, '.env.example', 'compose.yaml', messagesFile];
  for (const file of files) other.put(file, `\ufeff${other.read(file).replaceAll('\n', '\r\n')}`);

  const without = optionalParts.filter((name) => name !== 'docker');
  const [expected, found] = await Promise.all(
    [usual, other].map(async (site) => {
      await site.apply({ without });
      // Prettier keeps an object on the lines that it was on.
      return files.map((file) =>
        readFileSync(join(site.root, file), 'utf8').replace(/[ \n,;]/g, ''),
      );
    }),
  );
  expect(found).toEqual(expected);
});

test('the blog moves with one row and one folder, and can then still be removed', async () => {
  const site = testSite();
  const naming = linesWith(site, /\/blog\b/).filter((line) => !/\.(ts|svelte)$/.test(line));
  expect(naming).toEqual([`${routesFile}: const blog = '/blog';`]);

  site.edit(routesFile, "'/blog'", "'/actualites'");
  site.edit(routesFile, 'base: blog,', "base: blog, where: 'true',");
  site.edit(messagesFile, "'Alle Beiträge'", "'Alles'");
  const folder = join(site.root, localeRoutes);
  renameSync(join(folder, 'blog'), join(folder, 'actualites'));
  expect(missingParts(new Draft(site.root))).toEqual([]);

  await site.apply({ without: ['blog'] });
  expect(linesWith(site, /actualites|Alles|where: 'true'/)).toEqual([]);
});

test('a part that was deleted by hand is missing, and so is the sample of a site of 0.3.0', () => {
  const site = testSite();
  for (const path of ['.starter', `${localeRoutes}/search`]) {
    rmSync(join(site.root, path), { recursive: true });
  }
  site.put('packages/cli/src/seed.ts', 'const sources = [sampleContent];');
  expect(missingParts(new Draft(site.root))).toEqual(['search']);
  site.put('packages/cli/src/seed.ts', 'const sources = [];');
  expect(missingParts(new Draft(site.root))).toEqual(['search', 'sample']);
});
