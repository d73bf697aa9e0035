<script lang="ts">
  import { browser } from '$app/env';
  import * as env from '$app/env/public';

  function studio(element: HTMLElement): (() => void) | undefined {
    // Behind `browser`, the Studio stays out of the server's bundle.
    if (!browser) return;
    const home = URL.parse(env.PUBLIC_SANITY_STUDIO_URL ?? '');
    if (home && home.origin !== location.origin) return void location.replace(home);
    const mounted = import('@repo/studio').then(({ mountStudio }) => mountStudio(element, env));
    return () => void mounted.then((unmount) => unmount());
  }
</script>

<!-- The Studio has its own router, and a link that leaves it needs a full page load. -->
<div {@attach studio} data-sveltekit-reload data-sveltekit-preload-data="false"></div>

<style>
  div {
    height: 100dvh;
  }
</style>
