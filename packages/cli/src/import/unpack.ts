import { globSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { extract, list } from 'tar';
import { messageOf } from '../command.ts';
import { importLimits, overLimit } from './limits.ts';

export interface Source {
  dataFile: string;
  /** Whether the folders `images` and `files` beside it belong to it. */
  isExport: boolean;
}

/** Finds the NDJSON in a file or folder. Content decides, not the name: browsers unzip downloads. */
export async function unpack(file: string, scratch: string): Promise<Source> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${file}`);
  if (stats.isDirectory()) return exportIn(file);

  await using handle = await open(file);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(4096));
  const head = buffer.subarray(0, bytesRead);
  if (head.toString('latin1', 0, 2) === 'PK') {
    throw new Error(`${file} is a zip file. Unzip it, and import the folder.`);
  }
  try {
    const isGzip = head[0] === 0x1f && head[1] === 0x8b;
    const start = isGzip ? gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }) : head;
    if (start.toString('latin1', 257, 263).match(/^ustar[\0 ]/)) {
      checkArchive(file);
      await extract({ file, cwd: scratch, strict: true, preserveOwner: false });
      return exportIn(scratch);
    }
    if (!isGzip) return { dataFile: file, isExport: false };
    const dataFile = join(scratch, 'data.ndjson');
    const maxOutputLength = importLimits.ndjsonBytes;
    writeFileSync(dataFile, gunzipSync(readFileSync(file), { maxOutputLength }));
    return { dataFile, isExport: false };
  } catch (cause) {
    throw new Error(`Cannot unpack ${file}: ${messageOf(cause)}`, { cause });
  }
}

/** Reads the archive's table, and stops at the first entry that an export would not have. */
function checkArchive(file: string): void {
  let size = 0;
  list({
    file,
    sync: true,
    strict: true,
    onReadEntry({ path, type, size: entrySize }) {
      if (/^[/\\]|^\w:|(^|[/\\])\.\.([/\\]|$)/.test(path)) {
        throw new Error(`${JSON.stringify(path)} is outside the archive's folder`);
      }
      if (type !== 'File' && type !== 'Directory') {
        throw new Error(`${JSON.stringify(path)} is a ${type}, not a file or a folder`);
      }
      size += entrySize;
      if (size > importLimits.archiveBytes) throw new Error(overLimit('It', 'archiveBytes'));
    },
  });
}

function exportIn(dir: string): Source {
  // A glob skips names that begin with a dot, such as the "._data.ndjson" that macOS adds.
  const [name, ...others] = globSync('{,*/}*.ndjson', { cwd: dir });
  if (name && others.length === 0) return { dataFile: join(dir, name), isExport: true };
  throw new Error(`An export has one .ndjson file, and this has ${name ? 'several' : 'none'}.`);
}
