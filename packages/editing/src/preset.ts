import { apiVersion, clientConfig, siteUrl, type Env } from '@repo/core';
import { localLakeOptions } from '@repo/lake/studio';
import { locales, siteName } from '@repo/site';
import { redirectRules } from '@repo/site/redirects';
import { documentInternationalization } from '@sanity/document-internationalization';
import { visionTool } from '@sanity/vision';
import type { PluginOptions, SchemaTypeDefinition, SingleWorkspace } from 'sanity';
import { structureTool, type StructureResolver } from 'sanity/structure';
import { forAdministrators } from './administrators.ts';
import { refusingPublicDataset } from './documents/keep-guarded.ts';
import { safeEditing } from './documents/safe-editing.tsx';
import { mediaBrowser } from './media/media-browser.tsx';
import { mendStudio } from './mends/index.tsx';
import { movePages } from './move/move-pages.tsx';
import { nestedSlugs } from './move/NestedSlug.tsx';
import { openPreviewUrl, viewsWithPreview } from './preview/panes.ts';
import { presentation } from './preview/presentation.ts';
import { publishing } from './publish/publishing.tsx';
import { shareLinks } from './share/share-links.tsx';
import { siteCheck } from './site-check/SiteCheck.tsx';
import { bundles } from './strings/index.ts';
import { singletons } from './structure/singletons.ts';
import { createMenu, typesWithLanguage } from './structure/types.ts';
import { inTimeZone } from './time-zone.ts';

/** The site that a Studio edits. */
export interface Site {
  /** The `PUBLIC_` variables. */
  env: Env;
  /** Where the site embeds the Studio. Without it, the Studio stands alone. */
  basePath?: string;
  /** Where previews are loaded from. */
  origin: string;
}

export function siteOf(env: Env, basePath?: string): Site {
  const isOnSite = basePath && !env.PUBLIC_SANITY_STUDIO_URL;
  return { env, basePath, origin: isOnSite ? location.origin : siteUrl(env) };
}

/** What the preset can leave out. */
type Part =
  | 'presentation'
  | 'media'
  | 'siteCheck'
  | 'vision'
  | 'nestedSlugs'
  | 'movePages'
  | 'redirectOnPublish'
  | 'openPreviewUrl'
  | 'safeEditing';

export interface PresetOptions {
  site: Site;
  schemaTypes(siteUrl: string): SchemaTypeDefinition[];
  structure: StructureResolver;
  /** From `studioLanguage`. */
  language: PluginOptions;
  /** They come after the preset's tools and its Publish, which they can wrap. */
  plugins?: PluginOptions[];
  without?: Part[];
}

/** A workspace for `defineConfig`, with all that editors get beside the forms. */
export function studioPreset(options: PresetOptions): SingleWorkspace {
  const { site, structure, language, plugins = [], without = [] } = options;
  const { projectId, dataset, apiHost } = clientConfig(site.env);
  const url = siteUrl(site.env);
  const types = options.schemaTypes(url).map(inTimeZone).map(refusingPublicDataset);
  const chosen = (parts: { [Name in Part]?: PluginOptions }) =>
    Object.entries(parts).flatMap(([name, plugin]) =>
      without.some((each) => each === name) ? [] : plugin,
    );

  return {
    title: siteName,
    projectId,
    dataset,
    basePath: site.basePath,
    schema: { types },
    plugins: [
      { name: 'starter-strings', i18n: { bundles } },
      structureTool({ structure, defaultDocumentNode: viewsWithPreview(site.origin) }),
      ...chosen({
        presentation: presentation(site.origin),
        media: mediaBrowser(),
        siteCheck: siteCheck({ siteUrl: url }),
        vision: forAdministrators(visionTool({ defaultApiVersion: apiVersion })),
      }),
      documentInternationalization({
        supportedLanguages: [...locales],
        schemaTypes: typesWithLanguage(types),
        apiVersion,
        // With strong references, a translated document could not be unpublished or deleted.
        weakReferences: true,
      }),
      singletons(),
      createMenu(),
      mendStudio(),
      publishing({ rules: without.includes('redirectOnPublish') ? undefined : redirectRules(url) }),
      ...plugins,
      shareLinks({ origin: site.origin }),
      ...chosen({
        nestedSlugs: nestedSlugs(),
        movePages: movePages({ siteUrl: url }),
        openPreviewUrl: openPreviewUrl({ origin: site.origin }),
        safeEditing: safeEditing(),
      }),
      language,
    ],
    ...(apiHost && localLakeOptions(apiHost)),
  };
}
