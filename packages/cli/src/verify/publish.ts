import { defaultLocale, pathOf } from '@repo/schema';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Dataset } from '../dataset.ts';
import type { Answer, Deployment } from './deployment.ts';

/** Publishes, changes and deletes a page that search engines are told to ignore, and times each. */
export async function checkPublishing(
  site: Deployment,
  { client, name }: Dataset,
  seconds: number,
): Promise<string> {
  const _id = `verify-${randomUUID()}`;
  const page = {
    _id,
    _type: 'page',
    slug: { _type: 'slug', current: _id },
    language: defaultLocale,
    seo: { noIndex: true },
  };
  const path = pathOf(page) ?? '';
  // Ctrl-C must not leave the page behind.
  let isInterrupted = false;
  process.once('SIGINT', () => (isInterrupted = true));

  async function time(
    what: string,
    write: () => Promise<unknown>,
    isDone: (answer: Answer) => boolean,
  ): Promise<string> {
    // With the old answer in the cache, only a purge can bring the new one.
    await site.get(path);
    const started = Date.now();
    await write();
    while (!isDone(await site.get(path))) {
      if (isInterrupted) throw new Error('Interrupted.');
      if (Date.now() - started > seconds * 1000) {
        throw new Error(
          `The page had not ${what} after ${seconds} s. Check that the site reads ${name}, that the webhook calls ${site.origin}/api/webhooks/sanity, and that both have the same SANITY_WEBHOOK_SECRET.`,
        );
      }
      await sleep(100);
    }
    return `${what} in ${Date.now() - started} ms`;
  }

  const publish = (what: string, title: string) =>
    time(
      what,
      () => client.createOrReplace({ ...page, title }),
      ({ text }) => text.includes(title),
    );
  try {
    return [
      await publish('appeared', 'A temporary page'),
      await publish('changed', 'The same page, changed'),
      await time(
        'gone',
        () => client.delete(_id),
        ({ status }) => status === 404,
      ),
    ].join(', ');
  } finally {
    await client.delete(_id);
  }
}
