import { createWriteStream, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, crc32, gunzipSync } from 'node:zlib';
import * as tar from 'tar';
import yauzl from 'yauzl';
import { messageOf } from '../command.ts';
import { importLimits, overLimit } from './limits.ts';

/** How a file is packed, if it is. Content decides, not the name: browsers unzip downloads. */
export async function formatOf(file: string): Promise<'zip' | 'tar' | 'gzip' | undefined> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${file}`);
  if (!stats.isFile()) return;
  await using handle = await open(file);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(4096));
  let head = buffer.subarray(0, bytesRead);
  if (head.toString('latin1', 0, 2) === 'PK') return 'zip';
  const isGzip = head[0] === 0x1f && head[1] === 0x8b;
  try {
    if (isGzip) head = gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    // Unpacking it names the fault.
  }
  if (/^ustar[\0 ]/.test(head.toString('latin1', 257, 263))) return 'tar';
  return isGzip ? 'gzip' : undefined;
}

/** Unpacks into the empty folder `scratch`, and gives the file or folder to read. */
export async function extract(file: string, scratch: string, name = file): Promise<string> {
  const format = await formatOf(file);
  if (!format) return file;
  try {
    if (format === 'gzip') return gunzip(file, join(scratch, 'data'));
    await (format === 'zip' ? unzip : untar)(file, scratch);
    return scratch;
  } catch (cause) {
    throw new Error(`Cannot unpack ${name}: ${messageOf(cause)}`, { cause });
  }
}

/** A check for each entry of an archive's table, which stops at one that no export would have. */
function createCheck(): (entry: { path: string; type: string; size: number }) => void {
  let total = 0;
  return ({ path, type, size }) => {
    if (/^[/\\]|^\w:|(^|[/\\])\.\.([/\\]|$)/.test(path)) {
      throw new Error(`${JSON.stringify(path)} is outside the archive's folder`);
    }
    if (type !== 'File' && type !== 'Directory') {
      throw new Error(`${JSON.stringify(path)} is a ${type}, not a file or a folder`);
    }
    total += size;
    if (total > importLimits.archiveBytes) throw new Error(overLimit('It', 'archiveBytes'));
  };
}

function gunzip(file: string, target: string): string {
  const maxOutputLength = importLimits.ndjsonBytes;
  try {
    writeFileSync(target, gunzipSync(readFileSync(file), { maxOutputLength }));
  } catch (cause) {
    throw cause instanceof RangeError ? new Error(overLimit('It', 'ndjsonBytes')) : cause;
  }
  return target;
}

async function untar(file: string, cwd: string): Promise<void> {
  tar.list({ file, sync: true, strict: true, onReadEntry: createCheck() });
  await tar.extract({ file, cwd, strict: true, preserveOwner: false });
}

async function unzip(file: string, dir: string): Promise<void> {
  const zip = await yauzl.openPromise(file, { autoClose: false, decodeStrings: false });
  try {
    const check = createCheck();
    const files = new Map<string, yauzl.Entry>();
    for await (const entry of zip.eachEntry()) {
      const { generalPurposeBitFlag: flags, fileNameRaw, extraFields } = entry;
      const path = yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
      const isLink = entry.externalFileAttributes >>> 28 === 0b1010;
      check({ path, type: isLink ? 'SymbolicLink' : 'File', size: entry.uncompressedSize });
      if (entry.isEncrypted()) throw new Error(`${JSON.stringify(path)} has a password`);
      if (!path.endsWith('/')) files.set(path, entry);
    }
    for (const [path, entry] of files) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      // yauzl stops an entry that outgrows its stated size, but leaves the checksum to us.
      let sum = 0;
      const stream = await zip.openReadStreamPromise(entry);
      stream.on('data', (bytes: Buffer) => (sum = crc32(bytes, sum)));
      await pipeline(stream, createWriteStream(join(dir, path)));
      if (sum !== entry.crc32) throw new Error(`${JSON.stringify(path)} is damaged`);
    }
  } finally {
    zip.close();
  }
}
