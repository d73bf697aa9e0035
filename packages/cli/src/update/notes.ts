import { textOf } from './files.ts';
import type { Starter } from './starter.ts';
import type { File } from './versions.ts';

const notesFile = 'docs/upgrading.md';

/** A commit with no version in its package.json is 0.2.0 if it has upgrade notes, or else 0.1.0. */
export function versionOf(starter: Starter, commit: string): string {
  const { version } = JSON.parse(starter.text(commit, 'package.json'));
  return version ?? (starter.text(commit, notesFile) ? '0.2.0' : '0.1.0');
}

/** The sections under headings such as `## 0.3.0`, by version. */
function sectionsOf(manual: string): Map<string, string> {
  const sections = manual.split(/^(?=## )/m);
  return new Map(sections.map((it) => [/^## (\d+\.\d+\.\d+)/.exec(it)?.[1] ?? '', it.trim()]));
}

/** The notes of each later version, oldest first, and of the site's own if they have grown. */
export function notesSince(starter: Starter, base: string, files: File[]): string {
  // As it will be in the site, which has no notes on the parts that it has removed.
  const manual = textOf(files.find(({ path }) => path === notesFile)?.theirs);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const from = versionOf(starter, base);
  const [then, now] = [base, starter.head].map((it) => sectionsOf(starter.text(it, notesFile)));
  const hasGrown = then?.has(from) && then.get(from) !== now?.get(from);
  const notes = [...sectionsOf(manual)]
    .filter(([version]) => compare(version, from) > 0 || (version === from && hasGrown))
    .toSorted(([a], [b]) => compare(a, b))
    .map(([, section]) => section);
  return notes.length > 0 ? ['Upgrade notes', ...notes].join('\n\n') : 'No upgrade notes apply.';
}
