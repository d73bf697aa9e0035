import { decodeText, markedEncoding } from '@repo/core/node';
import {
  isDoc,
  isObject,
  mapObjects,
  problemWith,
  type Doc,
  type Fields,
} from '@repo/lake/document';
import { isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { messageOf } from '../command.ts';
import { importLimits, overLimit } from './limits.ts';

export interface Entry {
  line: number;
  doc: Doc;
  /** Whether it comes from a dataset, as its `_rev` tells, and so is restored as it was. */
  isExported?: boolean;
}

const SHOWN = 10;

/** Throws one message for all of these, if there are any. */
export function refuse(problems: string[], advice = ''): void {
  if (problems.length === 0) return;
  const more = problems.length > SHOWN ? ['…and more'] : [];
  const lines = [`Nothing was imported. ${advice}`.trim(), ...problems.slice(0, SHOWN), ...more];
  throw new Error(lines.join('\n  '));
}

/** The documents of an NDJSON file, or an error that names its bad lines. */
export function readDocuments(file: string): Entry[] {
  if (statSync(file).size > importLimits.ndjsonBytes) {
    refuse([`${overLimit(file, 'ndjsonBytes')}. Split it.`]);
  }
  const bytes = readFileSync(file);
  const content = decodeText(bytes);
  if (/^\s*(\[|\{\s*\n)/.test(content)) {
    refuse(['Line 1: This is JSON. NDJSON has one whole document on each line, and no [ ].']);
  }
  // In a legacy encoding, accents have just been decoded as U+FFFD.
  const isLegacy = !isUtf8(bytes) && !markedEncoding(bytes);

  const entries = new Map<string, Entry>();
  const problems: string[] = [];
  for (const [index, text] of content.split('\n').entries()) {
    if (!text.trim()) continue;
    try {
      if (isLegacy && text.includes('\ufffd'))
        throw new Error('Not UTF-8. Save the file as UTF-8.');
      const { doc, isExported } = parseDocument(text.trim());
      const first = entries.get(doc._id);
      if (first) throw new Error(`The _id "${doc._id}" is also on line ${first.line}`);
      entries.set(doc._id, { line: index + 1, doc, isExported });
    } catch (error) {
      const kind = error instanceof SyntaxError ? 'Not valid JSON: ' : '';
      if (problems.push(`Line ${index + 1}: ${kind}${messageOf(error)}`) > SHOWN) break;
    }
  }
  refuse(problems);
  return [...entries.values()];
}

/** One line of NDJSON. */
export function parseLine(text: string): Fields {
  if (Buffer.byteLength(text) > importLimits.lineBytes) {
    throw new Error(overLimit('The document', 'lineBytes'));
  }
  const value: unknown = JSON.parse(text);
  if (!isObject(value)) throw new Error('A document is a JSON object');
  return value;
}

function parseDocument(text: string): Omit<Entry, 'line'> {
  // An id made from the text stays the same when the import is repeated.
  const { _rev, ...fields } = parseLine(text);
  fields._id ??= hash('sha1', text).slice(0, 22);
  const problem = problemWith(fields);
  if (problem || !isDoc(fields)) throw new Error(problem);
  if (_rev) return { doc: fields, isExported: true };
  // The Studio cannot edit array items that have no key.
  let keys = 0;
  return {
    doc: mapObjects(fields, (item, inArray) =>
      inArray ? { _key: `imported${keys++}`, ...item } : item,
    ),
  };
}
