import { rootDir } from '@repo/core/node';
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSchema } from './load-schema.ts';
import { modelFiles } from './model-files.ts';
import { queryTypes } from './query-types.ts';
import { routeFiles } from './route-files.ts';

interface Options {
  /** Writes nothing. */
  dryRun?: boolean;
  /** False leaves out the slow part, which a build does not need. */
  types?: boolean;
}

/** Brings the generated files up to date, and names those that were not. */
export async function generate({ dryRun = false, types = true }: Options = {}): Promise<string[]> {
  const changed: string[] = [];
  function write(name: string, code: string): void {
    const file = `packages/schema/src/${name}.generated.ts`;
    const path = join(rootDir, file);
    const text = `// Written by \`pnpm typegen\`, and by \`pnpm dev\` as you save. Do not edit.\n\n${code}\n`;
    if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
    changed.push(file);
    if (!dryRun) writeFileSync(path, text);
  }

  // In this order: the schema imports the routes, and queries import the GROQ.
  const app = join(rootDir, 'apps/web/src');
  write('routes', routeFiles(join(app, 'routes')));
  const schema = await loadSchema();
  const hooks = globSync('hooks.{ts,js}', { cwd: app }).map((file) => join(app, file));
  const hasReroute = hooks.some((file) => readFileSync(file, 'utf8').includes('routePathOf'));
  const { groq, model, paths } = modelFiles({ ...schema, hasReroute });
  write('groq', groq);
  write('paths', paths);
  write('model', model);
  if (types) write('sanity', await queryTypes(schema.extracted));
  return changed;
}
