// For tests only: a small starter with a history, and a site that was made from it.
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sandbox, setEnv } from '../test-setup.ts';
import { contentOf, readFiles, textOf, writeFiles } from './files.ts';
import { git } from './git.ts';
import type { Steps } from './steps.ts';
import { update } from './update.ts';

/** Null deletes a file. */
type Texts = Record<string, string | null>;

export class Repo {
  readonly dir: string;

  constructor(dir: string) {
    this.dir = dir;
    mkdirSync(dir, { recursive: true });
  }

  git(...args: string[]): string {
    return git(this.dir, ...args);
  }

  read(path: string): string | undefined {
    const content = readFiles(this.dir, [path]).get(path);
    return content && textOf(content);
  }

  write(texts: Texts): void {
    const entries = Object.entries(texts);
    writeFiles(
      this.dir,
      new Map(entries.map(([path, it]) => [path, it ? contentOf(it) : undefined])),
    );
  }

  commit(texts: Texts = {}, subject = 'Change'): string {
    this.write(texts);
    this.git('add', '--all');
    this.git('-c', 'maintenance.auto=false', 'commit', '--allow-empty', '--message', subject);
    return this.git('rev-parse', 'HEAD');
  }
}

/** Three lines, far enough apart for each to merge on its own. */
export const lines = (top = 'top', middle = 'middle', end = 'end'): string =>
  `${top}\n\n\n${middle}\n\n\n${end}\n`;

export const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

interface Repos {
  starter: Repo;
  site: Repo;
  /** The starter's commit that the site was made from. */
  base: string;
  /** Updates the site, with stand-ins for the slow steps, and returns what was printed. */
  run(args?: string[], steps?: Partial<Steps>, root?: string): Promise<string>;
}

/** An `archive` is not yet in Git. */
export function repos(
  texts: Texts = {},
  copy: 'template' | 'clone' | 'archive' = 'template',
): Repos {
  const { path, printed } = sandbox();
  const email = 'test@example.com';
  setEnv({
    GIT_CONFIG_GLOBAL: path('no-config'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_AUTHOR_NAME: 'Test',
    GIT_COMMITTER_NAME: 'Test',
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_EMAIL: email,
  });

  const [starter, site] = [new Repo(path('starter')), new Repo(path('my site'))];
  starter.git('init', '--template=');
  starter.commit({ 'package.json': json({ version: '0.9.0' }), 'apps/web/app.html': 'Hello\n' });
  const base = starter.commit({ 'package.json': json({ version: '1.0.0' }), ...texts });
  cpSync(starter.dir, site.dir, { recursive: true });
  if (copy !== 'clone') rmSync(join(site.dir, '.git'), { recursive: true });
  if (copy === 'template') {
    site.git('init', '--template=');
    site.commit({}, 'Initial commit');
  }

  const passing: Steps = { pnpm: () => true, crossSitePost: async () => 403 };
  const run: Repos['run'] = async (args = [starter.dir, '--yes'], steps = {}, root = site.dir) => {
    await update(root, args, { ...passing, ...steps });
    return printed();
  };
  return { starter, site, base, run };
}
