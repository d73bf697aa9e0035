import * as blocks from '#lib/blocks/index.ts';
import { csrfOptions as csrf } from '#lib/server/csrf.ts';
import * as headers from '#lib/server/headers.ts';
import { wordpress } from '#lib/server/wordpress.ts';
import { handleForms } from '@repo/forms';
import { scheduler } from '@repo/schedule';
import { handleSite } from '@repo/sveltekit';
import { sequence, type ServerInit } from '@sveltejs/kit/hooks';

export { handleError } from '@repo/sveltekit';

export const init: ServerInit = () => {
  scheduler.start();
};

// Your own hooks can go anywhere. After `handleSite` they have `locals.content`.
export const handle = sequence(
  handleSite({ blocks, csrf, headers, proxy: wordpress, preloadFonts: /-latin-wght/ }),
  handleForms,
);
