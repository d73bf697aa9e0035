// `bundling` in vite.config.ts makes this from lib/messages.ts.
declare module 'virtual:messages' {
  /** A locale's UI strings. A browser has only those of the page's locale. */
  export function messagesOf(
    locale: import('@repo/schema').Locale,
  ): typeof import('./lib/messages.ts').en;
}
