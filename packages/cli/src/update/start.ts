import { unpack } from '../site/files.ts';
import { manualInSite } from '../site/manual.ts';
import { baseFile, behindFile, type SiteRecord } from '../site/record.ts';
import { blobId } from '../site/shipped.ts';
import type { Sides } from './plan.ts';
import type { Starter } from './source.ts';
import { customized, matchStyle, removedParts } from './tailor.ts';
import { readFiles, readSite, textsOf, type Texts } from './texts.ts';

/** Where an update starts from. */
export interface Start extends Omit<Sides, 'steps'> {
  record: SiteRecord;
  /** The site's files as they are, where `ours` has been prepared for the merge. */
  before: Texts;
  /** Other files to write or, with null, to delete. */
  changes: Map<string, Buffer | null>;
  notes: string[];
}

/** The start of a site of 0.4.0 or later, which has its base in `.starter`. */
export async function startOf(
  site: string,
  record: SiteRecord,
  { template }: Starter,
): Promise<Start> {
  const saved = readFiles(site, [baseFile, behindFile]);
  const [shipped, older] = [baseFile, behindFile]
    .map((path) => saved.get(path))
    .map((it) => it && unpack(it));
  if (!shipped)
    throw new Error(`${baseFile} is missing, and an update merges from it. Restore it from Git.`);

  const unknown = Object.entries(record.unknown ?? {});
  // The options may need a file that the base lacks, so the new one stands in.
  for (const [path] of unknown) shipped.set(path, template.get(path) ?? Buffer.of());
  const had = (path: string) => shipped.has(path) && !record.behind?.includes(path);
  const without = [...(record.wishes?.without ?? []), ...removedParts(site, template, had)];
  const wishes = { ...record.wishes, without };
  const [base, theirs] = [await customized(shipped, wishes), await customized(template, wishes)];
  const ours = readSite(site, [...base.keys(), ...theirs.keys(), ...(record.behind ?? [])]);

  for (const [path, id] of unknown) {
    const inStarter = String(template.get(path)).replaceAll(manualInSite, 'docs');
    const isUnchanged = [template.get(path), Buffer.from(inStarter)].some(
      (it) => it && blobId(it) === id,
    );
    if (!isUnchanged && ours.has(path)) base.delete(path);
  }
  for (const path of record.behind ?? []) base.delete(path);
  for (const [path, text] of textsOf(older ?? new Map())) {
    if (record.behind?.includes(path)) base.set(path, text);
  }
  await matchStyle(site, { base, ours, theirs });
  return { record, base, ours, theirs, before: ours, changes: new Map(), notes: [] };
}
