import { posix } from 'node:path';
import type { Draft } from '../edit/draft.ts';
import { cutCode } from './cut-code.ts';
import { cutManual } from './cut-manual.ts';
import { cutUses } from './cut-uses.ts';
import { partsDir } from './places.ts';

export const optionalParts = ['wordpress', 'redis', 'docker', 'sample'];

/** A file in `parts`, which goes with its part. Patterns ignore case. */
export interface Part {
  about: string;
  /** Matches the paths of its own files. */
  owns: string;
  /** Matches a piece of the manual that goes with it, and finds `lines`. */
  mention: string;
  /** What is taken out of a line that has to stay. */
  phrases: string[];
  /** Its files as the starter ships them. That no other is deleted keeps the user's own safe. */
  files: string[];
  /** The starter's other files that mention it. */
  mentionedIn: string[];
  /** The code in those that goes with it. No line that the user wrote is cut. */
  lines: string[];
}

export const pattern = (source: string): RegExp => new RegExp(source, 'i');

export const withoutPhrases = (text: string, { phrases }: Part): string =>
  phrases.reduce((left, phrase) => left.replaceAll(phrase, ''), text);

/** Undefined once the part has been removed. */
export function readPart(draft: Draft, name: string): Part | undefined {
  const file = `${partsDir}/${name}.json`;
  return draft.has(file) ? JSON.parse(draft.read(file)) : undefined;
}

export function parseParts(input: string): string[] {
  const names = input
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const unknown = names.find((name) => !optionalParts.includes(name));
  if (unknown) throw new Error(`There is no part "${unknown}". Use ${optionalParts.join(', ')}.`);
  return [...new Set(names)];
}

/** The source files that import a file or a package which the draft removes. */
function brokenImporters(draft: Draft, mention: RegExp): string[] {
  const fileOf = (from: string, id: string) =>
    id.startsWith('.') ? posix.join(from, '..', id) : id.replace(/^#lib/, 'apps/web/src/lib');
  const isGone = (from: string, id: string) =>
    id.startsWith('@repo/') ? mention.test(id) : draft.changes.get(fileOf(from, id)) === null;
  return draft.find('{apps,packages,e2e}/**/*.{ts,js,svelte}').filter((file) => {
    const imports = draft.read(file).matchAll(/\b(?:from|import)\s*\(?['"]([^'"\n]+)['"]/g);
    return imports.some(([, id = '']) => isGone(file, id));
  });
}

/** Removes each part's files, and what mentions it in the starter's other files. */
export function removeParts(draft: Draft, names: string[]): string[] {
  const parts = names.flatMap((name) => readPart(draft, name) ?? []);
  for (const file of parts.flatMap(({ files }) => files)) draft.remove(file);

  for (const part of parts) {
    for (const file of part.mentionedIn.filter((each) => draft.has(each))) {
      draft.edit(file, (text) => {
        const rest = withoutPhrases(text, part);
        if (file.endsWith('.md')) return cutManual(rest, pattern(part.mention));
        const code = cutCode(rest, part.lines);
        return file.endsWith('.ts') ? cutUses(text, code, part.about) : code;
      });
    }
  }

  const isOwned = (file: string) => parts.some(({ owns }) => pattern(owns).test(file));
  return parts.flatMap(({ about, owns, mention }) => {
    const broken = brokenImporters(draft, pattern(mention)).filter((file) => !isOwned(file));
    if (broken.length > 0) {
      throw new Error(`To remove ${about}, first stop importing it in ${broken.join(' and ')}.`);
    }
    const kept = draft.find('{apps,packages,e2e}/**/*').filter((file) => pattern(owns).test(file));
    return [
      `This removes ${about}.`,
      ...kept.map((file) => `${file} is not the starter's, so it stays. See that it still works.`),
    ];
  });
}
