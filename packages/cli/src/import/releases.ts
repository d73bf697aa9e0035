import { releaseIdOf, type Doc } from '@repo/lake/document';
import type { SanityClient } from '@sanity/client';
import type { Backup } from '../changes/backup.ts';
import { messageOf } from '../command.ts';
import type { Entry } from './read-documents.ts';

/** One warning for each release that has versions in the file, but is neither there nor known. */
export function missingReleases(entries: Entry[], existing: Set<string>): string[] {
  const seen = new Set([...existing, ...entries.map(({ doc }) => doc._id)].map(releaseIdOf));
  return entries.flatMap(({ doc, line }) => {
    const release = /^versions\.([^.]+)\./.exec(doc._id)?.[1];
    if (!release || seen.has(release)) return [];
    seen.add(release);
    return `Line ${line}: The release "${release}" is not in the file or the dataset, so its versions cannot be published`;
  });
}

/**
 * A release is a system document, which Sanity's own importer also writes with this action.
 * With a backup to put it in, one that exists is replaced.
 */
export async function writeReleases(
  client: SanityClient,
  documents: Doc[],
  backup: Backup | undefined,
): Promise<void> {
  for (const attributes of documents) {
    const releaseId = releaseIdOf(attributes._id);
    if (!releaseId) continue;
    const before = backup && (await client.getDocument<Doc>(attributes._id));
    await backup?.record(undefined, [{ id: attributes._id, before, after: attributes }]);
    const ifExists = before ? 'replace' : 'ignore';
    await client
      .action({ actionType: 'sanity.action.release.import', releaseId, attributes, ifExists })
      .catch((cause: unknown) => {
        const state = `The import stopped at the release "${releaseId}", before any other document`;
        throw new Error(`${state}: ${messageOf(cause)}`, { cause });
      });
  }
}
