import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Draft } from '../edit/draft.ts';
import { importersOf, importsIn } from '../edit/imports.ts';
import { counted } from '../terminal.ts';
import { filesIn, pack, type Files } from './files.ts';
import { machinery, vendorFiles } from './machinery.ts';
import { manualInSite } from './manual.ts';
import { versionOf } from './new-site.ts';
import { ownTestManifest, testManifest } from './own-tests.ts';
import { baseFile, recordFile, recordOf } from './record.ts';
import { blobId, readShipped } from './shipped.ts';
import { overlay, pathInSite, templateOf, withOverrides } from './template.ts';

const workspaceFile = 'pnpm-workspace.yaml';

/** A file as it was shipped, if Git still has it. */
function fromGit(root: string, id: string): Buffer | undefined {
  const { status, stdout } = spawnSync('git', ['cat-file', 'blob', id], { cwd: root });
  return status === 0 ? stdout : undefined;
}

/** Puts into the draft what turns a clone of the starter into a site, and returns what its owner should know. */
export function becomeSite(draft: Draft, packages: Map<string, Files>): string[] {
  const { root, changes } = draft;
  const shipped = readShipped(root);
  const present: Files = new Map();
  const pristine: Files = new Map();
  const unknown: Record<string, string> = {};
  const edited = new Set<string>();
  for (const [file, id] of shipped) {
    const bytes = existsSync(join(root, file)) ? readFileSync(join(root, file)) : undefined;
    if (bytes) present.set(file, bytes);
    if (!id) continue;
    if (!bytes || blobId(bytes) !== id) edited.add(file);
    const original = edited.has(file) ? fromGit(root, id) : bytes;
    if (original) pristine.set(file, original);
    else if (pathInSite(file) === file) unknown[file] = id;
  }

  const template = templateOf(present);
  const kept = [...template.keys()].filter(
    (file) => edited.has(file) && !pathInSite(file) && present.has(file) && file !== testManifest,
  );
  const tests = ownTestManifest(
    draft,
    shipped,
    pristine.get(testManifest),
    template.get(testManifest),
  );
  if (tests) template.set(testManifest, tests);
  for (const file of present.keys()) if (!template.has(file)) changes.set(file, null);
  for (const [file, bytes] of template) {
    const isTheirs = kept.includes(file) || (!shipped.has(file) && draft.has(file));
    if (!isTheirs && !present.get(file)?.equals(bytes)) changes.set(file, bytes);
  }

  const vendor = vendorFiles(packages);
  for (const [file, bytes] of vendor) changes.set(file, bytes);
  const workspace = withOverrides(draft.read(workspaceFile), [...vendor.keys()]);
  changes.set(workspaceFile, Buffer.from(workspace));
  // pnpm keeps the versions that it finds there.
  changes.delete('pnpm-lock.yaml');
  changes.set(baseFile, pack(templateOf(pristine)));
  const hasUnknown = Object.keys(unknown).length > 0;
  changes.set(recordFile, recordOf({ version: versionOf(root), ...(hasUnknown && { unknown }) }));

  const own = machinery
    .flatMap((name) => filesIn(root, `packages/${name}`))
    .filter((file) => !shipped.has(file));
  const leaving = [...changes.keys()].filter((file) => changes.get(file) === null);
  const broken = importersOf(importsIn(draft, '{apps,packages,e2e}'), leaving);
  return [
    `This clone becomes a site. The starter's source, tests and manual leave the tree: ${counted(leaving.length, 'file')}.`,
    `The machinery is packed into vendor as it stands, with any edits of yours. The manual is then in ${manualInSite}.`,
    ...own.map((file) => `${file} is yours, so it stays, but the site no longer reads it there.`),
    ...broken.map(
      (file) => `${file} stays, but it imports a file that leaves. Mend that afterwards.`,
    ),
    ...kept.map(
      (file) => `You have edited ${file}, so it stays. The backup has a site's own, in ${overlay}.`,
    ),
  ];
}
