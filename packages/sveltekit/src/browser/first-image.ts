import { page } from '$app/state';
import { createContext } from 'svelte';

const [getState, setState] = createContext<{ claimedAt?: object }>();

/** Call this in the root layout. Images then work out by themselves which of them comes first. */
export function trackFirstImage(): void {
  setState({});
}

/** True for the first caller on the page. */
export function claimFirstImage(): boolean {
  const state = getState();
  const isFirst = state.claimedAt !== page.url;
  state.claimedAt = page.url;
  return isFirst;
}
