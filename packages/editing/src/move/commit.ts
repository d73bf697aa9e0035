import { mutationsOnPublish, redirectRules } from '@repo/site/redirects';
import type { Mutation, SanityClient } from '@sanity/client';
import { publishedIdOf } from '../structure/pages.ts';
import type { Step } from './plan.ts';

/** Changes the slugs and leaves the redirects, all or none. */
export async function commitMove(
  client: SanityClient,
  steps: Step[],
  siteUrl: string,
): Promise<void> {
  const rules = redirectRules(siteUrl);
  const mutations: Mutation[] = [];
  for (const { version, to } of steps) {
    const { _id: id, _rev: ifRevisionID } = version;
    const slug = { _type: 'slug', current: to };
    mutations.push({ patch: { id, ifRevisionID, set: { slug } } });
    if (id !== publishedIdOf(version)) continue;
    const change = { id, published: version, draft: { ...version, slug } };
    mutations.push(...(await mutationsOnPublish(client, change, rules)));
  }
  await client.mutate(mutations, { returnDocuments: false });
}
