// A copy of the site that follows the recipe in docs/design.md, built without the Studio.
import { buildSecrets } from '@repo/cli/testing/build-secrets';
import { runInShell } from '@repo/cli/testing/process';
import { rootDir } from '@repo/core/node';
import tailwindcss from '@tailwindcss/vite';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
// Unless a file of ours imports it, `pnpm customize` may take it for the user's, and keep it.
import type {} from 'tailwindcss';
import { build } from 'vite';

const manual = fs.readFileSync(join(rootDir, 'docs/design.md'), 'utf8');

function codeIn(heading: string, language: string): string {
  const code = manual.split(`## ${heading}\n`)[1]?.split(`\`\`\`${language}\n`)[1]?.split('```')[0];
  if (!code) throw new Error(`docs/design.md has no ${language} under "${heading}".`);
  return code;
}

function link(target: string, path: string): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(fs.realpathSync(target), path, 'junction');
}

/** In the place of `pnpm add`: only the starter's tests have these packages. */
function install(folder: string): void {
  for (const name of codeIn('Tailwind', 'sh').split(' -D ')[1]?.trim().split(' ') ?? []) {
    link(join(rootDir, 'e2e/node_modules', name), join(folder, 'node_modules', name));
  }
}

function applyRecipe(web: string): void {
  install(web);
  for (const hunk of codeIn('Tailwind', 'diff').trim().split('\n\n')) {
    const [title = '', ...lines] = hunk.split('\n');
    const [before = '', after = ''] = ['+', '-'].map((sign) =>
      lines.flatMap((line) => (line.startsWith(sign) ? [] : line.slice(1))).join('\n'),
    );
    const file = join(web, title.replace('# ', ''));
    const text = fs.readFileSync(file, 'utf8');
    if (!text.includes(before)) throw new Error(`${file} has no ${before}`);
    fs.writeFileSync(file, text.replace(before, after));
  }
  const css = codeIn('Tailwind', 'css');
  fs.writeFileSync(join(web, css.split(' ')[1] ?? ''), css);
}

/** Builds that site in `root`. `edits` changes files of apps/web first. */
export function buildWithTailwind(
  root: string,
  edits: Record<string, (text: string) => string>,
): void {
  const [from, web] = [join(rootDir, 'apps/web'), join(root, 'apps/web')];
  const filter = (file: string) => !/^(\.|node_modules$|build$)/.test(basename(file));
  fs.cpSync(from, web, { recursive: true, filter });
  fs.writeFileSync(join(root, 'pnpm-workspace.yaml'), '');
  const installed = fs.readdirSync(join(from, 'node_modules')).filter((it) => /^[@a-z]/.test(it));
  for (const path of ['node_modules', ...installed.map((it) => `apps/web/node_modules/${it}`)]) {
    link(join(rootDir, path), join(root, path));
  }
  applyRecipe(web);
  fs.writeFileSync(join(web, 'src/routes/studio/[...path]/+page.svelte'), '');
  for (const [file, edit] of Object.entries(edits)) {
    fs.writeFileSync(join(web, file), edit(fs.readFileSync(join(web, file), 'utf8')));
  }
  const command = 'node node_modules/vite/bin/vite.js build --logLevel warn';
  if (!runInShell(command, web, { ...buildSecrets, TYPEGEN_DONE: '1' })) {
    throw new Error('The site does not build with Tailwind.');
  }
}

/** The stylesheet that a new Tailwind project has for this markup. */
export async function plainStyles(root: string, markup: string): Promise<string> {
  install(root);
  fs.writeFileSync(join(root, 'style.css'), "@import 'tailwindcss';");
  fs.writeFileSync(join(root, 'index.html'), `<link rel="stylesheet" href="/style.css">${markup}`);
  await build({ root, logLevel: 'warn', configFile: false, plugins: [tailwindcss()] });
  const [file = ''] = fs.globSync(join(root, 'dist/assets/*.css'));
  return fs.readFileSync(file, 'utf8');
}
