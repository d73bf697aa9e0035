import { clientConfig, siteUrl, apiVersion, type Env } from '@repo/env';
import { locales, translatedTypes } from '@repo/schema';
import { schemaTypes } from '@repo/schema/studio';
import { documentInternationalization } from '@sanity/document-internationalization';
import { table } from '@sanity/table';
import { visionTool } from '@sanity/vision';
import { defineConfig, type Config } from 'sanity';
import { structureTool } from 'sanity/structure';
import { localLakeOptions } from './local-lake.ts';
import { presentation } from './presentation.ts';
import { openPreviewUrl, viewsWithPreview } from './preview.ts';
import { publishWhenValidated } from './publish-when-validated.ts';
import { redirectOnPublish } from './redirect-on-publish.ts';
import { singletons } from './singletons.ts';
import { structure } from './structure.ts';

/** `basePath` is where the site embeds the Studio. Without it, the Studio stands alone. */
export function createConfig(env: Env, basePath?: string): Config {
  const { projectId, dataset, apiHost } = clientConfig(env);
  const isOnSite = basePath && !env.PUBLIC_SANITY_STUDIO_URL;
  const previewOrigin = isOnSite ? location.origin : siteUrl(env);

  return defineConfig({
    title: 'Studio',
    projectId,
    dataset,
    basePath,
    schema: { types: schemaTypes(siteUrl(env)) },
    plugins: [
      structureTool({ structure, defaultDocumentNode: viewsWithPreview(previewOrigin) }),
      presentation(previewOrigin),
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
      redirectOnPublish(siteUrl(env)),
      openPreviewUrl(previewOrigin),
      publishWhenValidated(),
    ],
    ...(apiHost && localLakeOptions(apiHost)),
  });
}
