import { createI18n } from '@repo/sveltekit/browser';
import type { en } from './messages.ts';

/** For components: the page's `locale`, its UI strings as `t`, and `date()`. */
export const i18n = createI18n<typeof en>();
