// The files that the starter shipped, by which `pnpm customize` knows them in a clone with no Git.
// Run this file to write the list, or with --check to see that it is current.
import { exitWith, rootDir } from '@repo/core/node';
import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { overlay, pathInSite } from './template.ts';

export const listFile = 'packages/cli/shipped.txt';

/** The id under which Git stores this content. */
export const blobId = (bytes: Buffer): string =>
  hash('sha1', Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes]));

/** Each file. One that a site has, or has another in the place of, comes with its id. */
export function readShipped(root: string): Map<string, string | undefined> {
  const lines = readFileSync(join(root, listFile), 'utf8').trim().split(/\r?\n/);
  return new Map(lines.map((line) => line.split('\t')).map(([file = '', id]) => [file, id]));
}

export function listOf(root: string): string {
  const listed = execFileSync('git', ['ls-files', '-z', '-co', '--exclude-standard'], {
    cwd: root,
  });
  const files = String(listed)
    .split('\0')
    .filter((file) => file && existsSync(join(root, file)));
  const lines = [...new Set([...files, listFile])]
    .toSorted()
    .map((file) =>
      pathInSite(file) || files.includes(`${overlay}/${file}.txt`)
        ? `${file}\t${blobId(readFileSync(join(root, file)))}`
        : file,
    );
  return `${lines.join('\n')}\n`;
}

if (import.meta.main) {
  const path = join(rootDir, listFile);
  if (!process.argv.includes('--check')) writeFileSync(path, listOf(rootDir));
  else if (readFileSync(path, 'utf8') !== listOf(rootDir)) {
    exitWith(
      `${listFile} is out of date. Run \`pnpm exec node packages/cli/src/site/shipped.ts\`.`,
    );
  }
}
