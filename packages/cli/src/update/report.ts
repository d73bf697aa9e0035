import { packageOf } from '../edit/imports.ts';
import { manualInSite } from '../site/manual.ts';
import { counted } from '../terminal.ts';
import { entryOf, fileOf, importsOf, nameOf } from './imports.ts';
import type { Plan } from './plan.ts';
import type { Starter } from './source.ts';
import type { Start } from './start.ts';

export const missedFile = '.starter/missed.patch';
export const notesFile = `${manualInSite}/upgrading.md`;

export const { compare: compareVersions } = new Intl.Collator('en', { numeric: true });

/** From the upgrade notes of later versions, each row of a table that starts with a file's path. */
export function stepsSince(version: string, { packages }: Starter): Map<string, string> {
  const sections = String(packages.get('@repo/cli')?.get('docs/upgrading.md')).split(/^## /m);
  const later = sections.filter(
    (it) => compareVersions(/^[\d.]*/.exec(it)?.[0] ?? '', version) > 0,
  );
  const steps = new Map<string, string>();
  for (const [, path = '', step] of later
    .toReversed()
    .join('')
    .matchAll(/^\| `([^`\s]+)` *\| (.*?) *\|$/gm)) {
    steps.set(path, `${steps.get(path) ?? ''} ${step}.`.trim());
  }
  return steps;
}

export interface Report {
  /** What the update does. */
  summary: string;
  /** What the user has to do after it. */
  todo: string[];
  /** Whether the site cannot build until then. */
  isBlocked: boolean;
}

/** What a file imports that will be gone. */
function goneFrom(
  path: string,
  { before }: Start,
  { files }: Plan,
  { packages }: Starter,
): string[] {
  const ownPackages = [...files].filter(([it]) => it.endsWith('/package.json')).join();
  return importsOf(path, files.get(path)).flatMap(({ id, specifiers }) => {
    const file = fileOf(path, id) ?? '';
    const isMachinery =
      id.startsWith('@repo/') && !RegExp(`"name": *"${packageOf(id)}"`).test(ownPackages);
    if (!isMachinery && (files.has(file) || !before.has(file))) return [];
    const exported = entryOf(packages, id);
    if (!exported && specifiers.length === 0) return id;
    return specifiers
      .map(nameOf)
      .filter((name) => !exported?.includes(name))
      .map((name) => `${name} from ${id}`);
  });
}

export function reportOf(
  start: Start,
  plan: Plan,
  steps: Map<string, string>,
  starter: Starter,
): Report {
  const { base, ours, theirs, before, notes } = start;
  const { files, left, mustChange } = plan;
  const changed = [...new Set([...ours.keys(), ...files.keys()])]
    .filter((it) => files.get(it) !== before.get(it))
    .toSorted();
  const merged = changed.filter((it) => ours.has(it) && ours.get(it) !== base.get(it));
  const taken = changed.filter((it) => !merged.includes(it));
  const list = (title: string, lines: string[]) =>
    lines.length > 0 ? [title, ...lines].join('\n  ') : [];
  const summary = [
    list(
      `Taken from the starter: ${counted(taken.length, 'file')}${taken.length > 12 ? ', among them' : ''}`,
      taken.slice(0, 12),
    ),
    list('Updated, with your changes kept:', merged),
    list(
      `Left as they are. What they miss goes into ${missedFile}:`,
      [...left].map((it) => it.join(': ')),
    ),
  ].flat();

  const todo = new Map<string, string>();
  for (const path of files.keys()) {
    const gone = goneFrom(path, start, plan, starter);
    const model = theirs.get(path) ?? '';
    const shown =
      model && model.split('\n').length < 30
        ? ` The starter's is now:\n\n${model.replace(/^(?=.)/gm, '     ')}`
        : '';
    if (mustChange.has(path)) todo.set(path, `${steps.get(path)}${shown}`);
    else if (gone.length > 0)
      todo.set(path, `It imports what has gone: ${gone.join(', ')}. See ${notesFile}.`);
  }
  return {
    summary: summary.join('\n\n'),
    todo: [...[...todo].map((it) => it.join(': ')), ...notes],
    isBlocked: todo.keys().some((path) => /^(apps|packages)\/(?!.*\.test\.)/.test(path)),
  };
}
