// Writes the types of the schema and of every query. With --check, fails if they are out of date.
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const target = '../../packages/schema/src/sanity.generated.ts';
const env = { ...process.env, DO_NOT_TRACK: '1', NO_UPDATE_NOTIFIER: '1' };

mkdirSync('.sanity', { recursive: true });
execSync('sanity schema extract --force --path .sanity/schema.json', { env, stdio: 'inherit' });
execSync('sanity typegen generate', { env, stdio: 'inherit' });

const types = readFileSync('.sanity/types.ts', 'utf8')
  // These comments name source files with this system's path separator.
  .replace(/^\/\/ (Source|Query):.*\n/gm, '')
  // This is for old clients, and fails in a package that imports no client.
  .replace(/^\/\/ Lets @sanity\/client[^]*/m, '');

if (!process.argv.includes('--check')) {
  writeFileSync(target, types);
} else if (types !== readFileSync(target, 'utf8')) {
  console.error('The generated types are out of date. Run `pnpm typegen`.');
  process.exitCode = 1;
}
