import type { Env } from '@repo/core';

type Load = () => Promise<{ mountStudio(element: HTMLElement, env: Env): () => void }>;

/** An attachment that shows the Studio, or leads to it if it is on another origin. */
export function attachStudio(env: Env, load: Load | false) {
  return (element: HTMLElement): (() => void) | undefined => {
    if (!load) return;
    const home = URL.parse(env.PUBLIC_SANITY_STUDIO_URL ?? '');
    if (home && home.origin !== location.origin) return void location.replace(home);
    const mounted = load().then(({ mountStudio }) => mountStudio(element, env));
    return () => void mounted.then((unmount) => unmount());
  };
}
