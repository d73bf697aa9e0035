import { page } from '$app/state';

// Each request, and each navigation, has a URL object of its own.
const claimed = new WeakSet<object>();

/** True for the first caller on the page. */
export function claimFirstImage(): boolean {
  const isFirst = !claimed.has(page.url);
  claimed.add(page.url);
  return isFirst;
}
