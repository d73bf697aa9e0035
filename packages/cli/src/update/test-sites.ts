// For tests only: create packages with the real template and no build, and a site to update from them.
import { rootDir } from '@repo/core/node';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { vi } from 'vitest';
import { Draft } from '../edit/draft.ts';
import { pack, type Files } from '../site/files.ts';
import { vendorFiles } from '../site/machinery.ts';
import { readTemplate } from '../site/new-site.ts';
import { baseFile, recordFile, recordOf } from '../site/record.ts';
import { withOverrides } from '../site/template.ts';
import type { Steps } from './steps.ts';
import { filesOf } from './texts.ts';
import { update } from './update.ts';

/** A text for a file, a change to its text, or null to delete it. */
export type Edits = Record<string, string | null | ((text: string) => string)>;

export const asFiles = (texts: Record<string, string>): Files =>
  filesOf(new Map(Object.entries(texts)));

/** The files of a new site of a starter with these packages, and these edits to its template. */
export function siteOf(
  version: string,
  packages: Map<string, Files>,
  edits: Edits = {},
  lock = "lockfileVersion: '9.0'\n",
): Files {
  const template = readTemplate(rootDir);
  for (const [path, edit] of Object.entries(edits)) {
    if (edit === null) template.delete(path);
    else
      template.set(
        path,
        Buffer.from(typeof edit === 'string' ? edit : edit(String(template.get(path)))),
      );
  }
  const vendor = vendorFiles(packages);
  const workspace = withOverrides(String(template.get('pnpm-workspace.yaml')), [...vendor.keys()]);
  return new Map([
    ...template,
    ...vendor,
    ...asFiles({ 'pnpm-workspace.yaml': workspace, 'pnpm-lock.yaml': lock }),
    [baseFile, pack(template)],
    [recordFile, recordOf({ version })],
  ]);
}

export const packageOf = (site: Files): Buffer =>
  pack(new Map(site.entries().map(([path, bytes]) => [`site/${path}`, bytes])));

export class Site {
  readonly dir: string;
  /** The commands of pnpm that updates have run. */
  readonly ran: string[] = [];

  constructor(dir: string) {
    this.dir = dir;
  }

  has = (path: string): boolean => new Draft(this.dir).has(path);
  read = (path: string): string => new Draft(this.dir).read(path);

  edit(edits: Edits): void {
    const draft = new Draft(this.dir);
    for (const [path, edit] of Object.entries(edits)) {
      const text = typeof edit === 'function' ? edit(draft.read(path)) : edit;
      if (typeof edit === 'function' && text === draft.read(path))
        throw new Error(`The edit misses ${path}.`);
      draft.changes.set(path, text);
    }
    draft.save();
  }

  git(...args: string[]): string {
    const settings = [
      'user.name=Test',
      'user.email=test@example.com',
      'maintenance.auto=false',
      'commit.gpgsign=false',
    ];
    return execFileSync('git', [...settings.flatMap((it) => ['-c', it]), ...args], {
      cwd: this.dir,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  }

  commit(): void {
    this.git('init');
    this.git('add', '--all');
    this.git('commit', '--message=Change');
  }

  /** Runs the command in `root`, with stand-ins for the slow steps, and returns what it printed. */
  async update(
    source: Buffer | undefined,
    args = ['--yes'],
    steps: Partial<Steps> = {},
    root = this.dir,
  ): Promise<string> {
    const file = `${this.dir}.tgz`;
    if (source) writeFileSync(file, source);
    const log = vi.mocked(console.log).mockClear();
    await update(root, source ? [file, ...args] : args, {
      pnpm: (_, command = '') => void this.ran.push(command),
      crossSitePost: async () => 403,
      ...steps,
    });
    return log.mock.calls.join('\n');
  }
}

/** The machinery as source, which the update can read as it does declarations. */
export function unbuilt(names: string[]): Map<string, Files> {
  const starter = new Draft(rootDir);
  return new Map(
    names.map((name) => {
      const folder = `packages/${name}/`;
      const manifest = starter.read(`${folder}package.json`);
      const sources = starter
        .find(`${folder}src/**/*.{ts,tsx,svelte}`)
        .filter((it) => (name !== 'cli' || it.includes('/testing/')) && !it.includes('.test.'));
      const texts = Object.fromEntries(
        sources.map((it) => [it.slice(folder.length), starter.read(it)]),
      );
      if (name === 'cli') texts['docs/upgrading.md'] = starter.read('docs/upgrading.md');
      return [name, asFiles({ ...texts, 'package.json': manifest })];
    }),
  );
}
