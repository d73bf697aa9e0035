import type { PluginOptions } from 'sanity';

/** Shows a plugin's tools to administrators alone. It tidies the top bar, and is no access control. */
export function forAdministrators({ tools = [], ...plugin }: PluginOptions): PluginOptions {
  return {
    ...plugin,
    tools(others, context) {
      if (!context.currentUser?.roles.some(({ name }) => name === 'administrator')) return others;
      return Array.isArray(tools) ? [...others, ...tools] : tools(others, context);
    },
  };
}
