<script lang="ts">
  import { browser } from '$app/env';
  import * as env from '$app/env/public';
  import { attachStudio } from '@repo/sveltekit/browser';

  // Behind `browser`, the Studio stays out of the server's bundle.
  const studio = attachStudio(env, browser && (() => import('@repo/studio')));
</script>

<!-- The Studio has its own router, and a link that leaves it needs a full page load. -->
<div {@attach studio} data-studio data-sveltekit-reload data-sveltekit-preload-data="false"></div>

<style>
  div {
    height: 100dvh;
  }
</style>
