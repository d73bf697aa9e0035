// Paths, bodies and API versions are those of Sanity's CLI, except for creating the webhook.
import { apiVersion, type Env } from '@repo/env';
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

const assetTypes = '["sanity.imageAsset", "sanity.fileAsset", "sanity.videoAsset"]';

// Of Sanity's own documents, only an edit to an asset changes a page. An import would queue the rest by thousands.
const contentFilter = `!(_id in path("_.**")) && (!string::startsWith(_type, "sanity.") || (_type in ${assetTypes} && delta::operation() == "update"))`;

const rule = {
  on: ['create', 'update', 'delete'],
  filter: `${contentFilter} && !(_id in path("submission.**"))`,
  projection: '{"before": before(), "after": after()}',
};

interface Hook {
  url: string;
  dataset: string;
  secret?: string | null;
  includeDrafts?: boolean;
  isDisabled?: boolean;
  isDisabledByUser?: boolean;
  rule?: { on?: string[]; filter?: string | null; projection?: string | null };
}

const isSameGroq = (one: string | null | undefined, other: string) =>
  one?.replace(/\s/g, '') === other.replace(/\s/g, '');

function worksForSite(hook: Hook): boolean {
  const { on = [], filter, projection } = hook.rule ?? {};
  const isWideEnough =
    !filter || [rule.filter, contentFilter].some((one) => isSameGroq(filter, one));
  const isSame = isSameGroq(projection, rule.projection) && isWideEnough;
  const isOn = !hook.isDisabled && !hook.isDisabledByUser;
  return isSame && isOn && !hook.includeDrafts && rule.on.every((e) => on.includes(e));
}

export function webhookStep(
  client: SanityClient,
  { projectId, dataset, site }: Settings,
  secret: { value: string | undefined; isNew: boolean },
): Step {
  const url = `/hooks/projects/${projectId}`;
  const target = `${site}/api/webhooks/sanity`;
  const body = {
    type: 'document',
    name: `Revalidate ${site} (${dataset})`,
    url: target,
    dataset,
    apiVersion: `v${apiVersion}`,
    httpMethod: 'POST',
    secret: secret.value,
    includeDrafts: false,
    rule,
  };
  return {
    name: `webhook to ${target}`,
    async isDone() {
      const hooks = await managing(client, '2025-08-04').request<Hook[]>({ url });
      const hook = hooks.find((one) => one.url === target && one.dataset === dataset);
      if (!hook) return false;
      if (!worksForSite(hook)) throw new Error('It exists with other settings');
      if (!isSameGroq(hook.rule?.filter, rule.filter)) {
        const fault = hook.rule?.filter
          ? "Its filter lets forms' submissions through"
          : 'It has no filter, so uploads queue ahead of a publish';
        this.advice = `${fault}. Under API > Webhooks, give it this one: ${rule.filter}`;
      }
      if (hook.secret ? hook.secret === secret.value : !secret.isNew) return true;
      throw new Error('It exists with a secret other than SANITY_WEBHOOK_SECRET');
    },
    create: () => managing(client, '2021-10-04').request({ url, method: 'POST', body }),
    byHand: `Under API > Webhooks, make one that POSTs to ${target} on create, update and delete in "${dataset}", with the filter ${rule.filter}, no drafts, the projection ${rule.projection} and the SANITY_WEBHOOK_SECRET in .env as its secret.`,
  };
}
