import { inMovedBlog } from '../customize/parts.ts';
import { Draft } from '../edit/draft.ts';
import { pack } from '../site/files.ts';
import { baseFile, behindFile, recordFile, recordOf } from '../site/record.ts';
import { withOverrides } from '../site/template.ts';
import { keepDependencies } from './dependencies.ts';
import { lockfile, mergeLockfiles } from './lockfile.ts';
import { entriesOf, workspaceFile } from './manifests.ts';
import { patchOf } from './merge.ts';
import { planUpdate } from './plan.ts';
import { missedFile, reportOf, stepsSince, type Report } from './report.ts';
import { isVendored, type Starter } from './source.ts';
import type { Start } from './start.ts';
import { restyle } from './tailor.ts';
import { bytesOf, filesOf, isCode, readFiles, textOf } from './texts.ts';

export interface Prepared extends Report {
  draft: Draft;
  /** False if at most the record in `.starter` changes. */
  hasWork: boolean;
}

/** Every change of an update, in a draft. */
export async function prepare(site: string, start: Start, starter: Starter): Promise<Prepared> {
  const { base, ours, theirs, before, record } = start;
  const draft = new Draft(site);
  const placed = inMovedBlog(draft);
  for (const texts of [base, theirs]) {
    for (const [path, text] of [...texts].filter(([it]) => placed(it) !== it)) {
      texts.delete(path);
      if (!texts.has(placed(path))) texts.set(placed(path), text);
    }
  }
  const oldVendor = draft.find('vendor/*.tgz').filter(isVendored);
  // The tarballs' overrides then merge as any other entry.
  base.set(workspaceFile, withOverrides(base.get(workspaceFile) ?? '', oldVendor));
  theirs.set(
    workspaceFile,
    withOverrides(theirs.get(workspaceFile) ?? '', [...starter.vendor.keys()]),
  );

  for (const path of [...ours.keys()].filter((it) => it.endsWith('/package.json'))) {
    const { name = '' } = entriesOf<{ name?: string }>(path, ours.get(path));
    if (starter.packages.has(name))
      throw new Error(
        `${path} has the name of a package of the machinery, ${name}. Rename yours first.`,
      );
  }

  const steps = stepsSince(record.version, starter);
  const plan = planUpdate({ ...start, steps });
  const { files, left, behind } = plan;
  keepDependencies(files, ours, starter.packages);
  const isEdited = (path: string) =>
    ![before, theirs].some((it) => it.get(path) === files.get(path));
  await restyle(site, files, [...files.keys()].filter(isCode).filter(isEdited), theirs);

  const onDisk = (path: string) => readFiles(site, [path]).get(path);
  function put(path: string, bytes?: Buffer | null): void {
    if (!bytes) draft.remove(path);
    else if (!onDisk(path)?.equals(bytes)) draft.changes.set(path, bytes);
  }
  for (const path of new Set([...before.keys(), ...files.keys()])) {
    const text = files.get(path);
    if (text !== before.get(path))
      put(path, text === undefined ? null : bytesOf(text, onDisk(path)));
  }
  for (const path of [...oldVendor, ...starter.vendor.keys()]) put(path, starter.vendor.get(path));
  for (const [path, bytes] of start.changes) put(path, bytes);

  const ourLock = onDisk(lockfile);
  const lock = mergeLockfiles(
    files,
    ourLock && textOf(ourLock),
    String(starter.site.get(lockfile)),
  );
  const hasWork = draft.changes.size > 0 || lock.isLater;
  if (hasWork) put(lockfile, Buffer.from(lock.text));

  const paths = [...left.keys()].toSorted();
  put(
    recordFile,
    recordOf({
      ...record,
      version: starter.version,
      unknown: undefined,
      behind: paths[0] ? paths : undefined,
    }),
  );
  put(baseFile, starter.site.get(baseFile));
  put(behindFile, behind.size > 0 ? pack(filesOf(behind)) : null);
  put(missedFile, patchOf(paths, behind, theirs));
  return { draft, hasWork, ...reportOf(start, plan, steps, starter) };
}
