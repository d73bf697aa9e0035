// A site made from the package, on a computer that has downloaded nothing yet.
import { chromium } from '@playwright/test';
import { launchOptions } from '@repo/cli/testing/browser';
import { cleanEnv, freePort, run, type Variables } from '@repo/cli/testing/process';
import { openStudio } from '@repo/cli/testing/studio';
import { rootDir } from '@repo/core/node';
import { spawn } from 'node:child_process';
import { mkdtempDisposableSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { installedIn, needlessIn } from './installed.ts';
import { target } from './measure.ts';
import { countMisses, lakeWithPages } from './misses.ts';
import { measureCache } from './page-cache.ts';

using work = mkdtempDisposableSync(join(tmpdir(), 'new-site-'));
const root = join(work.path, 'site');
const newcomer = {
  npm_config_cache: join(work.path, 'npm-cache'),
  npm_config_cache_dir: join(work.path, 'pnpm-cache'),
  npm_config_store_dir: join(work.path, 'pnpm-store'),
  // pnpm gives these to a script. With them the site could use the starter's packages.
  NODE_PATH: undefined,
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(rootDir))
    .join(delimiter),
};

async function finish(command: string, args: string[], variables: Variables, cwd: string) {
  const { exited, output } = run(command, args, variables, cwd);
  if ((await exited) !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output()}`);
}

await finish('pnpm', ['pack-starter', '--out', work.path], {}, rootDir);
const [archive = ''] = readdirSync(work.path);
const ports = { PORT: String(await freePort()), LAKE_PORT: String(await freePort()) };
const url = `http://localhost:${ports.PORT}`;
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
page.setDefaultTimeout(120_000);

const started = performance.now();
const seconds = () => Math.round((performance.now() - started) / 1000);
const create = ['create-sveltekit-sanity', root, '--name', 'New site', '--yes'];
await finish('npx', ['-y', '--package', join(work.path, archive), ...create], newcomer, work.path);
const times: Record<string, number> = { 'the site is made': seconds() };
// A signal to pnpm alone would not reach the server, so they get a process group.
const dev = spawn('pnpm', ['dev'], {
  cwd: root,
  env: cleanEnv({ ...newcomer, ...ports }),
  stdio: ['ignore', 'pipe', 'inherit'],
  detached: true,
});
const stopDev = () => dev.pid && dev.exitCode === null && !dev.signalCode && process.kill(-dev.pid);
// Playwright answers Ctrl-C with process.exit().
process.once('exit', stopDev);
try {
  for await (const line of createInterface(dev.stdout)) if (/Studio +http/.test(line)) break;
  dev.stdout.resume();
  if (!(await page.goto(url))?.ok()) throw new Error('The first page failed.');
  times['the first page'] = seconds();
  await openStudio(page, { url }, 'structure');
  await page.getByRole('link', { name: 'Pages' }).waitFor();
  times['the Studio'] = seconds();
} finally {
  stopDev();
  await browser.close();
}
console.log('Seconds from npx until', times);

const installed = installedIn(root);
console.log('Installed', {
  packages: installed.length,
  MB: Math.round(installed.reduce((sum, { mb }) => sum + mb, 0)),
  largest: installed.slice(0, 8).map(({ name, mb }) => `${name}, ${Math.round(mb)} MB`),
});
const needless = needlessIn(root, installed);
target(`only the starter needs: ${needless.join(', ') || 'none of them'}`, needless.length === 0);

await finish('pnpm', ['build'], newcomer, root);
const lake = await lakeWithPages(root);
await countMisses(lake, 'build', root);
await lake.stop();
await measureCache(10_000, root);
