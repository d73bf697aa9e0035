// Paths, bodies and API versions are those of Sanity's CLI.
import type { Env } from '@repo/core';
import type { SanityClient } from '@sanity/client';
import type { Settings } from './settings.ts';

export interface Step {
  name: string;
  isDone(): Promise<boolean>;
  create(): Promise<unknown>;
  /** How to do the same at sanity.io/manage. */
  byHand: string;
  /** Set by `isDone`, if what is there works but could be better. */
  advice?: string;
}

/** A client for the API that manages projects, which has no project in its host name. */
export function managing(client: SanityClient, version: string): SanityClient {
  return client.withConfig({ apiVersion: version, useProjectHostname: false });
}

export function datasetStep(client: SanityClient, { dataset }: Settings): Step {
  const { datasets } = client.withConfig({ apiVersion: '2025-09-16' });
  return {
    name: `dataset ${dataset}`,
    isDone: async () => (await datasets.list()).some(({ name }) => name === dataset),
    create: () => datasets.create(dataset, { aclMode: 'public' }),
    byHand: `Under Datasets, create "${dataset}".`,
    advice:
      'A public dataset gives every published field to anyone, whatever `fetch: false` and `where` keep off the site. See "A private field" in docs/recipes.md.',
  };
}

interface CorsOrigin {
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
