// Paths, bodies and API versions are those of Sanity's CLI.
import type { Env } from '@repo/core';
import { guardedPaths } from '@repo/site';
import { ClientError, type SanityClient } from '@sanity/client';
import type { Settings } from './settings.ts';

export interface Step {
  name: string;
  isDone(): Promise<boolean>;
  create(): Promise<unknown>;
  /** How to do the same at sanity.io/manage. */
  byHand: string;
  /** What to add to its line, set by `isDone` or `create`. */
  advice?: string;
  /** What its line starts with, if it creates nothing. */
  words?: [wasDone: string, wouldDo: string, did: string];
}

/** A client for the API that manages projects, which has no project in its host name. */
export function managing(client: SanityClient, version: string): SanityClient {
  return client.withConfig({ apiVersion: version, useProjectHostname: false });
}

/** Whether Sanity took a request for a private dataset, which not every plan has. */
async function isAllowed(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (error instanceof ClientError && error.statusCode !== 429) return false;
    throw error;
  }
}

const publicAdvice =
  'Anyone can read every published field, whatever `guardedPaths`, `fetch: false` and `where` keep off the site. See "A private field" in docs/recipes.md.';
const refusedAdvice = `It is public, as Sanity refused to make it private. ${publicAdvice}`;

export function datasetStep(client: SanityClient, { dataset, dryRun }: Settings): Step {
  const { datasets } = client.withConfig({ apiVersion: '2025-09-16' });

  async function makePrivate(): Promise<string> {
    // A new project comes with an empty public dataset. One in use may have readers with no token.
    const isInUse = await client.fetch<boolean>('defined(*[!(_id in path("_.**"))][0]._id)');
    if (isInUse && guardedPaths.length === 0)
      return `It stays public, as other apps may read it. ${publicAdvice}`;
    if (dryRun) return 'Would make it private, if the plan allows.';
    const isPrivate = await isAllowed(datasets.edit(dataset, { aclMode: 'private' }));
    return isPrivate
      ? 'It is private now, so the site needs SANITY_API_READ_TOKEN.'
      : refusedAdvice;
  }

  return {
    name: `dataset ${dataset}`,
    async isDone() {
      const found = (await datasets.list()).find(({ name }) => name === dataset);
      if (found?.aclMode === 'public') this.advice = await makePrivate();
      return Boolean(found);
    },
    async create() {
      if (await isAllowed(datasets.create(dataset, { aclMode: 'private' }))) return;
      await datasets.create(dataset, { aclMode: 'public' });
      this.advice = refusedAdvice;
    },
    byHand: `Under Datasets, create "${dataset}", private if the plan allows.`,
  };
}

interface CorsOrigin {
  id: number;
  origin: string;
  allowCredentials: boolean;
}

export function corsStep(client: SanityClient, { projectId }: Settings, origin: string): Step {
  const api = managing(client, '2025-08-14');
  const url = `/projects/${projectId}/cors`;
  return {
    name: `CORS origin ${origin}`,
    async isDone() {
      const found = (await api.request<CorsOrigin[]>({ url })).find((one) => one.origin === origin);
      if (found && !found.allowCredentials) throw new Error('It exists without credentials');
      return Boolean(found);
    },
    create: () => api.request({ url, method: 'POST', body: { origin, allowCredentials: true } }),
    byHand: `Under API > CORS origins, add ${origin} with "Allow credentials".`,
  };
}

/** With credentials, any script on an origin can act as the editor who visits it. */
export function noCorsStep(client: SanityClient, { projectId }: Settings, origin: string): Step {
  const api = managing(client, '2025-08-14');
  const url = `/projects/${projectId}/cors`;
  let found: CorsOrigin | undefined;
  return {
    name: `credentials for ${origin}, where WordPress's scripts run`,
    words: ['Withheld', 'Would remove', 'Removed'],
    async isDone() {
      const all = await api.request<CorsOrigin[]>({ url });
      found = all.find((one) => one.origin === origin && one.allowCredentials);
      return !found;
    },
    create: () => api.request({ url: `${url}/${found?.id}`, method: 'DELETE' }),
    byHand: `Under API > CORS origins, delete ${origin}.`,
  };
}

const tokens = {
  SANITY_API_READ_TOKEN: { name: 'read token', label: 'Site previews', role: 'Viewer' },
  FORM_INBOX_TOKEN: { name: 'inbox token', label: 'Form inbox', role: 'Editor' },
  SCHEDULE_TOKEN: { name: 'schedule token', label: 'Schedules', role: 'Editor' },
};

export function tokenStep(
  client: SanityClient,
  { projectId }: Settings,
  variable: keyof typeof tokens,
  env: Env,
  save: (values: Env) => void,
): Step {
  const { name, label, role } = tokens[variable];
  const roleNames = [role.toLowerCase()];
  const memberships = [{ resourceType: 'project', resourceId: projectId, roleNames }];
  return {
    name,
    // Sanity shows a token once, so only the environment can say whether we have one.
    isDone: async () => Boolean(env[variable]),
    async create() {
      const { token } = await managing(client, '2025-07-11').request<{ token?: string }>({
        url: `/access/project/${projectId}/robots`,
        method: 'POST',
        body: { label: `${label} ${new Date().toISOString().slice(0, 19)}`, memberships },
      });
      if (!token) throw new Error('The answer has no token');
      save({ [variable]: token });
    },
    byHand: `Under API > Tokens, add a new ${role} token, and put it in .env as ${variable}.`,
  };
}
