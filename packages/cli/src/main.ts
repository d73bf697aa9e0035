#!/usr/bin/env node
// The `starter` executable, which the scripts in package.json call. Each command runs as it loads.
const commands: Record<string, () => Promise<unknown>> = {
  dev: () => import('./dev.ts'),
  start: () => import('./start.ts'),
  lake: () => import('./lake.ts'),
  content: () => import('./content.ts'),
  connect: () => import('./connect.ts'),
  verify: () => import('./verify.ts'),
  customize: () => import('./customize.ts'),
  generate: () => import('./generate.ts'),
  update: () => import('./update-starter.ts'),
  test: () => import('./testing/command.ts'),
  pack: () => import('./pack-starter.ts'),
  typegen: () => import('@repo/sveltekit/typegen'),
  'check-symlinks': () => import('./check-symlinks.ts'),
};

const [name = ''] = process.argv.splice(2, 1);
if (Object.hasOwn(commands, name)) {
  await commands[name]?.();
} else {
  console.error(`Usage: starter ${Object.keys(commands).join(' | ')}`);
  process.exitCode = 1;
}

export {};
