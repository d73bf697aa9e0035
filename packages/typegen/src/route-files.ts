import { globSync } from 'node:fs';
import { dirname } from 'node:path';

/** The text of the file that tells the schema which routes exist. */
export function routeFiles(routesDir: string): string {
  const idsOf = (pattern: string) =>
    globSync(`**/${pattern}`, { cwd: routesDir })
      .map((file) => `/${dirname(file).replaceAll('\\', '/')}`.replace(/^\/\.$/, '/'))
      .toSorted();
  // Groups and optional parameters, such as the locale, come before the first segment.
  const folders = idsOf('+*')
    .map((id) => id.split('/').find((segment) => !/^(\(.*\)|\[\[.*\]\]|)$/.test(segment)) ?? '')
    .filter((segment) => /^[^[.]+$/.test(segment));

  const constant = (name: string, values: string[]) =>
    `export const ${name}: string[] = ${JSON.stringify([...new Set(values)].toSorted(), null, 2)};`;
  return `${constant('routeFolders', folders)}\n\n${constant('pageRoutes', idsOf('+page*.svelte'))}`;
}
