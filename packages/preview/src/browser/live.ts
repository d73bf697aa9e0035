import { refreshAll } from '$app/navigation';
import { navigating } from '$app/state';
import { mergeCalls } from './merge-calls.ts';

/** Runs the page's own loads again, which keeps scroll and focus. */
export const refresh = mergeCalls(async () => {
  // A refresh would cancel a navigation that is under way.
  await navigating.complete?.catch(() => {});
  await refreshAll();
});

/** Refreshes the page on every change, until the returned function is called. */
export function listen(): () => void {
  let source: EventSource | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function disconnect(): void {
    clearTimeout(retry);
    source?.close();
  }

  // A browser allows six connections a host, so a tab that nobody sees gives its own up.
  function connect(): void {
    disconnect();
    if (document.hidden) return;
    source = new EventSource('/api/preview/events');
    source.onmessage = refresh;
    source.onerror = () => {
      if (source?.readyState !== EventSource.CLOSED) return;
      // The session has ended, which a refresh shows, or a proxy gave an error.
      retry = setTimeout(connect, 5000);
      refresh();
    };
  }

  connect();
  document.addEventListener('visibilitychange', connect);
  return () => {
    disconnect();
    document.removeEventListener('visibilitychange', connect);
  };
}
