import { requireYes } from '../confirm.ts';
import { Draft } from '../edit/draft.ts';
import { unpack } from '../site/files.ts';
import { becomeSite } from '../site/from-clone.ts';
import { buildMachinery } from '../site/machinery.ts';
import { isStarter } from '../site/new-site.ts';
import { baseFile, recordFile } from '../site/record.ts';
import { counted } from '../terminal.ts';
import { apply } from './apply.ts';
import { readOptions, usage } from './options.ts';
import { nameFile } from './places.ts';
import { plan } from './plan.ts';
import { pnpm } from './pnpm.ts';

/** The slow steps, which tests replace. */
export interface Tools {
  build: typeof buildMachinery;
  run: typeof pnpm;
}

/** Each file on a line, but many in one package or top folder on one. */
function listed(verb: string, files: string[]): string[] {
  const folderOf = (file: string) => /^((apps|packages)\/)?[^/]+(?=\/)/.exec(file)?.[0] ?? file;
  return [...Map.groupBy(files, folderOf)]
    .flatMap(([folder, all]) =>
      all.length > 7 ? `${counted(all.length, 'file')} in ${folder}` : all,
    )
    .map((line) => `  ${verb.padEnd(6)} ${line}`);
}

function describe({ changes }: Draft): string {
  const files = [...changes.keys()].toSorted();
  const { Delete = [], Write = [] } = Object.groupBy(files, (file) =>
    changes.get(file) === null ? 'Delete' : 'Write',
  );
  return [...listed('Delete', Delete), ...listed('Write', Write)].join('\n');
}

/** The text of each file of the site's code, but for what is generated. */
function siteCode(draft: Draft): Map<string, string> {
  const files = draft.find('{apps,packages/schema}/**/*.{ts,tsx,js,svelte}');
  const written = files.filter((file) => !file.endsWith('.generated.ts'));
  return new Map(written.map((file) => [file, draft.read(file)]));
}

/** Says what the options would change in the site or clone at `root`, and changes it once that is agreed. */
export async function customize(
  root: string,
  args: string[],
  { build, run }: Tools = { build: buildMachinery, run: pnpm },
): Promise<void> {
  const draft = new Draft(root);
  const { help, yes, dryRun, wishes } = await readOptions(draft, args);
  if (help) return console.log(usage);

  const notes = [];
  if (isStarter(root)) {
    console.log('This is a clone of the starter, which becomes a site. Building its packages…');
    notes.push(...becomeSite(draft, build(root)));
  }
  if (!draft.has(recordFile)) throw new Error(`${recordFile} is missing. Restore it from Git.`);

  const before = siteCode(draft);
  notes.push(...(await plan(draft, wishes)));
  if (draft.changes.size === 0) return console.log('There is nothing to change.');
  console.log(`\n${describe(draft)}\n\n${notes.map((note) => `- ${note}`).join('\n')}\n`);
  if (dryRun) return console.log('A dry run: nothing was changed.');
  if (!yes) await requireYes('Go on?');

  const after = siteCode(draft);
  const changesTypes = [...before].some(
    ([file, text]) => file !== nameFile && after.get(file) !== text,
  );
  // The options are made for the files that we ship, so only a site with other code needs the check.
  const base = draft.has(baseFile) ? unpack(draft.bytes(baseFile)) : undefined;
  const isAsShipped = [...before].every(([file, text]) => String(base?.get(file)) === text);
  apply(draft, changesTypes ? (isAsShipped ? 'write' : 'check') : 'nothing', run);
  console.log('\nDone. `pnpm dev` starts the site.');
}
