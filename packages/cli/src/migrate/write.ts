import type { Writer } from '../changes/writer.ts';
import { batchesOf } from '../import/batches.ts';
import { progress } from '../terminal.ts';
import { idsOf, requestBytesOf, type Plan } from './plan.ts';
import type { Step } from './simulate.ts';

/** Writes a plan in order, and leaves out each step that an edit has overtaken. */
export async function writePlan(writer: Writer, { steps }: Plan): Promise<undefined> {
  const { left } = writer;
  const edited = new Set<string>();
  const report = progress('Writing changes', steps.length);

  function stillPossible(step: Step): boolean {
    // A step outside the loop over the documents, such as a last delete, may rest on any before it.
    const isBlocked =
      step.needs.some((id) => edited.has(id) || left.has(id)) || (!step.source && left.size > 0);
    if (isBlocked) for (const id of idsOf([step])) left.add(id);
    return !isBlocked;
  }

  async function write(batch: Step[]): Promise<void> {
    const possible = batch.filter(stillPossible);
    const stale = await writer.commit(possible.flatMap(({ writes }) => writes));
    for (const id of stale) edited.add(id);
    if (stale.length > 0) await write(possible);
  }

  let done = 0;
  for (const batch of batchesOf(steps, requestBytesOf)) {
    await write(batch);
    report((done += batch.length));
  }
}
