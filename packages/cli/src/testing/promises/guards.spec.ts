// A guard that `guardedPaths` lacks shows only once a page is under it. So this puts one at and
// below each path that the server's code names.
import { rootDir } from '@repo/core/node';
import { documentAt, isGuarded, pathOf } from '@repo/site';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { page, slug } from '../documents.ts';
import { expect, test } from '../fixtures.ts';

const cwd = join(rootDir, 'apps/web/src');
const code = globSync(['hooks.server.{js,ts}', 'lib/server/**/*.{js,ts}'], { cwd })
  .map((file) => readFileSync(join(cwd, file), 'utf8').replaceAll('\\/', '/'))
  .join('\n');
// At the start of a string, or of a regular expression.
const named = code.match(/(?<=['"`^])(\/[a-z\d][a-z\d-]*)+(?![\w.-])/g) ?? [];

const pages = [...new Set(['/open', ...named].flatMap((path) => [path, `${path}/below`]))]
  .map((path) => documentAt(path))
  .filter((found) => found?.type === 'page')
  .map((found, index) => page(`named-${index}`, { slug: slug(found.slug) }))
  .filter((document) => pathOf(document) && !isGuarded(pathOf(document)));

export default function () {
  test('a stranger gets every page that is not in `guardedPaths`', async ({ uncached }) => {
    const site = await uncached(pages);
    const closed = [];
    for (const document of pages) {
      const path = pathOf(document);
      if (!(await site.text(path)).includes(document.title)) closed.push(path);
    }
    expect(
      closed,
      'A hook answers these, yet search would show a page there. In packages/schema/src/routes.ts, add them to `guardedPaths`, or to `reservedSlugs` if no page belongs there',
    ).toEqual([]);
  });
}
