import type { Config } from '@sveltejs/adapter-vercel';
import type { RouteDefinition } from '@sveltejs/kit';

type Route = RouteDefinition<Config>;

interface Rules {
  bypassToken?: string;
  renderSeconds: number;
}

const uncache = 'Move that to a route of its own, or give this one `config = { isr: false }`.';

/** As adapter-vercel decides it. Such a route has no function, and its `isr` is ignored. */
function isPrerendered({ prerender, segments }: Route): boolean {
  return prerender === true || (prerender === 'auto' && !segments.some(({ dynamic }) => dynamic));
}

function* problemsOf({ page, api, config }: Route, { bypassToken, renderSeconds }: Rules) {
  if (page.methods.includes('POST')) {
    yield `has form actions. ISR stores the answer to a POST and replays it, and drops an action's name. ${uncache}`;
  }
  const writes = api.methods.filter((method) => !['GET', 'HEAD', 'OPTIONS'].includes(method));
  if (writes.length > 0) {
    const names = writes.join(', ').replace('*', 'fallback');
    yield `exports ${names}. ISR stores the answer to a POST and replays it. ${uncache}`;
  }
  if (page.methods.length > 0 && api.methods.includes('GET')) {
    yield `has both a page and an endpoint, and ISR stores one answer for the two. ${uncache}`;
  }
  const ownToken = config.isr && config.isr.bypassToken;
  if (bypassToken && ownToken && ownToken !== bypassToken) {
    yield 'has a `bypassToken` other than BYPASS_TOKEN, so a preview would be stored for everyone. Leave it out.';
  }
  if ((config.maxDuration ?? 0) > renderSeconds) {
    yield `has a \`maxDuration\` over ${renderSeconds}, so a render could outlast the repeated purge and stay stale. Lower it, or raise \`renderSeconds\` in vite.config.ts.`;
  }
}

/** Gives each ISR route the token and the time limit, and throws if any is unsafe even so. */
export function secureRoutes(routes: Route[], rules: Rules): void {
  const problems: string[] = [];
  for (const route of routes) {
    const { isr, maxDuration } = route.config;
    if (!isr || isPrerendered(route)) continue;
    for (const problem of problemsOf(route, rules)) problems.push(`${route.id} ${problem}`);
    route.config = {
      ...route.config,
      isr: { ...isr, bypassToken: rules.bypassToken || isr.bypassToken },
      maxDuration: maxDuration ?? rules.renderSeconds,
    };
  }
  if (problems.length === 0) return;
  const heading =
    "These routes have `config.isr`, their own or a layout's, but cannot be cached on Vercel:";
  throw new Error([heading, ...problems].join('\n  - '));
}
