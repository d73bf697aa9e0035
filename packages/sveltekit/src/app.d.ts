/// <reference types="@sveltejs/kit" />
/// <reference types="vite/client" />

// vite/split-messages.ts makes this from the site's lib/messages.ts.
declare module 'virtual:messages' {
  /** A locale's UI strings. A browser has only those of the page's locale. */
  export function messagesOf<Messages>(locale: string): Messages;
}
