#!/usr/bin/env node
// The executable of create-sveltekit-sanity. It runs on Node 20, alone: import only Node's modules.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const usage = `Usage: create-sveltekit-sanity DIR [OPTIONS]

Makes a site in DIR, and installs it. With no options it asks for each.

  --name NAME  --locales en,de  --time-zone ZONE  --studio-locale TAG  --yes
  --without blog,search,forms,scheduling,wordpress,redis,docker,sample`;

function fail(message: string): never {
  console.error(`\n${message}\n`);
  process.exit(1);
}

const [name = '-', ...options] = process.argv.slice(2);
if ([name, ...options].includes('--help')) {
  console.log(usage);
  process.exit();
}
if (name.startsWith('-')) fail(usage);

const folder = resolve(name);
const present = () => readdirSync(folder).filter((file) => !/^\.(git|DS_Store)$/.test(file));
const isNew = !existsSync(folder);
if (!isNew && present().length > 0) fail(`${folder} is not empty. Name a new folder.`);

const pnpmDir = dirname(createRequire(import.meta.url).resolve('pnpm'));
const pnpm = (...args: string[]) =>
  spawnSync(process.execPath, [join(pnpmDir, 'bin/pnpm.cjs'), ...args], {
    cwd: folder,
    stdio: 'inherit',
  }).status === 0;

cpSync(fileURLToPath(new URL('site', import.meta.url)), folder, { recursive: true });
renameSync(join(folder, '_gitignore'), join(folder, '.gitignore'));

const wishes = options.filter((option) => option !== '--yes');
const asks = options.length === 0 && process.stdin.isTTY;
const isMade =
  pnpm('install', '--no-frozen-lockfile', '--prefer-offline') &&
  ((wishes.length === 0 && !asks) ||
    pnpm('--silent', 'customize', ...wishes, ...(asks ? [] : ['--yes'])));

if (!isMade || options.includes('--dry-run')) {
  const made = isNew ? [folder] : present().map((file) => join(folder, file));
  for (const path of made) rmSync(path, { recursive: true, force: true });
  if (!isMade) fail('No site was made.');
} else {
  const { version } = createRequire(import.meta.url)(join(pnpmDir, 'package.json'));
  console.log(
    `\nYour site is in ${folder}. Start it there with:\n\n  npx -y pnpm@${version} dev\n`,
  );
}
