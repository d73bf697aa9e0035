import { isObject, type Fields } from '@repo/core/json';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual as isSame } from 'node:util';
import {
  contentOf,
  isMachinery,
  jsonOf,
  textOf,
  writeFiles,
  type Content,
  type Files,
} from './files.ts';
import { runGit } from './git.ts';

export interface Versions<Value = Content> {
  /** What the site started from. */
  base: Value;
  ours: Value;
  /** The later starter's. */
  theirs: Value;
}

export interface Merged<Value = Content> {
  content: Value;
  /** False where both changed the same thing, and one of them had to win. */
  isClean: boolean;
}

type Winner = 'ours' | 'theirs';

function mergeEntries(versions: Versions<unknown>, winner: Winner): Merged<unknown> {
  const { base, ours, theirs } = versions;
  if (isSame(base, ours) || isSame(ours, theirs)) return { content: theirs, isClean: true };
  if (isSame(base, theirs)) return { content: ours, isClean: true };
  if (!isObject(ours) || !isObject(theirs)) return { content: versions[winner], isClean: false };

  const keys = Object.keys(ours);
  const theirKeys = Object.keys(theirs);
  for (const [index, key] of theirKeys.entries()) {
    if (!keys.includes(key)) keys.splice(keys.indexOf(theirKeys[index - 1] ?? '') + 1, 0, key);
  }
  const content: Fields = {};
  let isClean = true;
  for (const key of keys) {
    const was = isObject(base) ? base[key] : undefined;
    const entry = mergeEntries({ base: was, ours: ours[key], theirs: theirs[key] }, winner);
    if (entry.content !== undefined) content[key] = entry.content;
    isClean &&= entry.isClean;
  }
  return { content, isClean };
}

/** Two levels of YAML, as the text of each entry with the comments above it, by its key. */
function parseYaml(text: string): Fields {
  const sections: Record<string, Fields> = {};
  let section: Fields = {};
  const entries = /((?:^ *(?:#.*)?\n)*)^( *)(.+?)(?::\s|:$|$).*\n?(?:^ {3,}.*\n?)*/gm;
  for (const [entry, , indent, key = ''] of text.replaceAll(':\n', ': \n').matchAll(entries)) {
    if (!indent) section = sections[key] = {};
    section[indent + key] = entry.replaceAll(': \n', ':\n');
  }
  return sections;
}

const printYaml = (value: unknown): string =>
  isObject(value) ? Object.values(value).map(printYaml).join('') : String(value);

/** Lists of dependencies merge entry by entry: to Git, a change on the next line is a conflict. */
function mergeManifest(path: string, versions: Versions<string>, winner: Winner): Merged {
  const isJson = path.endsWith('.json');
  const parse = (content: string): unknown => (isJson ? JSON.parse : parseYaml)(textOf(content));
  const [base, ours, theirs] = [versions.base, versions.ours, versions.theirs].map(parse);
  const { content, isClean } = mergeEntries({ base, ours, theirs }, winner);
  return {
    content: isJson
      ? jsonOf(content, /^[ \t]+/m.exec(versions.ours)?.[0])
      : contentOf(printYaml(content)),
    isClean,
  };
}

const isManifest = (path: string): boolean =>
  /(^|\/)package\.json$|^pnpm-workspace\.yaml$/.test(path);

export function merge(path: string, versions: Versions, temp: string): Merged {
  const { base, ours, theirs } = versions;
  const winner = isMachinery(path) ? 'theirs' : 'ours';
  const conflict = { content: versions[winner], isClean: false };
  if (base === ours || ours === theirs) return { content: theirs, isClean: true };
  if (base === undefined || ours === undefined || theirs === undefined) return conflict;
  if (isManifest(path)) return mergeManifest(path, { base, ours, theirs }, winner);

  writeFiles(temp, new Map(Object.entries({ base, ours, theirs })));
  const { status, stdout } = runGit(temp, ['merge-file', '--stdout', 'ours', 'base', 'theirs']);
  return status === 0 ? { content: stdout.toString('latin1'), isClean: true } : conflict;
}

/** The patch from one set of files to another. */
export function patchOf(before: Files, after: Files, temp: string): string {
  if (before.size === 0) return '';
  const dir = mkdtempSync(join(temp, 'patch-'));
  writeFiles(join(dir, 'a'), new Map([...before, ['.keep', '']]));
  writeFiles(join(dir, 'b'), new Map([...after, ['.keep', '']]));
  const plain = ['--no-prefix', '--no-color', '--no-ext-diff', '--no-renames', '--binary'];
  return runGit(dir, ['diff', '--no-index', ...plain, 'a', 'b']).stdout.toString('latin1');
}
