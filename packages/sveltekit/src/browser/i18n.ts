// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="../app.d.ts" />
import { page } from '$app/state';
import { formatDate } from '@repo/content/browser';
import { localeOfPath, type Locale } from '@repo/site';
import { messagesOf } from 'virtual:messages';

interface I18n<Messages> {
  readonly locale: Locale;
  readonly t: Messages;
  /** A date or a datetime, written out in the page's locale and the site's time zone. */
  date(value: string | null | undefined, options?: Intl.DateTimeFormatOptions): string;
}

/** The current page's locale and its UI strings from messages.ts, for components. */
export const createI18n = <Messages>(): I18n<Messages> => ({
  get locale() {
    return localeOfPath(page.url.pathname);
  },
  get t() {
    return messagesOf<Messages>(this.locale);
  },
  date(value, options) {
    return formatDate(value, this.locale, options);
  },
});
