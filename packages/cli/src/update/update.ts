import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { confirm } from '../confirm.ts';
import { apply, changesOf } from './apply.ts';
import { findBase } from './find-base.ts';
import { git, runGit } from './git.ts';
import { notesSince, versionOf } from './notes.ts';
import { planUpdate } from './plan.ts';
import { publicSource, readOrigin, writeRecord } from './record.ts';
import { report } from './report.ts';
import { Starter } from './starter.ts';
import type { Steps } from './steps.ts';
import { readVersions } from './versions.ts';

const usage = `pnpm update-starter [SOURCE] [--dry-run] [--yes] [--site DIR]

  SOURCE      The starter's Git URL, or a clone of it. By default, the URL of the last update
  --dry-run   Only says what it would change
  --yes       Does not ask
  --site DIR  Updates that site from this checkout, for a site that lacks the command`;

const flag = { type: 'boolean' } as const;
const options = { 'dry-run': flag, yes: flag, help: flag, site: { type: 'string' } } as const;

function refuseUnlessCommitted(site: string): void {
  if (!existsSync(join(site, 'apps/web')))
    throw new Error(`${site} is not a site: it has no apps/web.`);
  if (runGit(site, ['cat-file', '-e', 'HEAD:./package.json']).status !== 0) {
    throw new Error(
      `${site} is not in Git, which is needed to undo an update. Run this there first:\n\n  git init && git add --all && git commit --message "Before the update"`,
    );
  }
  const dirty = git(site, 'status', '--short', '--untracked-files=normal', '.');
  if (dirty)
    throw new Error(`Commit or stash these first, so that Git can undo the update:\n${dirty}`);
}

/** Takes a later starter into the site at `root`, or with --site from `root` into that site. */
export async function update(root: string, args: string[], steps: Steps): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (values.help) return console.log(usage);
  if (positionals.length > 1) throw new Error(usage);
  const typed = (path: string) => resolve(process.env.INIT_CWD ?? '', path);
  const site = values.site === undefined ? root : typed(values.site);
  refuseUnlessCommitted(site);

  const origin = readOrigin(site);
  const named = positionals.map((it) => (existsSync(typed(it)) ? typed(it) : it))[0];
  const source = named ?? (values.site === undefined ? origin.source : root);
  if (!source) throw new Error(`Name the starter's Git URL or folder.\n\n${usage}`);
  if (existsSync(source) && realpathSync(source) === realpathSync(site)) {
    throw new Error('The source is the site itself.');
  }
  if (existsSync(source) && runGit(source, ['diff', '--quiet', 'HEAD']).status === 1) {
    console.log(`Only what is committed in ${source} is taken.`);
  }

  const temp = mkdtempSync(join(tmpdir(), 'update-starter-'));
  try {
    const starter = new Starter(source, temp);
    const base = findBase(site, origin, starter);
    const nameOf = (commit: string) => `${versionOf(starter, commit)} (${commit.slice(0, 7)})`;
    console.log(`This site comes from ${nameOf(base)}. The source has ${nameOf(starter.head)}.`);

    const files = await readVersions(site, starter, base, origin.behind);
    const notes = notesSince(starter, base, files);
    const whole = planUpdate(files, {}, temp);
    console.log(`\n${report(whole, starter)}\n`);
    if (values['dry-run']) return console.log(`A dry run: nothing was changed.\n\n${notes}`);

    const hasWork = changesOf(whole).size > 0;
    if (hasWork && !values.yes && !(await confirm('Go on?'))) {
      throw new Error('Nothing was changed. To go on, confirm in a terminal or add --yes.');
    }
    if (hasWork) console.log('`git stash --include-untracked` undoes the update, at any point.');
    const setting = { site, temp, steps, executables: starter.executables() };
    const plan = hasWork ? await apply(files, whole, setting) : whole;
    const now = {
      source: publicSource(source) ?? origin.source,
      version: versionOf(starter, starter.head),
      commit: starter.head,
    };
    writeRecord(site, now, plan, temp);

    if (plan !== whole) console.log(`\n${report(plan, starter)}`);
    const done = 'Done. Run `pnpm check` and `pnpm test`, then commit.';
    console.log(`\n${hasWork ? done : 'There is nothing to take.'}\n\n${notes}`);
  } finally {
    rmSync(temp, { recursive: true, force: true });
  }
}
