import { integrationProject, withAliases } from './aliases.ts';
import type { Env } from './env.ts';
import { usesLocalLake } from './values.ts';

type Format = [test: (value: string) => boolean, expected: string];

const port: Format = [(v) => /^\d+$/.test(v) && +v > 0 && +v < 65536, 'a port from 1 to 65535'];
const webUrl: Format = [(v) => /^https?:\/\//.test(v) && URL.canParse(v), 'an http or https URL'];
const origin: Format = [
  (v) => webUrl[0](v) && new URL(v).href === `${new URL(v).origin}/`,
  'an origin with no path, such as https://example.com',
];

const projectId: Format = [(v) => /^[a-z0-9-]+$/.test(v), 'lower-case letters and digits'];
const dataset: Format = [(v) => /^[a-z0-9][\w-]{0,63}$/.test(v), 'a name such as production'];
const secret: Format = [(v) => v.length >= 16, 'a random value of at least 16 characters'];

const formats: Record<string, Format> = {
  PORT: port,
  LAKE_PORT: port,
  PUBLIC_SITE_URL: origin,
  PUBLIC_SANITY_API_HOST: origin,
  PUBLIC_SANITY_STUDIO_URL: webUrl,
  LAKE_WEBHOOK_URL: webUrl,
  WORDPRESS_URL: webUrl,
  FORM_INBOX_LIMIT: [(v) => /^[1-9]\d*$/.test(v), 'a whole number of submissions, from 1'],
  FORM_WEBHOOK_URL: webUrl,
  SMTP_URL: [(v) => /^smtps?:\/\//.test(v) && URL.canParse(v), 'an smtp:// or smtps:// URL'],
  FORM_EMAIL_TO: [(v) => /^.+@.+$/.test(v), 'email addresses, with commas between them'],
  FORM_EMAIL_FROM: [(v) => /^.+@.+$/.test(v), 'an email address'],
  PUBLIC_SANITY_PROJECT_ID: projectId,
  SANITY_API_PROJECT_ID: projectId,
  SANITY_STUDIO_PROJECT_ID: projectId,
  PUBLIC_SANITY_DATASET: dataset,
  SANITY_API_DATASET: dataset,
  SANITY_STUDIO_DATASET: dataset,
  REDIS_URL: [(v) => /^rediss?:\/\//.test(v) && URL.canParse(v), 'a redis:// or rediss:// URL'],
  PREVIEW_SECRET: secret,
  SANITY_WEBHOOK_SECRET: secret,
  REVALIDATE_TOKEN: secret,
  CRON_SECRET: secret,
  BYPASS_TOKEN: [
    (v) => /^[\w-]{32,}$/.test(v),
    'at least 32 letters, digits, dashes or underscores',
  ],
  PAGE_CACHE: [(v) => /^(on|off)$/.test(v), 'on or off'],
  PAGE_CACHE_MB: [(v) => /^[1-9]\d*$/.test(v), 'a whole number of megabytes'],
  NO_INDEX: [(v) => /^(0|1|true|false)$/i.test(v), '1 or 0'],
};

/** What stays off without each secret. There are no defaults. */
const secrets = {
  PREVIEW_SECRET: 'preview is off',
  SANITY_WEBHOOK_SECRET: 'webhooks are refused, so pages change only when they expire',
  REVALIDATE_TOKEN: '/api/revalidate refuses every request',
};

/** The secrets that we can make up, unlike tokens that Sanity issues. */
export const secretNames = Object.keys(secrets);

const needsProject = ['PUBLIC_SANITY_DATASET', 'SANITY_API_READ_TOKEN', 'SANITY_API_WRITE_TOKEN'];

/** Errors stop the site from starting. Warnings name features that stay off. Neither shows a value. */
export function checkEnv(env: Env): { errors: string[]; warnings: string[] } {
  const errors = Object.entries(formats).flatMap(([name, [test, expected]]) => {
    const value = env[name];
    return value && !test(value) ? [`${name} must be ${expected}.`] : [];
  });

  // A legacy code page cannot be told from another, so it is refused rather than guessed.
  for (const name of new Set([...Object.keys(formats), ...needsProject, 'LAKE_DIR'])) {
    if (env[name]?.includes('\ufffd')) errors.push(`${name} is garbled. Save .env as UTF-8.`);
  }

  if (usesLocalLake(env)) {
    const stray = needsProject.filter((name) => env[name]);
    if (stray.length > 0) {
      errors.push(
        `PUBLIC_SANITY_PROJECT_ID is unset. Set it to use a Sanity project, or unset ${stray.join(' and ')} to use the local lake.`,
      );
    }
  }

  const warnings = Object.entries({ SANITY_API_READ_TOKEN: 'preview is off', ...secrets })
    .filter(([name]) => !env[name])
    .map(([name, effect]) => `${name} is unset: ${effect}.`);
  if (!env.SMTP_URL !== !env.FORM_EMAIL_TO) {
    warnings.push(`${env.SMTP_URL ? 'FORM_EMAIL_TO' : 'SMTP_URL'} is unset: forms send no mail.`);
  }
  const theirs = integrationProject(env);
  if (theirs && theirs !== withAliases(env).PUBLIC_SANITY_PROJECT_ID) {
    warnings.push(
      "PUBLIC_SANITY_PROJECT_ID wins over the other project that Sanity's integration names. Check which project the tokens belong to.",
    );
  }

  return { errors, warnings };
}

/** Joins problems into the one message that a person sees. */
export function describeProblems(problems: string[]): string {
  return ['Check your environment variables (see .env.example):', ...problems].join('\n  - ');
}
