// The release 0.3.0, which Git must still have: a site of that version kept no copy of its base.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../scratch.ts';
import { unpack, writeFiles, type Files } from '../../site/files.ts';
import { recordFile, type Wishes } from '../../site/record.ts';
import { blobId } from '../../site/shipped.ts';
import { askGit } from '../git.ts';
import { entriesOf } from '../manifests.ts';
import { readFiles, textOf, textsOf, type Texts } from '../texts.ts';

export const releaseCommit = '25df52451d2b9ef80bf5e3fdc9bf50004770e9bc';
/** A template copy has this too, and so has an archive that was committed before any edit. */
const releaseTree = '31864cb59286bc1c4fc125e820e8562cf42b991a';

export const originFile = '.starter/origin.json';

interface Origin {
  source?: string;
  commit?: string;
  /** The files that an update left as they were, each with the commit that it still comes from. */
  behind?: Record<string, string>;
}

export interface Release {
  files: Files;
  source?: string;
  /** The base of each file that an earlier update left, if it had one. */
  behind: Map<string, string | undefined>;
  /** The checkout that this runs in, which has Prettier and TypeScript installed. */
  root: string;
}

const tooOld = `This site is older than 0.3.0. Update it to that first. In a full clone of the starter:

  git checkout ${releaseCommit.slice(0, 7)}
  pnpm update-starter --site DIR
  git checkout -

Commit the site, then run this again.`;

const noHistory = `A site of 0.3.0 is compared with the commit ${releaseCommit.slice(0, 7)}, which is in neither this starter nor the site. Run \`git fetch --unshallow\` here, or run this in a full clone of the starter. Later updates need no history.`;

/** What the site came from. Throws if that is not 0.3.0, or cannot be found. */
export function readRelease(site: string, root: string): Release {
  const has = (path: string) => fs.existsSync(join(site, path));
  if (!has('packages/isr')) throw new Error(`${recordFile} is missing. Restore it from Git.`);
  const record = readFiles(site, [originFile]).get(originFile);
  const {
    source,
    commit = releaseCommit,
    behind = {},
  } = entriesOf<Origin>(originFile, record && textOf(record));
  if (commit !== releaseCommit || !has('packages/cli/src/update/update.ts'))
    throw new Error(tooOld);

  // In a folder below its top, Git would archive only that folder.
  const tops = [root, site].flatMap(
    (dir) => askGit(dir, 'rev-parse', '--show-toplevel')?.toString().trim() ?? [],
  );
  const ask = (...args: string[]) =>
    tops
      .values()
      .map((top) => askGit(top, ...args))
      .find(Boolean);
  const archive = ask('archive', '--format=tar', '--prefix=package/', releaseTree);
  if (!archive) throw new Error(noHistory);
  const files = unpack(archive);

  const earlier = new Set(ask('rev-list', '--objects', releaseCommit)?.toString().split('\n'));
  const machinery = readFiles(
    site,
    files.keys().filter((it) => /^packages\/(?!schema\/)/.test(it)),
  );
  const isEarlier = ([path, bytes]: [string, Buffer]) =>
    !files.get(path)?.equals(bytes) && earlier.has(`${blobId(bytes)} ${path}`);
  if (!record && machinery.entries().some(isEarlier)) throw new Error(tooOld);

  const bases = Object.entries(behind).map(([path, since]) => {
    const bytes = ask('cat-file', 'blob', '--end-of-options', `${since}:${path}`);
    return [path, bytes && textOf(bytes)] as const;
  });
  return { files, source, behind: new Map(bases), root };
}

const replay = `
import { plan } from './packages/cli/src/customize/plan.ts';
import { Draft } from './packages/cli/src/edit/draft.ts';
const draft = new Draft(process.cwd());
await plan(draft, JSON.parse(process.argv[1]));
draft.save();`;

/** The release after its own `pnpm customize`, whose cuts are no edits of the user's. */
export function customizedRelease({ files, root }: Release, wishes: Wishes): Texts {
  using temp = scratchFolder('release');
  const at = (...path: string[]) => join(temp.path, ...path);
  writeFiles(at(), files);
  fs.mkdirSync(at('node_modules/@repo'), { recursive: true });
  for (const name of fs.readdirSync(at('packages'))) {
    fs.symlinkSync(at('packages', name), at('node_modules/@repo', name), 'junction');
  }
  for (const name of ['prettier', 'prettier-plugin-svelte', 'typescript']) {
    fs.symlinkSync(join(root, 'node_modules', name), at('node_modules', name), 'junction');
  }
  execFileSync(
    process.execPath,
    ['--input-type=module', '--eval', replay, JSON.stringify(wishes)],
    { cwd: at(), stdio: 'pipe' },
  );
  return textsOf(readFiles(at(), files.keys()));
}
