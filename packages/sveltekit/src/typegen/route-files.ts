import { hasParameter, patternOf, segmentsOf, unescaped } from '@repo/core/route-ids';
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';

/** A route's entry in `routePatterns`. Only a `[slug]` ends one in `+`, by which `spareFolders` knows it. */
export function routePatternOf(id: string): string | undefined {
  return id.includes('[slug]') ? patternOf(id) : patternOf(id)?.replace(/\]\+$/, ']+?');
}

/** The text of the file that tells the schema which routes exist. */
export function routeFiles(routesDir: string): string {
  const files = readdirSync(routesDir, { recursive: true, encoding: 'utf8' }).map(
    (file) => `/${file.replaceAll('\\', '/')}`,
  );
  const idsOf = (name: RegExp) =>
    files.filter((file) => name.test(posix.basename(file))).map(posix.dirname);
  // Optional parameters, such as the locale, come before the first segment.
  const foldersOf = (name: RegExp) =>
    idsOf(name)
      .map((id) => segmentsOf(id).find((segment) => !/^\[\[.*\]\]$/.test(segment)) ?? '.')
      .filter((segment) => !hasParameter(segment))
      .map(unescaped)
      .filter((segment) => !segment.includes('.'));
  const withPages = foldersOf(/^\+page/);

  return Object.entries({
    routeFolders: foldersOf(/^\+/),
    endpointFolders: foldersOf(/^\+/).filter((folder) => !withPages.includes(folder)),
    pageRoutes: idsOf(/^\+page.*\.svelte$/),
    // No slug looks like a file's name, so the routes that do need not be listed.
    routePatterns: idsOf(/^\+(page|server)/)
      .filter((id) => !/\.(md|xml|txt|json)$/.test(id))
      .flatMap((id) => routePatternOf(id) || []),
  })
    .map(([name, values]) => {
      const list = JSON.stringify([...new Set(values)].toSorted(), null, 2);
      return `export const ${name}: string[] = ${list};`;
    })
    .join('\n\n');
}
