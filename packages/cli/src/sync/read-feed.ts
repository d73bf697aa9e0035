// NDJSON, JSON or a table, as rows of fields that no schema has seen yet.
import { isObject, type Fields } from '@repo/core/json';
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../command.ts';
import { formatOf } from '../import/archive.ts';
import { parseLine } from '../import/read-documents.ts';
import { readSaved, split, type TableRow } from '../import/table.ts';
import { unpack } from '../import/unpack.ts';

export interface Row {
  /** Such as "Line 3". */
  place: string;
  fields: Fields;
  /** Why it cannot be read. It then has no fields. */
  problem?: string;
}

export interface Feed {
  rows: Row[];
  /** Where its images and files are. */
  dir: string;
}

/** What the spellings of a name have in common, such as `mainImage`, `main_image` and `Main image`. */
export const plainName = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

export function valueNamed(fields: Fields, name: string): unknown {
  if (Object.hasOwn(fields, name)) return fields[name];
  return Object.entries(fields).find(([key]) => plainName(key) === plainName(name))?.[1];
}

/** Two columns for one field, as `photo` and `photo.alt` are. A value that has parts is their `url`. */
export function joined(known: unknown, value: unknown): unknown {
  if (known === undefined || !(isObject(known) || isObject(value))) return value;
  const parts = (each: unknown) => (isObject(each) ? each : { url: each });
  return { ...parts(known), ...parts(value) };
}

/** `seo.title` and `photos[0].alt` are paths. */
export function nested(entries: [string, unknown][]): Fields {
  const top: Fields = {};
  for (const [heading, value] of entries) {
    const steps = /\.(\s|$)/.test(heading) ? [heading] : heading.split(/[.[\]]+/).filter(Boolean);
    if (steps.includes('__proto__')) continue;
    const last = steps.pop() ?? '';
    let parent = top;
    for (const step of steps) {
      const parts: Fields = Object(joined(Object.hasOwn(parent, step) ? parent[step] : {}, {}));
      parent = parent[step] = parts;
    }
    parent[last] = joined(parent[last], value);
  }
  return top;
}

export const rowOf = (value: unknown, place: string): Row =>
  isObject(value)
    ? { place, fields: nested(Object.entries(value)) }
    : { place, fields: {}, problem: 'A row is a JSON object' };

function lineRows(text: string): Row[] {
  return text.split('\n').flatMap((line, index) => {
    const place = `Line ${index + 1}`;
    try {
      return line.trim() ? rowOf(parseLine(line.trim()), place) : [];
    } catch (error) {
      const kind = error instanceof SyntaxError ? 'Not valid JSON: ' : '';
      return { place, fields: {}, problem: kind + messageOf(error) };
    }
  });
}

/** The line on which each item begins, in the lists at this depth of valid JSON. */
function itemLines(json: string, depth: number): number[] {
  const lines: number[] = [];
  const open: string[] = [];
  let [line, isDue] = [1, false];
  for (const [token] of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|\n|\S/g)) {
    if (token === '\n') {
      line++;
      continue;
    }
    if (isDue && token !== ']') lines.push(line);
    if (token === '[' || token === '{') open.push(token);
    if (token === ']' || token === '}') open.pop();
    isDue = (token === '[' || token === ',') && open.length === depth && open.at(-1) === '[';
  }
  return lines;
}

/** A list, the one list of an answer such as `{ "products": [] }`, or a single row. */
function jsonRows(json: unknown, text: string): Row[] {
  if (isObject(json) && valueNamed(json, '_id') !== undefined) return [rowOf(json, 'Line 1')];
  const lists = (isObject(json) ? Object.values(json) : [json]).filter(Array.isArray);
  const [list, other] = lists.filter((each) => each.length > 0);
  if (lists.length === 0 || other) return [rowOf(json, 'Line 1')];
  const lines = itemLines(text, isObject(json) ? 2 : 1);
  const item = (at: number) => (lines[0] === lines[1] ? `, item ${at + 1}` : '');
  return (list ?? []).map((value, at) => rowOf(value, `Line ${lines[at]}${item(at)}`));
}

const isTotal = /^(Total|TOTAL|Totaal|Totale|Sum|Summe|Gesamt):?$/;
const isHeader = ({ cells }: TableRow): boolean => cells.some((cell) => plainName(cell) === 'id');

function tableRows(text: string): Row[] {
  const widthWith = (separator: string) =>
    split(text, separator, 50).find(isHeader)?.cells.length ?? 0;
  const separator = [',', ';', '\t', '|'].reduce((a, b) => (widthWith(b) > widthWith(a) ? b : a));
  const rows = split(text, separator);
  const start = rows.slice(0, 50).findIndex(isHeader);
  const header = rows[start]?.cells;
  if (rows.length === 0) return [];
  if (!header) throw new Error('The table needs a header, with a column named _id.');

  const width = header.findLastIndex(Boolean) + 1;
  // Columns with the same heading are the items of a list.
  const names = header.map((name, at) =>
    name && header.indexOf(name) !== header.lastIndexOf(name) ? `${name}.${at}` : name,
  );
  const last = rows.at(-1);
  if (
    last &&
    isTotal.test(last.cells[header.findIndex((name) => plainName(name) === 'id')] ?? '')
  ) {
    console.warn(`Warning: Line ${last.line} was taken for a row of totals.`);
    rows.pop();
  }
  return rows.slice(start + 1).flatMap(({ line, cells }): Row | Row[] => {
    const place = `Line ${line}`;
    // Joined exports repeat their header.
    if (header.every((name, at) => name === cells[at])) return [];
    if (cells.length < width || cells.slice(header.length).some(Boolean)) {
      const problem = `It has ${cells.length} cells, and the header has ${width}. Is it cut off, or is a quote missing?`;
      return { place, fields: {}, problem };
    }
    return {
      place,
      fields: nested(names.flatMap((name, at) => (name ? [[name, cells[at]]] : []))),
    };
  });
}

function rowsIn(text: string, file: string): Row[] {
  if (!/^\s*[[{]/.test(text))
    return /\.(ndjson|jsonl)$/i.test(file) ? lineRows(text) : tableRows(text);
  try {
    return jsonRows(JSON.parse(text), text);
  } catch (error) {
    if (/^\s*(\[|\{\s*\n)/.test(text)) throw error;
    return lineRows(text);
  }
}

/** Content decides the format. `scratch` is an empty folder, for an archive. */
export async function readFeed(file: string, scratch: string): Promise<Feed> {
  // A workbook is a zip file too, and is refused as such below.
  const isZip = (await formatOf(file)) === 'zip';
  const { dataFile, isExport } = isZip ? { dataFile: file } : await unpack(file, scratch);
  const notes: string[] = [];
  const text = readSaved(dataFile, 'ndjsonBytes', (note) => notes.push(note));
  try {
    // One cut through a letter would turn every accent of the feed into two signs.
    if (notes.length > 0 && /Ã[\u00a0-\u00bf]/.test(text)) {
      throw new Error('It is UTF-8 with a broken letter. Is it cut off?');
    }
    if (/^\s*</.test(text)) throw new Error('It is HTML or XML, and not NDJSON, JSON or CSV.');
    for (const note of notes) console.warn(`Warning: ${note}`);
    return { rows: rowsIn(text, file), dir: realpathSync(dirname(isExport ? dataFile : file)) };
  } catch (cause) {
    throw new Error(`Nothing was changed. Cannot read ${file}: ${messageOf(cause)}`, { cause });
  }
}
