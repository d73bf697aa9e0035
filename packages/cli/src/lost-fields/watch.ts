import { rootDir } from '@repo/core/node';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { statSync, watchFile } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { typegenScript } from '../scripts.ts';
import { counted } from '../terminal.ts';
import type { LostFields } from './find.ts';

const SHOWN = 10;
const modelFile = 'packages/schema/src/model.generated.ts';

type Report = (isModelCurrent?: () => Promise<boolean>) => Promise<void>;

/** Returns a function that looks for lost fields, and names those that it has not named before. */
export function lostFieldsReporter(): Report {
  const named = new Set<string>();

  const report: Report = async (isModelCurrent = async () => true) => {
    // A thread of its own keeps the site quick, and imports the model as it is now.
    const worker = new Worker(new URL(import.meta.resolve('./worker.ts')));
    const [lost]: LostFields[] = await once(worker, 'message').finally(() => worker.terminate());
    const news = [...(lost ?? [])].filter(([path]) => !named.has(path));
    if (news.length === 0 || !(await isModelCurrent())) return;
    for (const [path] of news) named.add(path);
    const lines = news
      .toSorted(([, a], [, b]) => b - a)
      .map(([path, count]) => `  ${path}, in ${counted(count, 'document')}`);
    const hidden = lines.splice(SHOWN).length;
    if (hidden > 0) lines.push(`  and ${counted(hidden, 'other field')}`);
    console.warn(
      `Stored content has fields that the schema does not:\n${lines.join('\n')}\nTo move or remove them: pnpm generate migration NAME (see docs/migrations.md)\n`,
    );
  };

  let last = Promise.resolve();
  // A dataset that cannot be read is for the site to report, on its first page.
  return (isModelCurrent) => (last = last.then(() => report(isModelCurrent)).catch(() => {}));
}

function wouldTypegenChangeModel(): Promise<boolean> {
  const args = [typegenScript, '--check', '--no-types'];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: rootDir }, (_error, _output, problems) =>
      resolve(problems.includes(modelFile)),
    );
  });
}

/** Reports now, and whenever typegen writes another model. Nothing waits for it. */
export function watchLostFields(): void {
  const report = lostFieldsReporter();
  const path = join(rootDir, modelFile);
  const writtenAt = () => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  const atStart = writtenAt();
  watchFile(path, { interval: 1000 }, () => report());
  // After an edit while nothing ran, the model lacks the new fields until typegen has caught up.
  void report(async () => !(await wouldTypegenChangeModel()) && writtenAt() === atStart);
}
