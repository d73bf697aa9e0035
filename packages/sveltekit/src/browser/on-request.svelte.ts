interface OnRequest {
  readonly isWanted: boolean;
  /** For the `onclick` of a link that leads to the same thing without JavaScript. */
  request(event: MouseEvent): void;
  /** An attachment for the iframe or video. It takes the focus from the link, and a video plays. */
  start(element: HTMLElement): void;
}

/** For a player or a widget that loads only when the visitor asks for it. */
export function onRequest(source: () => string | undefined): OnRequest {
  // The URL and not a flag, so that another one in this place waits for its own click.
  let wanted = $state<string>();
  const isWanted = $derived(!!wanted && wanted === source());
  return {
    get isWanted() {
      return isWanted;
    },
    request(event) {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      wanted = source();
    },
    start(element) {
      if (!isWanted) return;
      element.focus();
      // Its controls show it if the file cannot be played.
      if (element instanceof HTMLVideoElement) element.play().catch(() => {});
    },
  };
}
