import { clientConfig, type Env } from '@repo/core';
import { localLake } from '@repo/core/node';
import { typeNames, typeOf } from '@repo/site/model';
import { createClient } from '@sanity/client';
import { join } from 'node:path';
import { fitFields } from '../import/field-values.ts';
import { readOutlines } from './outlines.ts';

/** How many documents have each field that the schema lacks, by a path such as `page.seo.title`. */
export type LostFields = Map<string, number>;

/** Looks at the schema's own types. Sanity's and its plugins' have a dot, or are not in the model. */
export async function findLostFields(env: Env): Promise<LostFields> {
  const token = env.SANITY_API_READ_TOKEN;
  const client = createClient({ ...clientConfig(env), token, perspective: 'raw', maxRetries: 0 });
  const types = typeNames.filter(
    (name) => typeOf(name)?.kind === 'document' && !name.includes('.'),
  );
  const outlines = await readOutlines(client, types, join(localLake(env).dir, 'outlines.json'));

  const lost: LostFields = new Map();
  for (const outline of outlines) {
    const shape = typeOf(outline._type);
    if (!shape) continue;
    const paths = new Set<string>();
    fitFields(outline, shape, shape.name, {
      differs(problem) {
        const [, path] = /^(.+) is not in the schema$/.exec(problem) ?? [];
        if (path) paths.add(path);
      },
    });
    for (const path of paths) lost.set(path, (lost.get(path) ?? 0) + 1);
  }
  return lost;
}
