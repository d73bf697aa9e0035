import { createContext } from 'svelte';

const [getState, setState] = createContext<{ claimed: boolean }>();

/** Call this in the layout. Images then work out by themselves which of them comes first. */
export function trackFirstImage(): void {
  setState({ claimed: false });
}

/** True for the first caller on the page. */
export function claimFirstImage(): boolean {
  const state = getState();
  const isFirst = !state.claimed;
  state.claimed = true;
  return isFirst;
}
