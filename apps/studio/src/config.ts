import type { Env } from '@repo/core';
import { siteOf, studioPreset } from '@repo/editing';
import { inbox } from '@repo/forms/studio';
import { scheduling } from '@repo/schedule/studio';
import { schemaTypes } from '@repo/schema/studio';
import { table } from '@sanity/table';
import { defineConfig, type Config } from 'sanity';
import { language } from './language.ts';
import { structure } from './structure.ts';

/** `basePath` is where the site embeds the Studio. Without it, the Studio stands alone. */
export function createConfig(env: Env, basePath?: string): Config {
  const site = siteOf(env, basePath);
  const plugins = [table(), inbox(site), scheduling(site)];
  return defineConfig(studioPreset({ site, schemaTypes, structure, language, plugins }));
}
