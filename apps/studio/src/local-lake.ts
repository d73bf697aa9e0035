import { lakeClientConfig } from '@repo/lake/browser';
import { createClient } from '@sanity/client';
import type { SingleWorkspace } from 'sanity';

const off = { enabled: false };

/** Points the Studio at the local lake, and hides the features that need Sanity's cloud. */
export function localLakeOptions(apiHost: string): Partial<SingleWorkspace> {
  return {
    apiHost,
    unstable_clientFactory: (config) => createClient({ ...config, ...lakeClientConfig(apiHost) }),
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
