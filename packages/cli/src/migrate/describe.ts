import type { Change } from '../changes/mutations.ts';
import { counted } from '../terminal.ts';
import { differences, type Difference } from './differences.ts';

const WIDTH = 100;

const cut = (text: string, start = 0): string =>
  (start > 0 ? '…' : '') +
  text.slice(start, start + WIDTH).toWellFormed() +
  (text.length > start + WIDTH ? '…' : '');

const signOf = ({ before, after }: Pick<Difference, 'before' | 'after'>): string =>
  before === undefined ? '+' : after === undefined ? '-' : '~';

function lineOf(difference: Difference): string {
  const { path, before, after } = difference;
  const [old = '', now = ''] = [before, after].map((value) => JSON.stringify(value));
  const head = `  ${signOf(difference)} ${path}:`;
  if (!old || !now) return `${head} ${cut(old || now)}`;
  // Long values are shown from just before the place where they part.
  let same = 0;
  while (same < old.length && old[same] === now[same]) same++;
  const start = same > WIDTH / 2 ? same - 20 : 0;
  return `${head} ${cut(old, start)} → ${cut(now, start)}`;
}

function headingOf({ id, before, after }: Change): string {
  const { _type, title, name } = before ?? after ?? { _id: id, _type: 'document' };
  const label = [title, name].find((each) => typeof each === 'string');
  const fate = !after ? ' is deleted' : !before ? ' is created' : '';
  return `${id} (${_type}${label ? ` ${cut(JSON.stringify(label))}` : ''})${fate}`;
}

/** In how many documents each field changes, wherever in a list it is. */
function totalsOf(changes: Change[]): string[] {
  const totals = new Map<string, number>();
  for (const change of changes) {
    const { before, after } = change;
    const type = (before ?? after)?._type;
    const fields = differences(before, after).map(
      (each) => `${signOf(each)} ${type}.${each.path.replace(/\[.*?\]/g, '[]')}`,
    );
    for (const key of new Set(before && after ? fields : [`${signOf(change)} ${type}`])) {
      totals.set(key, (totals.get(key) ?? 0) + 1);
    }
  }
  return [...totals].map(([key, count]) => `  ${key}: ${counted(count, 'document')}`);
}

/** The first `limit` documents field by field, and then the totals of them all. */
export function describeChanges(changes: Change[], limit: number): string {
  const shown = changes.slice(0, limit).map((change) => {
    const fields = change.after ? differences(change.before, change.after) : [];
    return [headingOf(change), ...fields.map(lineOf)].join('\n');
  });
  const hidden = changes.length - shown.length;
  if (hidden > 0) shown.push(`… and ${counted(hidden, 'other')}, which --dry-run shows.`);
  return [...shown, ['In all:', ...totalsOf(changes)].join('\n')].join('\n\n');
}
