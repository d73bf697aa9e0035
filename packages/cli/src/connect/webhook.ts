// Listing and deleting webhooks follow Sanity's CLI. Creating one follows others' reports.
import { apiVersion } from '@repo/core';
import { ClientError, type SanityClient } from '@sanity/client';
import { confirm } from '../confirm.ts';
import { webhookPath as path } from '../site-redirect.ts';
import { purgeSite, type Deployed } from './deployed.ts';
import type { Settings } from './settings.ts';
import { managing, type Step } from './steps.ts';

const FREE_WEBHOOKS = 2;

const assetTypes = '["sanity.imageAsset", "sanity.fileAsset", "sanity.videoAsset"]';

// Of Sanity's own documents, only an edit to an asset changes a page. An import would queue the rest by thousands.
const contentFilter = `!(_id in path("_.**")) && (!string::startsWith(_type, "sanity.") || (_type in ${assetTypes} && delta::operation() == "update"))`;

const rule = {
  on: ['create', 'update', 'delete'],
  filter: `${contentFilter} && !(_id in path("submission.**"))`,
  projection: '{"before": before(), "after": after()}',
};

type Secret = { value: string | undefined; isNew: boolean; purgeToken: string | undefined };

interface Hook {
  id: string;
  headers?: Record<string, string>;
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

/** Why a webhook to this site's URL would not do. */
function faultOf(hook: Hook, secret: Secret, { headers = {} }: Deployed): string | undefined {
  if (!worksForSite(hook)) return 'other settings';
  if (Object.entries(headers).some(([name, value]) => hook.headers?.[name] !== value))
    return 'no header that passes deployment protection';
  const hasSecret = hook.secret ? hook.secret === secret.value : !secret.isNew;
  return hasSecret ? undefined : 'a secret other than SANITY_WEBHOOK_SECRET';
}

function filterAdvice(hook: Hook): string | undefined {
  const filter = hook.rule?.filter;
  if (isSameGroq(filter, rule.filter)) return;
  const fault = filter
    ? "Its filter lets forms' submissions through"
    : 'It has no filter, so uploads queue ahead of a publish';
  return `${fault}. Under API > Webhooks, give it this one: ${rule.filter}`;
}

/** Another deployment, such as staging, may still need it, so only the user can say. */
async function mayReplace(what: string, { replaceWebhook, dryRun }: Settings): Promise<boolean> {
  if (replaceWebhook !== undefined || dryRun) return replaceWebhook ?? false;
  return confirm(`There is ${what}, and the free plan has ${FREE_WEBHOOKS}. Replace it?`);
}

export function webhookStep(
  client: SanityClient,
  settings: Settings,
  site: Deployed,
  secret: Secret,
): Step {
  const { projectId, dataset, dryRun } = settings;
  const url = `/hooks/projects/${projectId}`;
  const target = site.origin + path;
  const body = {
    type: 'document',
    name: `Revalidate ${site.origin} (${dataset})`,
    url: target,
    dataset,
    apiVersion: `v${apiVersion}`,
    httpMethod: 'POST',
    secret: secret.value,
    includeDrafts: false,
    rule,
  };
  const api = managing(client, '2025-08-04');
  let hooks: Hook[] = [];
  const replaced: Hook[] = [];

  async function removeReplaced(): Promise<void> {
    for (const hook of replaced.splice(0)) {
      if (!dryRun) await api.request({ url: `${url}/${hook.id}`, method: 'DELETE' });
      console.log(`${dryRun ? 'Would delete' : 'Deleted'}: earlier webhook to ${hook.url}`);
    }
  }

  return {
    name: `webhook to ${target}`,
    async isDone() {
      hooks = await api.request<Hook[]>({ url });
      const ours = hooks.filter((one) => one.dataset === dataset && one.url?.endsWith(path));
      const hook = ours.find((one) => one.url === target);
      const fault = hook && faultOf(hook, secret, site);
      if (hook && fault) {
        const agrees = await mayReplace(`a webhook to this site with ${fault}`, settings);
        if (!agrees) throw new Error(`--replace-webhook would replace it, as it has ${fault}`);
        replaced.push(hook);
      }
      const advice = [hook && !fault && filterAdvice(hook)];
      for (const other of ours.filter((one) => one !== hook)) {
        const what = `an earlier webhook to ${other.url}`;
        if (await mayReplace(what, settings)) replaced.push(other);
        else
          advice.push(
            `There is also ${what}, and the free plan has ${FREE_WEBHOOKS}. --replace-webhook deletes it.`,
          );
      }
      this.advice = advice.filter(Boolean).join('\n  ');
      const isDone = Boolean(hook && !fault);
      if (isDone || dryRun) await removeReplaced();
      return isDone;
    },
    async create() {
      const kept = replaced[0]?.headers;
      const headers = site.headers ? { ...kept, ...site.headers } : kept;
      const add = () =>
        managing(client, '2021-10-04').request({ url, method: 'POST', body: { ...body, headers } });
      // Add before deleting, so that a failure keeps the old webhook, unless the plan has no room.
      await add().catch(async (error: unknown) => {
        if (!(error instanceof ClientError) || hooks.length < FREE_WEBHOOKS || !replaced[0])
          throw error;
        await removeReplaced();
        await add();
      });
      await removeReplaced();
      if (!site.isUp) return;
      const outcome = await purgeSite(site, secret.purgeToken);
      this.advice = [this.advice, outcome].filter(Boolean).join('\n  ');
    },
    byHand: `Under API > Webhooks, make one that POSTs to ${target} on create, update and delete in "${dataset}", with the filter ${rule.filter}, no drafts, the projection ${rule.projection} and the SANITY_WEBHOOK_SECRET in .env as its secret.`,
  };
}
