import type { Content } from '#lib/server/content.ts';
import type { Translation } from '#lib/types.ts';
import type { Locale } from '@repo/schema';

declare global {
  namespace App {
    interface Locals {
      /** The one way to read content. */
      content: Content;
      locale: Locale;
      preview: boolean;
    }
    interface PageData {
      preview?: boolean;
      /** Where the language switcher leads. */
      translations?: Translation[];
    }
  }
}
