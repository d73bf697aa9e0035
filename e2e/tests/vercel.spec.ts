import { previewPath } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { field, openDocument } from '@repo/cli/testing/studio';
import { rootDir } from '@repo/core/node';
import { deserializeBuildOutput, deserializeLambda } from '@vercel/build-utils';
import { normalizeRoutes, routesSchema } from '@vercel/routing-utils';
import Ajv from 'ajv';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { post } from '../support/blog.ts';

test("Vercel's own readers accept the build", async () => {
  const outputDir = join(rootDir, 'apps/web/.vercel/output');
  const { routes, crons } = JSON.parse(readFileSync(join(outputDir, 'config.json'), 'utf8'));
  expect(crons).toEqual([{ path: '/api/schedule', schedule: '0 5 * * *' }]);
  const isValid = new Ajv().compile(routesSchema);
  expect(isValid(routes), JSON.stringify(isValid.errors)).toBe(true);
  expect(isValid([...routes, { src: 7 }])).toBe(false);
  expect(normalizeRoutes(routes).error).toBeNull();

  const warnings = [];
  const { output } = await deserializeBuildOutput({
    outputDir,
    repoRootPath: rootDir,
    deserializeLambda,
    groupLambdas: async (lambdas) => lambdas,
    warn: (message) => warnings.push(message),
  });
  expect(warnings).toEqual([]);
  const kinds = new Set(Object.values(output).map(({ type }) => type));
  expect(kinds).toEqual(new Set(['FileFsRef', 'Lambda', 'Prerender']));
  const targets = routes.flatMap(({ dest }) => dest?.split('?')[0].slice(1) ?? []);
  expect(targets.filter((target) => !(target in output))).toEqual([]);
});

test('on Vercel, preview is off under a bypass token that the build did not have', async ({
  start,
}) => {
  const site = await start({ BYPASS_TOKEN: 'another'.repeat(5) }, 'vercel');
  const response = await site.get(await previewPath(site));
  expect([response.status, await response.text()]).toEqual([
    401,
    expect.stringContaining('BYPASS_TOKEN'),
  ]);
});

// On Node, every test of the Studio starts at a deep link.
test('on Vercel, a deep link mounts the Studio', async ({ page, start }) => {
  await openDocument(page, await start({}, 'vercel', [post('a')]), 'post', 'a');
  await expect(field(page, 'title')).toHaveValue('Title of a');
});
