import { defaultLocale, isLocale } from '@repo/schema';
import { defineParams } from '@sveltejs/kit/params';

export const params = defineParams({
  locale: (text) => (isLocale(text) && text !== defaultLocale ? text : undefined),
  /** Nothing, or `page/2`. */
  paging: (text) => (/^(page\/[1-9]\d{0,5})?$/.test(text) ? text : undefined),
  count: (text) => (/^[1-9]\d{0,5}$/.test(text) ? Number(text) : undefined),
});
