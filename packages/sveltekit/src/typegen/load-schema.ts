import { rootDir } from '@repo/core/node';
import type { home } from '@repo/site';
import type { Route } from '@repo/site/shapes';
import { mockBrowserEnvironment } from '@sanity/cli-core';
import { extractSchema } from '@sanity/schema/_internal';
import type { SchemaType } from 'groq-js';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import type { Definition } from './model.ts';

export interface LoadedSchema {
  /** The types as their authors wrote them, those of plugins too. */
  definitions: Definition[];
  /** The same, in the form from which Sanity makes TypeScript. */
  extracted: SchemaType;
  /** And as the Studio has them, with their rules of validation. */
  compiled: Schema;
  routes: Record<string, Route>;
  home: typeof home;
  inLocale: string;
  isListed: string;
  localeIds: string[];
  pageRoutes?: string[];
  endpointFolders?: string[];
}

type Schema = Parameters<typeof extractSchema>[0];
type Workspace = { projectId: string; dataset: string };

/** What the entry below exports. `sanity` comes through it, so that it is the Studio's own copy. */
interface Entry extends Omit<LoadedSchema, 'definitions' | 'extracted' | 'compiled'> {
  config: Workspace | [Workspace];
  resolveSchemaTypes(options: { config: Workspace; context: Workspace }): Definition[];
  createSchema(options: { name: string; types: Definition[] }): Schema;
}

const studioDir = join(rootDir, 'apps/studio');
const entryId = join(studioDir, 'typegen-entry.ts').replaceAll('\\', '/');
const entry = `export { default as config } from './sanity.config.ts';
export { createSchema, resolveSchemaTypes } from 'sanity';
export { endpointFolders, home, inLocale, isListed, localeIds, pageRoutes, routes } from ${JSON.stringify(fileURLToPath(import.meta.resolve('@repo/site')))};`;

/** The Studio's plugins are written for a browser. */
async function actAsBrowser(): Promise<void> {
  registerHooks({
    // The media browser imports a name from it that Node cannot find in its bundle.
    resolve: (name, context, next) =>
      name === 'react-dropzone'
        ? { url: 'data:text/javascript,export let useDropzone', shortCircuit: true }
        : next(name, context),
    load: (url, context, next) =>
      url.endsWith('.css')
        ? { format: 'module', source: '', shortCircuit: true }
        : next(url, context),
  });
  await mockBrowserEnvironment(studioDir);
}

let prepared: Promise<void> | undefined;

function errorsIn(schema: Schema): string[] {
  return (schema._validation ?? []).flatMap(({ path, problems }) => {
    const place = path.flatMap((step) => (step.kind === 'type' && step.name) || []).join('.');
    return problems
      .filter(({ severity }) => severity === 'error')
      .map(({ message }) => `${place}: ${message}`);
  });
}

/** Reads the repository's own files anew. Node keeps `sanity`, so only the first call is slow. */
export async function loadSchema(): Promise<LoadedSchema> {
  await (prepared ??= actAsBrowser());
  const { module } = await runnerImport<Entry>(entryId, {
    root: studioDir,
    logLevel: 'silent',
    environments: { inline: { resolve: { noExternal: [/^@repo\//] } } },
    plugins: [
      {
        name: 'typegen-entry',
        resolveId: (id) => (id === entryId ? id : undefined),
        load: (id) => (id === entryId ? entry : undefined),
      },
    ],
  });

  const config = Array.isArray(module.config) ? module.config[0] : module.config;
  const definitions = module.resolveSchemaTypes({ config, context: config });
  const schema = module.createSchema({ name: 'default', types: definitions });
  const errors = errorsIn(schema);
  if (errors.length > 0) throw new Error(['The schema has mistakes:', ...errors].join('\n  '));
  const { routes, home, inLocale, isListed, localeIds, pageRoutes, endpointFolders } = module;
  return {
    definitions,
    extracted: extractSchema(schema),
    compiled: schema,
    routes,
    home,
    inLocale,
    isListed,
    localeIds,
    pageRoutes,
    endpointFolders,
  };
}
