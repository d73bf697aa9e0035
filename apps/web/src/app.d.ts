import type { ContentLocals, Translation } from '@repo/content';

declare global {
  namespace App {
    interface Locals extends ContentLocals {
      preview?: 'editor' | 'guest' | 'ended';
    }
    interface PageData {
      preview?: Locals['preview'];
      /** Where the language switcher leads. */
      translations?: Translation[];
    }
  }
}
