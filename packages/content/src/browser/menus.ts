/**
 * An attachment for a header, whose menus open and close with no JavaScript. This also closes them
 * when a link is followed, and closes a dropdown by Escape or when one leaves it.
 */
export function closeMenus(header: HTMLElement): () => void {
  const stop = new AbortController();
  function close(event: MouseEvent | KeyboardEvent): void {
    const path = event.composedPath();
    const isLink = event.type === 'click' && path.some((each) => each instanceof HTMLAnchorElement);
    const isEscape = 'key' in event && event.key === 'Escape';
    for (const details of header.querySelectorAll<HTMLDetailsElement>('details[open]')) {
      const isInside = path.includes(details);
      if (isEscape && isInside) details.querySelector('summary')?.focus();
      if (isLink || isEscape || !isInside) details.open = false;
    }
    if (isLink) header.querySelector<HTMLElement>('[popover]')?.hidePopover?.();
  }
  for (const type of ['click', 'keyup'] as const)
    addEventListener(type, close, { signal: stop.signal });
  return () => stop.abort();
}
