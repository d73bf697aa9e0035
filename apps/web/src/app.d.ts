import type { Translation } from '@repo/content';
import type { SiteLocals } from '@repo/sveltekit';

declare global {
  namespace App {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- add your own here
    interface Locals extends SiteLocals {}
    interface PageData {
      preview?: Locals['preview'];
      /** Where the language switcher leads. */
      translations?: Translation[];
    }
  }
}
