import { createClient, type ClientConfig } from '@sanity/client';
import { lakeFetch } from './lake-fetch.ts';

const off = { enabled: false };

// One function for all clients, as they share live connections by its identity. The option is
// marked internal: the editing journey in e2e fails if an upgrade removes it.
const resolveFetch = () => lakeFetch;

/** Options that point a Studio at the local lake, and hide the features that need Sanity's cloud. */
export function localLakeOptions(apiHost: string) {
  return {
    apiHost,
    unstable_clientFactory: (config: ClientConfig) =>
      createClient({ ...config, apiHost, useProjectHostname: false, resolveFetch }),
    releases: off,
    scheduledDrafts: off,
    scheduledPublishing: off,
    tasks: off,
    announcements: off,
    mediaLibrary: off,
    document: { comments: off },
    apps: { canvas: off },
  };
}
