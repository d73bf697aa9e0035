import { PUBLIC_SANITY_STUDIO_URL } from '$app/env/public';
import { createContentHandle } from '@repo/content';
import * as blocks from '../blocks/index.ts';
import { client } from './client.ts';

export type { Content } from '@repo/content';

export const handleContent = createContentHandle({
  client,
  blocks,
  studioUrl: PUBLIC_SANITY_STUDIO_URL ?? '/studio',
});
