import { posix } from 'node:path';
import type { Draft } from '../edit/draft.ts';
import { cutCode } from './cut-code.ts';
import { cutMessages, cutRoutes } from './cut-entries.ts';
import { cutManual } from './cut-manual.ts';
import { cutUses } from './cut-uses.ts';
import { partsDir } from './places.ts';

export const optionalParts = ['blog', 'wordpress', 'redis', 'docker', 'sample'];

/** A file in `parts`, which goes with its part. Patterns ignore case. */
export interface Part {
  about: string;
  /** Matches the paths of its own files. */
  owns: string;
  /** Matches a piece of the manual that goes with it, and finds `lines`. */
  mention: string;
  /** Matches the files in which a mention counts, if not all. */
  within?: string;
  /** What is taken out of a line that has to stay, or reworded in it. */
  phrases: (string | { from: string; to: string; in?: string })[];
  /** Its types in the route table, and its UI strings. They go whatever the user has made of them. */
  types?: string[];
  messages?: string[];
  /** Its files as the starter ships them. Only these are deleted, so the user's own are safe. */
  files: string[];
  /** The starter's other files that mention it. */
  mentionedIn: string[];
  /** The code in those that goes with it. No line that the user wrote is cut. */
  lines: string[];
}

export const pattern = (source: string): RegExp => new RegExp(source, 'i');

export const withoutPhrases = (file: string, text: string, { phrases }: Part): string =>
  phrases
    .map((phrase) => (typeof phrase === 'string' ? { from: phrase, to: '' } : phrase))
    .filter((phrase) => (phrase.in ?? file) === file)
    .reduce((left, { from, to }) => left.replaceAll(from, to), text);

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

/** The source files that import a file or a package which the draft removes from a part. */
function brokenImporters(draft: Draft, owns: string): string[] {
  const isGone = (file: string) => draft.changes.get(file) === null;
  function fileOf(from: string, id: string): string {
    if (id.startsWith('.')) return posix.join(from, '..', id);
    const manifest = id.replace(/^@repo\/([^/]+).*/, 'packages/$1/package.json');
    return manifest.replace(/^#lib/, 'apps/web/src/lib');
  }
  const isBroken = (from: string, id: string) =>
    (isGone(fileOf(from, id)) && pattern(owns).test(fileOf(from, id))) ||
    // Such as a package's export for it.
    (id.startsWith('@repo/') && pattern(owns).test(id));
  return draft
    .find('{apps,packages,e2e}/**/*.{ts,tsx,js,svelte}')
    .filter((file) => !isGone(`${file.split('/', 2).join('/')}/package.json`))
    .filter((file) => {
      const imports = draft.read(file).matchAll(/\b(?:from|import)\s*\(?['"]([^'"\n]+)['"]/g);
      return imports.some(([, id = '']) => isBroken(file, id));
    });
}

/** Removes each part's files, and what mentions it in the starter's other files. */
export function removeParts(draft: Draft, names: string[]): string[] {
  const parts = names.flatMap((name) => readPart(draft, name) ?? []);
  for (const file of parts.flatMap(({ files }) => files)) draft.remove(file);

  for (const part of parts) {
    if (part.types) cutRoutes(draft, part.types);
    for (const file of part.mentionedIn.filter((each) => draft.has(each))) {
      draft.edit(file, (text) => {
        const rest = withoutPhrases(file, text, part);
        if (file.endsWith('.md')) return cutManual(rest, pattern(part.mention));
        const code = cutCode(rest, part.lines);
        return file.endsWith('.ts') ? cutUses(text, code, part.about) : code;
      });
    }
    if (part.messages) cutMessages(draft, part.messages);
  }

  return parts.flatMap(({ about, owns, types }) => {
    const broken = brokenImporters(draft, owns);
    if (broken.length > 0) {
      throw new Error(`To remove ${about}, first stop importing it in ${broken.join(' and ')}.`);
    }
    const kept = draft.find('{apps,packages,e2e}/**/*').filter((file) => pattern(owns).test(file));
    return [
      `This removes ${about}.`,
      ...(types
        ? [
            `Stored documents of the types ${types.join(', ')} stay in the dataset, with no URL. Take typed links to them out of the menus.`,
          ]
        : []),
      ...kept.map((file) => `${file} is not the starter's, so it stays. See that it still works.`),
    ];
  });
}
