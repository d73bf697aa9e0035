// What the promise tests use and a site may have removed.
import { test } from '@playwright/test';
import { rootDir } from '@repo/core/node';
import { fieldOf, membersOf, typeOf, type Shape } from '@repo/site/model';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fixedPaths } from './addresses.ts';
import { t } from './languages.ts';

const list = fieldOf(typeOf('page'), 'blocks');

export const blocks: Shape[] = list ? membersOf(list) : [];
const options = fieldOf(blocks[0], 'blockOptions');
export const tones: unknown[] = fieldOf(options, 'tone')?.list ?? [];

const strings = ['skip', 'toHome', 'notFound', 'hiddenPage', 'hiddenBlock', 'unknownBlock'];

/** Whether each is there. */
export const parts: Record<string, boolean> = {
  search: fixedPaths().includes('/search'),
  'block options': !!options,
  'block backgrounds': tones.length > 0,
  'shared sections': blocks.some(({ name }) => name === 'sharedSection'),
  ...Object.fromEntries(strings.map((name) => [`t.${name}`, name in t])),
};

/** The starter itself has to have them all. */
const isStarter = existsSync(join(rootDir, 'packages/cli/src/testing/parts.ts'));

/** Whether to test a part. parts.spec.ts says which are left out. */
export const has = (part: string): boolean => isStarter || parts[part] !== false;

/** Skips the running test in a site that has removed one of these. */
export function needs(...wanted: string[]): void {
  for (const part of wanted) test.skip(!has(part), `The site has no ${part}.`);
}
