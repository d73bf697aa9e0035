import { clientConfig } from '@repo/env';
import { loadEnvFile } from '@repo/env/node';
import { defineCliConfig } from 'sanity/cli';

loadEnvFile();

if (process.argv.includes('deploy') && !process.env.PUBLIC_SITE_URL) {
  throw new Error('Set PUBLIC_SITE_URL to the site that this Studio is to preview.');
}

// A Studio on its own gets only the variables that start with SANITY_STUDIO_.
const publicEnv = Object.entries(process.env).filter(([name]) => name.startsWith('PUBLIC_'));
process.env.SANITY_STUDIO_ENV = JSON.stringify(Object.fromEntries(publicEnv));

const { projectId, dataset } = clientConfig(process.env);

export default defineCliConfig({ api: { projectId, dataset } });
