// The variables for the host, in a file that Git ignores and that Vercel, Node and Compose all read.
import type { Env } from '@repo/core';
import { envFile, readEnvFile } from '@repo/core/node';
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const hostFile = (): string => `${envFile()}.host`;

/** Settings that a deployed site reads. Any other name could be someone's own token. */
const isSetting = /^(PUBLIC_SANITY_|FORM_|(SMTP|WORDPRESS)_URL$)/;
const isForThisMachine = /^(SANITY_|LAKE_|VERCEL_|(PORT|HOST|ORIGIN|PUBLIC_SITE_URL)$)/;

/** `ours` win. A setting is copied only once, as production's may differ, and edits stay. */
export function hostValues(env: Env, ours: Env): Env {
  const settings = Object.entries(env).filter(([name]) => isSetting.test(name));
  const all = [...settings, ...Object.entries(readEnvFile(hostFile())), ...Object.entries(ours)];
  return Object.fromEntries(
    all.filter(([name, value]) => value && name !== 'SANITY_API_WRITE_TOKEN'),
  );
}

function quoted(value: string): string {
  if (/^[\w@%+=:,./-]*$/.test(value)) return value;
  const mark = ["'", '"'].find((each) => !value.includes(each)) ?? '`';
  return mark + value + mark;
}

export function writeHostFile(values: Env): void {
  const lines = Object.entries(values).map(([name, value = '']) => `${name}=${quoted(value)}\n`);
  writeFileSync(hostFile(), lines.join(''), { mode: 0o600, flush: true });
  const name = basename(hostFile());
  console.log(`\nWrote ${name}, with the variables for your host. Give it that file, never .env.`);
  const left = Object.entries(readEnvFile(envFile()))
    .filter(([each, value]) => value && !(each in values) && !isForThisMachine.test(each))
    .map(([each]) => each);
  if (left[0]) console.log(`  Left out: ${left.join(', ')}. Add any that the site needs.`);
}
