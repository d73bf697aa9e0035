import { spawnSync } from 'node:child_process';
import { generatedFiles } from '../customize/places.ts';
import { typegenScript } from '../scripts.ts';
import type { Draft } from './draft.ts';

/** Saves a draft and runs typegen. If the schema does not take the change, all of it is undone. */
export function saveWithTypes(draft: Draft): void {
  // As changes of the draft, they are taken back with the rest.
  for (const file of draft.find(generatedFiles)) {
    draft.changes.set(file, draft.read(file));
  }
  const undo = draft.save();
  console.log('Writing the types…');
  const typegen = spawnSync(process.execPath, [typegenScript], {
    cwd: draft.root,
    encoding: 'utf8',
  });
  if (typegen.status === 0) return;
  undo();
  throw new Error(`${typegen.error?.message ?? typegen.stderr.trim()}\n\nNothing was changed.`);
}
