import { checkEnv, withAliases, type Env } from '@repo/core';
import { parseArgs } from 'node:util';
import { ask } from '../terminal.ts';

export const usage =
  'pnpm connect [PROJECT_ID] [--token TOKEN] [--dataset NAME] [--site URL] [--upload | --no-upload] [--inbox | --no-inbox] [--schedules | --no-schedules] [--replace-webhook | --no-replace-webhook] [--dry-run]';

export interface Settings {
  projectId: string;
  dataset: string;
  token: string;
  /** The deployed site's origin, if there is one yet. */
  site: string | undefined;
  /** Undefined means: ask. */
  upload: boolean | undefined;
  inbox: boolean | undefined;
  schedules: boolean | undefined;
  replaceWebhook: boolean | undefined;
  dryRun: boolean;
}

const options = {
  project: { type: 'string' },
  token: { type: 'string' },
  dataset: { type: 'string' },
  site: { type: 'string' },
  upload: { type: 'boolean' },
  inbox: { type: 'boolean' },
  schedules: { type: 'boolean' },
  'replace-webhook': { type: 'boolean' },
  'dry-run': { type: 'boolean', default: false },
} as const;

/** Takes each setting from the arguments, then from the environment, and then asks for it. */
export async function readSettings(args: string[], given: Env): Promise<Settings> {
  const env = withAliases(given);
  const parsed = parseArgs({ args, options, allowPositionals: true, allowNegative: true });
  const { values, positionals } = parsed;
  if (positionals.length > 1) throw new Error(`Usage: ${usage}`);
  const projectId =
    positionals[0] ||
    values.project ||
    env.PUBLIC_SANITY_PROJECT_ID ||
    (await ask('Project id, from https://www.sanity.io/manage: '));
  if (!projectId) throw new Error(`Name a project from https://www.sanity.io/manage: ${usage}`);

  const dataset = values.dataset || env.PUBLIC_SANITY_DATASET || 'production';
  const chosen = { PUBLIC_SANITY_PROJECT_ID: projectId, PUBLIC_SANITY_DATASET: dataset };
  const site = values.site || env.PUBLIC_SITE_URL;
  const { errors } = checkEnv({ ...env, ...chosen, PUBLIC_SITE_URL: site });
  if (errors.length > 0) throw new Error(['Nothing was changed.', ...errors].join('\n  - '));
  for (const [name, value] of Object.entries(chosen)) {
    if (!env[name] || env[name] === value) continue;
    throw new Error(
      `${name} is already ${env[name]}. To connect to ${value}, first remove it from .env, and with it any tokens of another project.`,
    );
  }

  const token = (
    values.token ||
    env.SANITY_API_WRITE_TOKEN ||
    (await ask('A token that may manage the project (not shown): ', { hidden: true }))
  )?.trim();
  if (!token || !/^[\w.-]+$/.test(token)) {
    throw new Error('Give a token of the project, in SANITY_API_WRITE_TOKEN or with --token.');
  }

  // Sanity cannot send a webhook to this machine.
  const url = site ? new URL(site) : undefined;
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(url?.hostname ?? '');
  const origin = isLocal ? undefined : url?.origin;
  return {
    projectId,
    dataset,
    token,
    site: origin,
    upload: values.upload,
    inbox: values.inbox,
    schedules: values.schedules,
    replaceWebhook: values['replace-webhook'],
    dryRun: values['dry-run'],
  };
}
