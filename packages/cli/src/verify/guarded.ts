import { clientConfig, usesLocalLake, type Routable } from '@repo/core';
import { groq, isGuarded, localeIds, pathOf, routedTypes } from '@repo/site';
import { ClientError, createClient } from '@sanity/client';
import { need } from './checks.ts';

/** Asks Sanity with no token, as anyone could, for the documents that the site keeps behind a login. */
export async function checkGuarded(): Promise<string> {
  if (usesLocalLake(process.env)) return 'not checked, as PUBLIC_SANITY_PROJECT_ID is unset here';
  const documents = await createClient(clientConfig(process.env))
    .fetch<Routable[]>(`*[_type in $routedTypes]{${groq.segments}_type, slug, language}`, {
      routedTypes,
    })
    .catch((error: unknown) => {
      if (error instanceof ClientError && error.statusCode === 401) return [];
      throw error;
    });
  const paths = documents.flatMap((one) => localeIds.flatMap((id) => pathOf(one, id) ?? []));
  const open = [...new Set(paths)].filter(isGuarded);
  need(
    open.length === 0,
    `The dataset is public, so anyone can read ${open.slice(0, 5).join(', ')}${open.length > 5 ? ' and more' : ''} from Sanity. \`pnpm connect\` makes it private if your plan allows. If not, unpublish them.`,
  );
  return 'Sanity gives none to a stranger';
}
