import { need, type Check } from './checks.ts';
import type { Answer } from './deployment.ts';
import { checkDrafts } from './drafts.ts';
import { checkSchedules } from './schedules.ts';
import { checkTags } from './tags.ts';
import { dataOf, runTrial, temporaryPage, type Trial } from './trial.ts';

function webhookAdvice({ site, name }: Trial): string {
  const usual = `Check that the site reads ${name}, that the webhook calls ${site.origin}/api/webhooks/sanity, and that both have the same SANITY_WEBHOOK_SECRET. If Sanity lists its attempts with 200, cache tags do nothing and paths were refreshed on another domain: check PUBLIC_SITE_URL.`;
  if (!site.isProtected) return usual;
  return `Deployment protection is on, so the webhook needs the header x-vercel-protection-bypass, and the site a deployment made since that secret. ${usual}`;
}

/** Publishes, changes and deletes a page that search engines are told to ignore, and times each. */
async function checkPublishing(trial: Trial): Promise<string> {
  const { site, client, write, until } = trial;
  const { page, path } = temporaryPage();

  async function time(
    what: string,
    change: () => Promise<unknown>,
    isDone: (answer: Answer) => boolean,
  ): Promise<string> {
    // With the old answers in the cache, only a purge can bring the new ones.
    await Promise.all([site.get(path), site.get(dataOf(path))]);
    const started = Date.now();
    await change();
    await until(path, isDone, () => `had not ${what} in time. ${webhookAdvice(trial)}`);
    const ms = Date.now() - started;
    await until(
      dataOf(path),
      isDone,
      () =>
        `had not ${what} with its page, so links within the site show old content. Check that no CDN keeps it, and read the webhook's answer in the server's log.`,
    );
    return `${what} in ${ms} ms`;
  }

  const [first, second] = ['A temporary page', 'The same page, changed'];
  const publish = (what: string, title: string) =>
    time(
      what,
      () => write({ ...page, title }),
      ({ text }) => text.includes(title),
    );
  return [
    await publish('appeared', first),
    await publish('changed', second),
    await time(
      'gone',
      () => client.delete(page._id),
      ({ status, text }) => status < 500 && !text.includes(second),
    ),
  ].join(', ');
}

/** The checks of `--publish`, each of which waits up to `seconds` for a step. */
export function publishingChecks(seconds: number): Record<string, Check> {
  let doWebhooksArrive = false;
  return {
    async Publishing(site) {
      const times = await runTrial(site, seconds, checkPublishing);
      doWebhooksArrive = true;
      return times;
    },
    async 'Cache tags'(site) {
      need(doWebhooksArrive, 'Not tried, as publishing has to work first.');
      return runTrial(site, seconds, checkTags);
    },
    Drafts: (site) => runTrial(site, seconds, checkDrafts),
    async Schedules(site) {
      need(doWebhooksArrive, 'Not tried, as publishing has to work first.');
      return runTrial(site, seconds, checkSchedules);
    },
  };
}
