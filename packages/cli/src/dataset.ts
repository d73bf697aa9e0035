import { checkEnv, clientConfig, describeProblems, usesLocalLake, type Env } from '@repo/core';
import { localLake } from '@repo/core/node';
import { FolderInUseError, startLake, type Lake } from '@repo/lake';
import { createClient, type SanityClient } from '@sanity/client';
import { withRetries } from './import/retry.ts';
import { seedContent } from './seed.ts';

export interface Dataset {
  /** Can write, and reads every document, drafts too. It waits out rate limits and outages. */
  client: SanityClient;
  /** For messages: "the local lake", or the dataset and its project. */
  name: string;
  /** Set for the local lake, which takes documents that are past Sanity's limits. */
  lake?: { dir: string; port: number };
}

interface Options {
  env?: Env;
  /** Whether a lake that was never written to gets its first content, as in `pnpm dev`. */
  seed?: boolean;
  /** Whether a project's read token will do. */
  readOnly?: boolean;
}

function clientFor(env: Env, token: string): SanityClient {
  return createClient({ ...clientConfig(env), token, perspective: 'raw', maxRetries: 0 });
}

/**
 * Gives `work` the dataset that the environment names: a project's, the running local lake, or a
 * local lake that runs for as long as `work` does.
 */
export async function withDataset<T>(
  work: (dataset: Dataset) => Promise<T>,
  { env = process.env, seed = true, readOnly = false }: Options = {},
): Promise<T> {
  const { errors } = checkEnv(env);
  if (errors.length > 0) throw new Error(describeProblems(errors));
  if (!usesLocalLake(env)) return work(projectDataset(env, readOnly));

  const { dir, port, token } = localLake(env);
  let lake: Lake | undefined;
  try {
    const content = seed ? seedContent : undefined;
    lake = await startLake({ dir, token, port: 0, editorOrigins: [], seed: content });
  } catch (error) {
    // The folder's lock says whether its lake runs. The port cannot: another folder's may have it.
    if (!(error instanceof FolderInUseError)) throw error;
  }
  try {
    const url = lake?.url ?? `http://127.0.0.1:${port}`;
    const client = clientFor({ PUBLIC_SANITY_API_HOST: url }, token);
    if (!lake && !(await answers(client))) {
      throw new Error(
        `A local lake is using ${dir}, but not on port ${port} with this token. Stop it, or set LAKE_PORT and LAKE_TOKEN to what it was started with.`,
      );
    }
    return await work({ client: withRetries(client), name: 'the local lake', lake: { dir, port } });
  } finally {
    await lake?.close();
  }
}

async function answers(client: SanityClient): Promise<boolean> {
  const user = client.withConfig({ timeout: 30_000 }).users.getById('me');
  return user.then(({ id }) => Boolean(id)).catch(() => false);
}

function projectDataset(env: Env, readOnly: boolean): Dataset {
  const { projectId, dataset } = clientConfig(env);
  const name = `dataset ${dataset} of project ${projectId}`;
  const token = env.SANITY_API_WRITE_TOKEN || (readOnly && env.SANITY_API_READ_TOKEN);
  if (!token) throw new Error(`Set SANITY_API_WRITE_TOKEN to an Editor token to use ${name}.`);
  return { client: withRetries(clientFor(env, token)), name };
}
