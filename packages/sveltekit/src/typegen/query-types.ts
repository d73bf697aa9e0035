import { rootDir } from '@repo/core/node';
import {
  findQueriesInSource,
  safeParseQuery,
  TypeGenerator,
  type ExtractedModule,
} from '@sanity/codegen';
import type { SchemaType } from 'groq-js';
import { globSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const sources = 'apps/web/src/**/*.{ts,svelte}';
const babel = {
  babelrc: false,
  configFile: false,
  parserOpts: { plugins: ['typescript' as const] },
};

/** Whether a file can hold a query. Parsing the others would take seconds. */
function mayHaveQuery(source: string): boolean {
  return /defineQuery\(|groq`/.test(source);
}

function findQueries(): ExtractedModule[] {
  // As the site resolves them, so that a query can take its pieces from `#lib` or a package.
  const site = createRequire(join(rootDir, 'apps/web/package.json'));
  // Sanity takes the source of an `export … from` for a path, and puts a folder before it.
  const fromSite = (id: string) => site.resolve(id.replace(/^.*\/(?=@repo\/|#lib\/)/, ''));
  const resolve = Object.assign(fromSite, { paths: site.resolve.paths });
  const problems: string[] = [];
  const fileOf = new Map<string, string>();

  const files = globSync(sources, { cwd: rootDir, exclude: ['**/*.test.ts'] }).toSorted();
  const modules = files.flatMap((file) => {
    const note = (error: unknown, name = '') =>
      problems.push(`${file}: ${name}${error instanceof Error ? error.message : error}`);
    const source = readFileSync(join(rootDir, file), 'utf8');
    if (!mayHaveQuery(source)) return [];
    try {
      const found = findQueriesInSource(source, join(rootDir, file), babel, resolve);
      for (const error of found.errors) note(error.cause, `${error.variable?.id.name}: `);
      for (const { query, variable } of found.queries) {
        const { name } = variable.id;
        if (fileOf.has(name)) note(`${fileOf.get(name)} has a query named ${name} too.`);
        fileOf.set(name, file);
        try {
          safeParseQuery(query);
        } catch (error) {
          note(error, `${name}: `);
        }
      }
      return found;
    } catch (error) {
      note(error);
      return [];
    }
  });
  if (problems.length > 0) throw new Error(['A query has a mistake:', ...problems].join('\n  '));
  return modules;
}

/** The TypeScript types of the schema and of every query. */
export async function queryTypes(schema: SchemaType): Promise<string> {
  const modules = findQueries();
  async function* queries() {
    yield* modules;
  }
  const { code } = await new TypeGenerator().generateTypes({
    schema,
    queries: queries(),
    overloadClientMethods: true,
  });
  return (
    code
      // These comments name source files with this system's path separator.
      .replace(/^\/\/ (Source|Query):.*\n/gm, '')
      // This is for old clients, and fails in a package that imports no client.
      .replace(/^\/\/ Lets @sanity\/client[^]*/m, '')
      .trim()
  );
}
