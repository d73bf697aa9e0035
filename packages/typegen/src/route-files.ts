import { globSync } from 'node:fs';
import { dirname } from 'node:path';

/** The text of the file that tells the schema which routes exist. */
export function routeFiles(routesDir: string): string {
  const idsOf = (pattern: string) =>
    globSync(`**/${pattern}`, { cwd: routesDir })
      .map((file) => `/${dirname(file).replaceAll('\\', '/')}`.replace(/^\/\.$/, '/'))
      .toSorted();
  // Groups and optional parameters, such as the locale, come before the first segment.
  const foldersOf = (pattern: string) =>
    idsOf(pattern)
      .map((id) => id.split('/').find((segment) => !/^(\(.*\)|\[\[.*\]\]|)$/.test(segment)) ?? '')
      .filter((segment) => /^[^[.]+$/.test(segment));
  const withPages = foldersOf('+page*');

  return Object.entries({
    routeFolders: foldersOf('+*'),
    endpointFolders: foldersOf('+*').filter((folder) => !withPages.includes(folder)),
    pageRoutes: idsOf('+page*.svelte'),
  })
    .map(([name, values]) => {
      const list = JSON.stringify([...new Set(values)].toSorted(), null, 2);
      return `export const ${name}: string[] = ${list};`;
    })
    .join('\n\n');
}
