import { documentHeader, frameHeader } from '../frame-header.ts';

/** What a pane of the Studio tells its frame, as JSON in the frame's name, which outlives a link. */
export interface FrameName {
  perspective?: string;
  document?: string;
  /** The UI strings of "Search and social", in the editor's language. */
  text?: { result: string; hidden: string; card: string };
}

export function frameName(): FrameName {
  try {
    return Object(JSON.parse(window.name));
  } catch {
    return {};
  }
}

let perspective: string | undefined;

/** Marks this page's requests as the Studio's, so that no other tab changes what it shows. */
export function fetchAsStudio(given = frameName().perspective ?? 'session'): void {
  const isMarking = perspective !== undefined;
  perspective = given;
  if (isMarking) return;
  const { fetch } = window;
  const { document } = frameName();
  window.fetch = (input, init) => {
    const request = input instanceof Request ? input : undefined;
    const { origin } = new URL(request?.url ?? String(input), location.href);
    if (origin !== location.origin) return fetch(input, init);
    const headers = new Headers(init?.headers ?? request?.headers);
    headers.set(frameHeader, String(perspective));
    if (document) headers.set(documentHeader, document);
    return fetch(input, { ...init, headers });
  };
}
