import { counted } from '../terminal.ts';
import { isOwn } from './files.ts';
import { hasMissed, type Step } from './plan.ts';
import { editsFile, missedFile } from './record.ts';
import type { Starter } from './starter.ts';

/** What an update does. A file that is left has the commits that it misses under it. */
export function report(steps: Step[], starter: Starter): string {
  const those = (outcome: Step['outcome']) => steps.filter((step) => step.outcome === outcome);
  const updated = [...those('taken'), ...those('merged')];
  const own = updated.filter(({ path }) => isOwn(path));
  const away = those('away').filter((step) => step.base !== step.theirs);

  const section = (title: string, listed: Step[]) => {
    const lines = listed.flatMap((step) => [
      `  ${step.path}${step.reason ? `: ${step.reason}` : ''}`,
      ...(hasMissed(step)
        ? starter.subjects(step.since, step.path).map((it) => `      misses ${it}`)
        : []),
    ]);
    return listed.length > 0 ? [`${title} (${listed.length})`, ...lines].join('\n') : [];
  };
  return [
    `Machinery, docs and settings: ${counted(updated.length - own.length, 'file')} updated.`,
    section('Your files that are updated', own),
    section(`Left as they are. The changes go into ${missedFile}`, steps.filter(hasMissed)),
    section(
      'Your edits elsewhere that are kept in an updated file',
      those('merged').filter(({ path }) => !isOwn(path)),
    ),
    section(
      `Your edits to the machinery that are replaced. They go into ${editsFile}`,
      those('replaced'),
    ),
    section(
      'New in the machinery, and not for use beside yours',
      updated.filter(({ reason }) => reason),
    ),
    section('You had removed these, but they come back', those('restored')),
    section('Changed or new where you have removed files, so they stay away', away),
  ]
    .flat()
    .join('\n\n');
}
