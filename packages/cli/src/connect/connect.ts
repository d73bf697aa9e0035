import { clientConfig, secretNames, separateStudioOrigin, type Env } from '@repo/core';
import { envFile } from '@repo/core/node';
import { ClientError, createClient, type SanityClient } from '@sanity/client';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { messageOf } from '../command.ts';
import { confirm } from '../confirm.ts';
import { withDataset, type Dataset } from '../dataset.ts';
import { exportTo } from '../export.ts';
import { importFile } from '../import.ts';
import { countDocuments, reportQuota } from '../import/quota.ts';
import { scratchFolder } from '../scratch.ts';
import { addToEnvFile, missingFrom } from './add-to-env-file.ts';
import { reachSite, startSchedules } from './deployed.ts';
import { hostValues, writeHostFile } from './host-file.ts';
import { chooseOffers } from './offers.ts';
import { readSettings, usage, type Settings } from './settings.ts';
import { corsStep, datasetStep, managing, noCorsStep, tokenStep, type Step } from './steps.ts';
import { webhookStep } from './webhook.ts';

const secrets = [...secretNames, 'BYPASS_TOKEN'];

/** Sets up a Sanity project for this site. Every step first looks whether it is done. */
export async function connect(args: string[]): Promise<void> {
  if (args.includes('--help')) return console.log(`Usage: ${usage}`);
  const { env } = process;
  const settings = await readSettings(args, env);
  const { projectId, dataset, token, dryRun } = settings;
  const place = { PUBLIC_SANITY_PROJECT_ID: projectId, PUBLIC_SANITY_DATASET: dataset };
  const client = createClient({ ...clientConfig({ ...env, ...place }), token, perspective: 'raw' });
  await checkAccess(client, projectId);

  const refusals: string[] = [];
  const site = settings.site
    ? await reachSite(settings.site, env).catch((error) => void refusals.push(messageOf(error)))
    : undefined;

  const secretFor = (name: string) => env[name] || randomBytes(32).toString('hex');
  const variables: Env = { ...place, PUBLIC_SITE_URL: site?.origin };
  for (const name of secrets) variables[name] = secretFor(name);
  function save(values: Env): void {
    const names = missingFrom(envFile(), values).join(', ');
    if (!dryRun) addToEnvFile(envFile(), values);
    if (names) console.log(`${dryRun ? 'Would add' : 'Added'} to .env: ${names}`);
    Object.assign(variables, values);
  }
  // Before the webhook exists, so that no failure can lose its secret.
  save({ ...variables, SANITY_API_WRITE_TOKEN: token });

  const secret = {
    value: variables.SANITY_WEBHOOK_SECRET,
    isNew: !env.SANITY_WEBHOOK_SECRET,
    purgeToken: variables.REVALIDATE_TOKEN,
  };
  const steps = [
    datasetStep(client, settings),
    ...originSteps(client, settings, site?.origin),
    tokenStep(client, settings, 'SANITY_API_READ_TOKEN', env, save),
    ...(site ? [webhookStep(client, settings, site, secret)] : []),
  ];
  refusals.push(...(await runSteps(dryRun, steps)));

  const target = { client, name: `dataset ${dataset} of project ${projectId}` };
  await offerUpload(target, settings).catch((error: unknown) => {
    refusals.push(`Upload: ${messageOf(error)}\nRun \`pnpm connect --upload\` to try it again.`);
  });

  const offered = await chooseOffers(settings, env);
  const hasSchedules = offered.includes('SCHEDULE_TOKEN');
  if (hasSchedules) save({ CRON_SECRET: secretFor('CRON_SECRET') });
  const tokenSteps = offered.map((name) => tokenStep(client, settings, name, env, save));
  refusals.push(...(await runSteps(dryRun, tokenSteps)));

  for (const name of ['SANITY_API_READ_TOKEN', ...offered]) variables[name] ||= env[name];
  if (!dryRun) writeHostFile(hostValues(env, variables));
  if (hasSchedules) {
    console.log(
      '\nOn Vercel, the deployment has a cron job for schedules, once a day. For more, see docs/scheduling.md.',
    );
    if (site?.isUp && !dryRun) console.log(await startSchedules(site, variables.CRON_SECRET));
  }
  if (!settings.site) {
    console.log(
      '\nThen run `pnpm connect --site SITE-URL`, which adds the webhook and the CORS origin:',
    );
    console.log('on Vercel after the first deployment, and for Node or Docker before it.');
  }
  if (refusals.length > 0) {
    const heading = `Not everything was done. Finish at https://www.sanity.io/manage/project/${projectId}`;
    throw new Error([heading, ...refusals].join('\n\n'));
  }
}

/** Editors may sign in wherever the Studio runs, which is never beside WordPress's scripts. */
function originSteps(client: SanityClient, settings: Settings, site: string | undefined): Step[] {
  const { env } = process;
  const host = hostValues(env, { PUBLIC_SITE_URL: site });
  const stepFor = (url: string, wordpress?: string) =>
    (wordpress ? noCorsStep : corsStep)(client, settings, new URL(url).origin);
  const local = (env.PORT ? [env.PORT] : [5173, 3000]).map((port) => `http://localhost:${port}`);
  const studio = separateStudioOrigin(host);
  if (host.WORDPRESS_URL && !studio) {
    console.log(
      'Beside WordPress the site has no Studio. See "Keep the Studio apart" in docs/wordpress.md.',
    );
  }
  return [
    ...local.map((url) => stepFor(url, env.WORDPRESS_URL)),
    ...(site ? [stepFor(site, host.WORDPRESS_URL)] : []),
    ...(studio && !local.includes(studio) ? [stepFor(studio)] : []),
    // Where `sanity dev` runs the Studio alone.
    ...(env.WORDPRESS_URL ? [stepFor('http://localhost:3333')] : []),
  ];
}

/** A wrong id or token must not reach .env, which is never overwritten. */
async function checkAccess(client: SanityClient, projectId: string): Promise<void> {
  try {
    await managing(client, '2025-08-14').projects.getById(projectId);
  } catch (cause) {
    const advice = cause instanceof ClientError ? 'the project id and the token' : 'the connection';
    const problem = `Cannot read project ${projectId}: ${messageOf(cause)}`;
    throw new Error(`${problem}\nNothing was changed. Check ${advice}.`, { cause });
  }
}

/** Goes on after a refusal, and returns how to do each refused step by hand. */
async function runSteps(dryRun: boolean, steps: Step[]): Promise<string[]> {
  const refusals: string[] = [];
  for (const step of steps) {
    try {
      const isDone = await step.isDone();
      if (!isDone && !dryRun) await step.create();
      const [wasDone, wouldDo, did] = step.words ?? ['Already there', 'Would create', 'Created'];
      console.log(`${isDone ? wasDone : dryRun ? wouldDo : did}: ${step.name}`);
    } catch (error) {
      console.log(`Refused: ${step.name}`);
      refusals.push(`The ${step.name}: ${messageOf(error)}\nBy hand: ${step.byHand}`);
    }
    if (step.advice) console.log(`  ${step.advice}`);
  }
  return refusals;
}

async function offerUpload(target: Dataset, { upload, dryRun }: Settings): Promise<void> {
  const { LAKE_DIR, LAKE_PORT, LAKE_TOKEN } = process.env;
  const local = { env: { LAKE_DIR, LAKE_PORT, LAKE_TOKEN } };
  if (dryRun) {
    console.log(upload ? 'Would upload the local content.' : 'Would offer an upload.');
    if (!upload) return;
    const count = await withDataset(({ client }) => countDocuments(client), local);
    // The dataset may not exist yet.
    const before = await countDocuments(target.client).catch(() => 0);
    return reportQuota(before, count, { isExact: false });
  }
  const question = `\nUpload the local content to ${target.name}? What is there stays.`;
  if (!(upload ?? (await confirm(question)))) {
    return console.log('\nThe local content was not uploaded. `pnpm connect --upload` does that.');
  }
  using scratch = scratchFolder('content-upload');
  const file = join(scratch.path, 'local.tar.gz');
  await withDataset((lake) => exportTo(file, lake), local);
  await importFile(file, target, { 'allow-missing-assets': true });
}
