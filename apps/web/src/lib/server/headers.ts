import { embedOrigins } from '@repo/schema';
import type { Policy } from '@repo/sveltekit';

/** Third parties that pages may use, as in `'script-src': ['https://plausible.io']`. */
export const allowed: Policy = {
  'script-src': [],
  'connect-src': [],
  // The video players, and what editors may embed: see packages/schema/src/embeds.ts.
  'frame-src': ['https://www.youtube-nocookie.com', 'https://player.vimeo.com', ...embedOrigins],
  'img-src': [],
};

/** The services that the Studio's plugins call. */
export const allowedInStudio: Policy = {};
