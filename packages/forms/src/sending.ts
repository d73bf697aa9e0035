import { keepDraft } from './draft.ts';

/** After this, the visitor may send again. The server takes that as a repeat. */
const patienceMs = 30_000;

/**
 * An attachment for a <form>. It reports while the form is being sent, stops a second click, and
 * keeps what was entered for Back.
 */
export function watchSending(report: (isSending: boolean) => void) {
  return (form: HTMLFormElement): (() => void) => {
    const stop = new AbortController();
    const { signal } = stop;
    const identify = keepDraft(form, signal);
    let timer: ReturnType<typeof setTimeout> | undefined;

    function begin(event: SubmitEvent): void {
      if (timer) event.preventDefault();
      if (event.defaultPrevented) return;
      identify();
      timer = setTimeout(end, patienceMs);
      report(true);
    }
    function end(): void {
      clearTimeout(timer);
      timer = undefined;
      report(false);
    }

    form.addEventListener('submit', begin, { signal });
    // The browser may keep the page for Back, and the visitor may press Stop.
    addEventListener('pageshow', ({ persisted }) => persisted && end(), { signal });
    if ('navigation' in window) navigation.addEventListener('navigateerror', end, { signal });
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  };
}
