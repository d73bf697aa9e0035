import { page } from '$app/state';
import { formatDate } from '@repo/content/browser';
import { localeOfPath, type Locale } from '@repo/schema';
import { messagesOf } from 'virtual:messages';

/** The current page's locale and its UI strings from messages.ts, for components. */
export const i18n = {
  get locale(): Locale {
    return localeOfPath(page.url.pathname);
  },
  get t() {
    return messagesOf(this.locale);
  },
  /** A date or a datetime, written out in the page's locale and the site's time zone. */
  date(value: string | null | undefined, options?: Intl.DateTimeFormatOptions): string {
    return formatDate(value, this.locale, options);
  },
};
