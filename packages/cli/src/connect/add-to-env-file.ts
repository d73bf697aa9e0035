import type { Env } from '@repo/core';
import { markedEncoding, readEnvFile } from '@repo/core/node';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';

/** The variables to which the file gives no value, and the site's URL if that has changed. */
export function missingFrom(file: string, variables: Env): string[] {
  const present = readEnvFile(file);
  if (present.PUBLIC_SITE_URL !== variables.PUBLIC_SITE_URL) delete present.PUBLIC_SITE_URL;
  return Object.keys(variables).filter((name) => variables[name] && !present[name]);
}

/**
 * Appends the variables that the file lacks, in its own encoding and line endings. No byte of it
 * changes: an empty `NAME=` stays, and the later line wins.
 */
export function addToEnvFile(file: string, variables: Env): void {
  const names = missingFrom(file, variables);
  if (names.length === 0) return;
  const old = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  const newline = old.includes('\r') ? '\r\n' : '\n';
  const lines = names.map((name) => `${name}=${variables[name]}${newline}`);
  const text = (old.length > 0 ? newline : '') + lines.join('');

  const encoding = markedEncoding(old) ?? 'utf-8';
  const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  appendFileSync(file, encoding === 'utf-16be' ? bytes.swap16() : bytes, {
    mode: 0o600,
    flush: true,
  });
}
