import { nestedSlugs, presentation, singletons } from '@repo/content/studio';
import { clientConfig, siteUrl, apiVersion, type Env } from '@repo/env';
import { inbox } from '@repo/forms/studio';
import { localLakeOptions } from '@repo/lake/studio';
import {
  openPreviewUrl,
  publishWhenValidated,
  redirectOnPublish,
  viewsWithPreview,
} from '@repo/preview/studio';
import {
  isRoutedType,
  localeIds,
  locales,
  pathOf,
  redirectsFrom,
  spellingsOf,
  translatedTypes,
} from '@repo/schema';
import { schemaTypes } from '@repo/schema/studio';
import { documentInternationalization } from '@sanity/document-internationalization';
import { table } from '@sanity/table';
import { visionTool } from '@sanity/vision';
import { defineConfig, type Config } from 'sanity';
import { structureTool } from 'sanity/structure';
import { structure } from './structure.ts';

/** `basePath` is where the site embeds the Studio. Without it, the Studio stands alone. */
export function createConfig(env: Env, basePath?: string): Config {
  const { projectId, dataset, apiHost } = clientConfig(env);
  const isOnSite = basePath && !env.PUBLIC_SANITY_STUDIO_URL;
  const site = { origin: isOnSite ? location.origin : siteUrl(env), isRoutedType, pathOf };

  return defineConfig({
    title: 'Studio',
    projectId,
    dataset,
    basePath,
    schema: { types: schemaTypes(siteUrl(env)) },
    plugins: [
      structureTool({ structure, defaultDocumentNode: viewsWithPreview(site) }),
      presentation(site.origin),
      visionTool({ defaultApiVersion: apiVersion }),
      documentInternationalization({
        supportedLanguages: [...locales],
        schemaTypes: translatedTypes,
        apiVersion,
        // With strong references, a translated document could not be unpublished or deleted.
        weakReferences: true,
      }),
      table(),
      singletons(),
      inbox({ hasNoDestination: Boolean(env.PUBLIC_NO_FORM_DESTINATION) }),
      nestedSlugs(),
      redirectOnPublish({
        apiVersion,
        pathsOf: (document) => localeIds.map((locale) => pathOf(document, locale)),
        redirectsAt: (paths) => ({
          query: `*[${redirectsFrom}]`,
          params: { spellings: paths.flatMap((path) => spellingsOf(path, siteUrl(env))) },
        }),
      }),
      openPreviewUrl(site),
      publishWhenValidated(),
    ],
    ...(apiHost && localLakeOptions(apiHost)),
  });
}
