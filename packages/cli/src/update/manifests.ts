// A package.json or pnpm-workspace.yaml merges entry by entry: to Git, a change on the next line is a conflict.
import { isObject, type Fields } from '@repo/core/json';
import { isDeepStrictEqual as isSame } from 'node:util';
import { parse, parseDocument } from 'yaml';
import { messageOf } from '../command.ts';
import type { Versions } from './merge.ts';

export const workspaceFile = 'pnpm-workspace.yaml';

export const isManifest = (path: string): boolean =>
  path === workspaceFile || /(^|\/)package\.json$/.test(path);

export function entriesOf<Entries = Fields>(path: string, text = '{}'): Entries {
  try {
    return path.endsWith('.json') ? JSON.parse(text) : (parse(text) ?? {});
  } catch (cause) {
    throw new Error(`${path} cannot be read: ${messageOf(cause)}`, { cause });
  }
}

/** The file with these entries in place of its own. It keeps its indentation and its comments. */
export function withEntries(path: string, text: string, entries: unknown): string {
  const old = entriesOf(path, text);
  if (isSame(old, entries)) return text;
  const indent = /^[ \t]+(?=[^\s#-])/m.exec(text)?.[0] ?? '  ';
  if (path.endsWith('.json')) return `${JSON.stringify(entries, null, indent)}\n`;

  const document = parseDocument(text);
  function set(keys: string[], from: unknown, to: unknown): void {
    if (isObject(from) && isObject(to)) {
      for (const key of Object.keys({ ...from, ...to })) set([...keys, key], from[key], to[key]);
    } else if (to === undefined) document.deleteIn(keys);
    else if (!isSame(from, to)) document.setIn(keys, to);
  }
  set([], old, entries);
  return document.toString({ indent: indent.length, singleQuote: true, lineWidth: 0 });
}

interface Merged<Value> {
  merged: Value;
  /** The starter's, but as it was in each entry that clashes: from this, those are offered again. */
  nextBase: Value;
  clashes: string[];
}

function mergeEntries({ base, ours, theirs }: Versions<unknown>, at: string[]): Merged<unknown> {
  const clean = { nextBase: theirs, clashes: [] };
  if (isSame(base, theirs) || isSame(ours, theirs)) return { ...clean, merged: ours };
  if (isSame(base, ours)) return { ...clean, merged: theirs };
  if (!isObject(ours) || !isObject(theirs)) {
    return { merged: ours, nextBase: base, clashes: [at.join('.')] };
  }

  const was = isObject(base) ? base : {};
  const keys = Object.keys(ours);
  const theirKeys = Object.keys(theirs);
  for (const [index, key] of theirKeys.entries()) {
    if (!keys.includes(key)) keys.splice(keys.indexOf(theirKeys[index - 1] ?? '') + 1, 0, key);
  }
  const all: Merged<Fields> = { merged: {}, nextBase: {}, clashes: [] };
  for (const key of keys) {
    const one = mergeEntries({ base: was[key], ours: ours[key], theirs: theirs[key] }, [
      ...at,
      key,
    ]);
    if (one.merged !== undefined) all.merged[key] = one.merged;
    if (one.nextBase !== undefined) all.nextBase[key] = one.nextBase;
    all.clashes.push(...one.clashes);
  }
  return all;
}

/** Where both have changed one entry, the site's stays. */
export function mergeManifest(path: string, texts: Versions): Merged<string> {
  const [base, ours, theirs] = [texts.base, texts.ours, texts.theirs].map((it) =>
    entriesOf(path, it),
  );
  const { merged, nextBase, clashes } = mergeEntries({ base, ours, theirs }, []);
  return {
    merged: withEntries(path, texts.ours, merged),
    nextBase: withEntries(path, texts.theirs, nextBase),
    clashes,
  };
}
