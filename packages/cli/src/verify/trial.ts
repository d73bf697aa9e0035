import { defaultLocale, pathOf, routedTypes, routes } from '@repo/site';
import type { IdentifiedSanityDocumentStub, SanityClient } from '@sanity/client';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { withDataset } from '../dataset.ts';
import { need } from './checks.ts';
import type { Answer, Deployment } from './deployment.ts';

/** A check that writes to the dataset. */
export interface Trial {
  site: Deployment;
  client: SanityClient;
  /** The dataset, for messages. */
  name: string;
  /** Writes documents, all of which are deleted when the check ends. */
  write(...documents: IdentifiedSanityDocumentStub[]): Promise<unknown>;
  /** Asks until the answer is right, and else fails with the explanation. */
  until(
    path: string,
    isRight: (answer: Answer) => boolean,
    explain: (last: Answer) => string,
    cookie?: string,
  ): Promise<Answer>;
}

export const dataOf = (path: string): string => `${path}/__data.json`;

/** A document for the route with the shortest base, as no list is likely to show that type. */
export function temporaryPage(): { page: IdentifiedSanityDocumentStub; path: string } {
  const [_type] = routedTypes.toSorted((a, b) => routes[a].base.length - routes[b].base.length);
  const _id = `verify-${randomUUID()}`;
  const slug = { _type: 'slug', current: _id };
  const page = { _id, slug, language: defaultLocale, seo: { noIndex: true } };
  const path = pathOf({ ...page, _type });
  need(_type && path, 'The route table has no type with a page.');
  return { page: { ...page, _type }, path };
}

/** Runs a check, and leaves nothing of it in the dataset, also after a failure or Ctrl-C. */
export function runTrial<T>(
  site: Deployment,
  seconds: number,
  check: (trial: Trial) => Promise<T>,
): Promise<T> {
  return withDataset(async ({ client, name }) => {
    const written = new Set<string>();
    let isInterrupted = false;
    const interrupt = () => (isInterrupted = true);

    const write: Trial['write'] = (...documents) => {
      for (const { _id } of documents) written.add(_id);
      return client.mutate(documents.map((createOrReplace) => ({ createOrReplace })));
    };
    const until: Trial['until'] = async (path, isRight, explain, cookie) => {
      for (const deadline = Date.now() + seconds * 1000; ; await sleep(100)) {
        need(!isInterrupted, 'Interrupted.');
        const answer = await site.get(path, { cookie });
        if (isRight(answer)) return answer;
        if (Date.now() < deadline) continue;
        const cause =
          answer.status >= 500 ? `gave ${answer.status}. Read the server's log.` : explain(answer);
        throw new Error(`${path.split('?')[0]} ${cause}`);
      }
    };

    process.once('SIGINT', interrupt);
    try {
      return await check({ site, client, name, write, until });
    } finally {
      if (written.size > 0) await client.mutate([...written].map((id) => ({ delete: { id } })));
      process.off('SIGINT', interrupt);
      if (isInterrupted) process.kill(process.pid, 'SIGINT');
    }
  });
}
