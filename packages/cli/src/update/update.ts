import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { typedPath } from '../command.ts';
import { requireYes } from '../confirm.ts';
import { Draft } from '../edit/draft.ts';
import { isStarter } from '../site/new-site.ts';
import { packageName } from '../site/package.ts';
import { recordFile, type SiteRecord } from '../site/record.ts';
import { apply } from './apply.ts';
import { convert } from './from-0.3/convert.ts';
import { readRelease } from './from-0.3/release.ts';
import { askGit } from './git.ts';
import { entriesOf } from './manifests.ts';
import { prepare } from './prepare.ts';
import { compareVersions, notesFile } from './report.ts';
import { publicSource, siteFrom, starterOf } from './source.ts';
import { startOf } from './start.ts';
import type { Steps } from './steps.ts';

const usage = `Usage: pnpm update-starter [SOURCE] [options]

  SOURCE      The package ${packageName}, a folder with the starter, or its Git URL.
              By default, the URL of the last update
  --site DIR  In the starter: updates that site, also one of 0.3.0
  --dry-run   Only says what it would change
  --yes       Does not ask
  --keep      Does not undo an update that fails to build`;

const flag = { type: 'boolean' } as const;
const options = {
  'dry-run': flag,
  yes: flag,
  keep: flag,
  help: flag,
  site: { type: 'string' },
} as const;

function refuseUnlessReady(site: string): void {
  if (!existsSync(join(site, 'apps/web')))
    throw new Error(`${site} is not a site: it has no apps/web.`);
  if (isStarter(site)) {
    throw new Error(
      `${site} is the starter itself, not yet a site. Update it with \`git pull\`, or make it a site with \`pnpm customize\`. To update a site from here, add --site DIR.`,
    );
  }
  const dirty = askGit(site, 'status', '--short', '--untracked-files=normal', '.')
    ?.toString()
    .trimEnd();
  if (dirty)
    throw new Error(`Commit or stash these first, so that Git shows only the update:\n${dirty}`);
}

/** Takes a later starter into the site at `root`, or with --site from `root` into that site. */
export async function update(root: string, args: string[], steps: Steps): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (values.help) return console.log(usage);
  if (positionals.length > 1) throw new Error(usage);
  const site = values.site === undefined ? root : typedPath(values.site);
  refuseUnlessReady(site);

  const present = new Draft(site);
  const origin = present.has(recordFile)
    ? { record: entriesOf<SiteRecord>(recordFile, present.read(recordFile)) }
    : { release: readRelease(site, root) };
  const named = positionals.map((it) => (existsSync(typedPath(it)) ? typedPath(it) : it))[0];
  const source = named ?? (values.site === undefined ? origin.record?.source : root);
  if (!source) throw new Error(`Name the starter's package, folder or Git URL.\n\n${usage}`);
  if (existsSync(source) && realpathSync(source) === realpathSync(site))
    throw new Error('The source is the site itself.');

  const starter = starterOf(siteFrom(source, steps));
  const start = origin.release
    ? await convert(site, origin.release, starter)
    : await startOf(site, origin.record, starter);
  const { record } = start;
  const step = compareVersions(starter.version, record.version);
  console.log(`This site has ${record.version}. The source has ${starter.version}.`);
  if (step < 0) throw new Error('The source is older than this site. Nothing was changed.');
  record.source = publicSource(source) ?? record.source;

  const prepared = await prepare(site, start, starter);
  const { draft, hasWork, summary, todo, isBlocked } = prepared;
  const remaining = [
    ...todo,
    ...(step > 0 ? [`Read what has changed since ${record.version} in ${notesFile}.`] : []),
    `Run ${isBlocked ? '`pnpm typegen`, `pnpm build`, ' : ''}\`pnpm check\` and \`pnpm test\`, then commit.`,
  ].map((it, index) => `${index + 1}. ${it}`);
  const ending =
    hasWork || todo[0]
      ? `Steps that remain:\n\n${remaining.join('\n')}`
      : 'There is nothing to take.';
  if (summary) console.log(`\n${summary}\n`);
  if (values['dry-run']) return console.log(`${ending}\n\nA dry run: nothing was changed.`);
  if (hasWork && !values.yes) await requireYes('Go on?');
  if (hasWork) await apply(prepared, steps, values.keep);
  else draft.save();
  console.log(`\n${isBlocked ? 'The site does not build yet. ' : ''}${ending}`);
}
