import { nestedSlugs, presentation, singletons, siteCheck } from '@repo/content/studio';
import { createMenu, forAdministrators, movePages, typesWithLanguage } from '@repo/editing';
import { redirectOnPublish, redirectRules, safeEditing } from '@repo/editing/documents';
import { clientConfig, siteUrl, apiVersion, type Env } from '@repo/env';
import { inbox } from '@repo/forms/studio';
import { localLakeOptions } from '@repo/lake/studio';
import { openPreviewUrl, viewsWithPreview } from '@repo/preview/studio';
import { scheduling } from '@repo/schedule/studio';
import { isRoutedType, locales, pathOf, siteName } from '@repo/schema';
import { schemaTypes } from '@repo/schema/studio';
import { documentInternationalization } from '@sanity/document-internationalization';
import { table } from '@sanity/table';
import { visionTool } from '@sanity/vision';
import { defineConfig, type Config } from 'sanity';
import { media } from 'sanity-plugin-media';
import { structureTool } from 'sanity/structure';
import { language } from './language.ts';
import { structure } from './structure.ts';

/** `basePath` is where the site embeds the Studio. Without it, the Studio stands alone. */
export function createConfig(env: Env, basePath?: string): Config {
  const { projectId, dataset, apiHost } = clientConfig(env);
  const isOnSite = basePath && !env.PUBLIC_SANITY_STUDIO_URL;
  const site = { origin: isOnSite ? location.origin : siteUrl(env), isRoutedType, pathOf };
  const types = schemaTypes(siteUrl(env));

  return defineConfig({
    title: siteName,
    projectId,
    dataset,
    basePath,
    schema: { types },
    plugins: [
      structureTool({ structure, defaultDocumentNode: viewsWithPreview(site) }),
      presentation(site.origin),
      media(),
      siteCheck({ siteUrl: siteUrl(env) }),
      forAdministrators(visionTool({ defaultApiVersion: apiVersion })),
      documentInternationalization({
        supportedLanguages: [...locales],
        schemaTypes: typesWithLanguage(types),
        apiVersion,
        // With strong references, a translated document could not be unpublished or deleted.
        weakReferences: true,
      }),
      table(),
      singletons(),
      inbox({ hasNoDestination: Boolean(env.PUBLIC_NO_FORM_DESTINATION) }),
      createMenu(),
      scheduling(site),
      nestedSlugs(),
      movePages({ siteUrl: siteUrl(env) }),
      redirectOnPublish({ apiVersion, ...redirectRules(siteUrl(env)) }),
      openPreviewUrl(site),
      safeEditing(),
      language,
    ],
    ...(apiHost && localLakeOptions(apiHost)),
  });
}
