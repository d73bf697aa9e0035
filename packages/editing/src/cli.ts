import { clientConfig } from '@repo/core';
import { loadEnvFile } from '@repo/core/node';
import type { CliConfig } from 'sanity/cli';

/** The options for Sanity's CLI, which runs and deploys the Studio alone. */
export function cliOptions(): CliConfig {
  loadEnvFile();
  if (process.argv.includes('deploy') && !process.env.PUBLIC_SITE_URL) {
    throw new Error('Set PUBLIC_SITE_URL to the site that this Studio is to preview.');
  }

  // A Studio on its own gets only the variables that start with SANITY_STUDIO_.
  const publicEnv = Object.entries(process.env).filter(([name]) => name.startsWith('PUBLIC_'));
  process.env.SANITY_STUDIO_ENV = JSON.stringify(Object.fromEntries(publicEnv));

  const { projectId, dataset } = clientConfig(process.env);
  return {
    api: { projectId, dataset },
    // Else it would be bundled into the machinery that imports it, and an edit be ignored.
    vite: { optimizeDeps: { exclude: ['@repo/schema'] } },
  };
}
