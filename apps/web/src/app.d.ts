import type { Content } from '#lib/server/content.ts';
import type { Translation } from '#lib/types.ts';
import type { Dependencies } from '@repo/isr';
import type { Viewer } from '@repo/preview';
import type { Locale } from '@repo/schema';

declare global {
  namespace App {
    interface Locals {
      /** The one way to read content. */
      content: Content;
      locale: Locale;
      /** Gathers cache tags. For data from elsewhere, call its `add`. */
      dependencies: Dependencies;
      /** Set for someone who may see drafts. */
      viewer?: Viewer;
      preview?: 'editor' | 'guest' | 'ended';
    }
    interface PageData {
      preview?: Locals['preview'];
      /** Where the language switcher leads. */
      translations?: Translation[];
    }
  }
}
