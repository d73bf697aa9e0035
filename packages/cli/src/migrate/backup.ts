import { isAsset } from '@repo/lake/document';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { backupFile } from '../export.ts';
import type { Plan } from './plan.ts';

/** Whether a migration can reach what its documents do not hold: a file, or its own writes. */
export const needsFullBackup = ({ changes, readsDryRun }: Plan): boolean =>
  readsDryRun || changes.some(({ before, after }) => before && isAsset(before) && !after);

/**
 * Saves the revisions that a plan replaces, if there are any. Only those, so that importing the
 * file undoes no edit to another document.
 */
export async function saveOriginals({ changes }: Plan): Promise<string | undefined> {
  const lines = changes.flatMap(({ before }) => (before ? `${JSON.stringify(before)}\n` : []));
  if (lines.length === 0) return undefined;
  const file = backupFile('ndjson');
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, lines, { flag: 'wx', flush: true });
  return file;
}
