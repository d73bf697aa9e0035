import { BYPASS_TOKEN, PREVIEW_SECRET } from '$app/env/private';
import { PUBLIC_SITE_URL } from '$app/env/public';
import { createPreview } from '@repo/preview';
import { client } from './client.ts';

export const preview = createPreview({
  client,
  secret: PREVIEW_SECRET,
  bypassToken: BYPASS_TOKEN,
  siteUrl: PUBLIC_SITE_URL,
});
