import { page } from '$app/state';
import { localeOfPath, type Locale } from '@repo/schema';
import { messages } from './messages.ts';

/** The current page's locale and messages, for components. */
export const i18n = {
  get locale(): Locale {
    return localeOfPath(page.url.pathname);
  },
  get t() {
    return messages[this.locale];
  },
};
