import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { keptSecret, readEnvFile } from '../node.ts';
import { checkEnv, clientConfig, inboxLimit, isStaging, siteUrl, usesLocalLake } from './index.ts';

const dir = mkdtempSync(join(tmpdir(), 'env-'));
afterAll(() => rmSync(dir, { recursive: true }));

const text = 'A=größe\nB="two words"\n';
test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['CRLF and blank lines', Buffer.from(text.replaceAll('\n', '\r\n\r\n'))],
  ['no final newline', Buffer.from(text.trim())],
])('a .env with %s reads as the clean one', (_, bytes) => {
  writeFileSync(join(dir, '.env'), bytes);
  expect(readEnvFile(join(dir, '.env'))).toEqual({ A: 'größe', B: 'two words' });
});

test('UTF-16 with no mark is refused, and not read as empty', () => {
  writeFileSync(join(dir, '.env'), Buffer.from(text, 'utf16le'));
  expect(() => readEnvFile(join(dir, '.env'))).toThrow('Save it as UTF-8');
});

test('a value in a legacy code page is refused by name, and a comment is not', () => {
  writeFileSync(join(dir, '.env'), Buffer.from('# Größe\nPORT=80\nLAKE_DIR=Größe', 'latin1'));
  expect(checkEnv(readEnvFile(join(dir, '.env'))).errors).toEqual([
    'LAKE_DIR is garbled. Save .env as UTF-8.',
  ]);
});

test('a generated secret is kept, and one that is set wins', () => {
  const secret = keptSecret({ LAKE_DIR: dir }, 'ONE');
  expect(keptSecret({ LAKE_DIR: dir }, 'TWO')).not.toBe(secret);
  expect(keptSecret({ LAKE_DIR: dir }, 'ONE')).toBe(secret);
  expect(keptSecret({ LAKE_DIR: dir, ONE: 'mine' }, 'ONE')).toBe('mine');
});

test('malformed variables are named, without their values', () => {
  const { errors } = checkEnv({ PORT: 'x', PUBLIC_SITE_URL: 'a.com', BYPASS_TOKEN: 'hunter2' });
  expect(errors.map((error) => error.split(' ')[0])).toEqual([
    'PORT',
    'PUBLIC_SITE_URL',
    'BYPASS_TOKEN',
  ]);
  expect(errors.join()).not.toContain('hunter2');
});

test.each(['PREVIEW_SECRET', 'SANITY_WEBHOOK_SECRET', 'REVALIDATE_TOKEN', 'CRON_SECRET'])(
  'a short %s is refused',
  (name) => {
    for (const value of ['(see .env)', 'a'.repeat(15)]) {
      expect(checkEnv({ [name]: value }).errors).toEqual([expect.stringContaining(`${name} must`)]);
    }
    expect(checkEnv({ [name]: 'a'.repeat(16) }).errors).toEqual([]);
  },
);

test('a token with no project is an error, and a project with no token a warning', () => {
  expect(checkEnv({ SANITY_API_READ_TOKEN: 't' }).errors).toHaveLength(1);
  const { errors, warnings } = checkEnv({ PUBLIC_SANITY_PROJECT_ID: 'abc123' });
  expect(errors).toEqual([]);
  expect(warnings[0]).toContain('SANITY_API_READ_TOKEN');
});

test('a project id alone points the client at Sanity', () => {
  const config = clientConfig({ PUBLIC_SANITY_PROJECT_ID: 'abc123' });
  expect(config).toMatchObject({ projectId: 'abc123', dataset: 'production' });
  expect(config).not.toHaveProperty('apiHost');
});

test.each(['API', 'STUDIO'])("the integration's SANITY_%s_ names work, and ours win", (kind) => {
  const theirs = { [`SANITY_${kind}_PROJECT_ID`]: 'abc123', [`SANITY_${kind}_DATASET`]: 'live' };
  expect(usesLocalLake(theirs)).toBe(false);
  expect(clientConfig(theirs)).toMatchObject({ projectId: 'abc123', dataset: 'live' });
  expect(checkEnv({ ...theirs, SANITY_API_WRITE_TOKEN: 't' }).errors).toEqual([]);
  expect(clientConfig({ ...theirs, PUBLIC_SANITY_DATASET: 'test' }).dataset).toBe('test');

  const mixed = { ...theirs, PUBLIC_SANITY_PROJECT_ID: 'other' };
  expect(clientConfig(mixed)).toMatchObject({ projectId: 'other', dataset: 'production' });
  expect(checkEnv(mixed).warnings.at(-1)).toContain('wins over');
});

test("the canonical origin falls back to Vercel's production URL, then to localhost", () => {
  const vercel = { VERCEL_PROJECT_PRODUCTION_URL: 'site.vercel.app' };
  expect(siteUrl({ ...vercel, PUBLIC_SITE_URL: 'https://a.com/' })).toBe('https://a.com');
  expect(siteUrl(vercel)).toBe('https://site.vercel.app');
  expect(siteUrl({ PORT: '8080' })).toBe('http://localhost:8080');
});

test("NO_INDEX and Vercel's preview deployments count as staging", () => {
  const envs = [{ NO_INDEX: '1' }, { VERCEL_ENV: 'preview' }, { NO_INDEX: '0' }, {}];
  expect(envs.map(isStaging)).toEqual([true, true, false, false]);
});

test('the inbox takes 2,000 submissions, or a whole number that is set', () => {
  expect([inboxLimit({}), inboxLimit({ FORM_INBOX_LIMIT: '50' })]).toEqual([2000, 50]);
  for (const FORM_INBOX_LIMIT of ['0', '-1', '2,000', '1.5', 'none']) {
    expect(checkEnv({ FORM_INBOX_LIMIT }).errors).toEqual([
      expect.stringContaining('whole number'),
    ]);
  }
});
