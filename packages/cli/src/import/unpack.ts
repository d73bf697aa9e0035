import { globSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { extract, formatOf } from './archive.ts';

export interface Source {
  dataFile: string;
  /** Whether the folders `images` and `files` beside it belong to it. */
  isExport: boolean;
}

/** Finds the NDJSON in a file or folder. */
export async function unpack(file: string, scratch: string): Promise<Source> {
  if ((await formatOf(file)) === 'zip') {
    throw new Error(`${file} is a zip file. Unzip it, and import the folder.`);
  }
  const path = await extract(file, scratch);
  return statSync(path).isDirectory() ? exportIn(path) : { dataFile: path, isExport: false };
}

function exportIn(dir: string): Source {
  // A glob skips names that begin with a dot, such as the "._data.ndjson" that macOS adds.
  const [name, ...others] = globSync('{,*/}*.ndjson', { cwd: dir });
  if (name && others.length === 0) return { dataFile: join(dir, name), isExport: true };
  throw new Error(`An export has one .ndjson file, and this has ${name ? 'several' : 'none'}.`);
}
